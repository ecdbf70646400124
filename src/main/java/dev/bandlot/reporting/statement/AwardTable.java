package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.CsvWriter;
import dev.bandlot.platform.access.AccountNames;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.ledger.MainUnit;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Awards as a table for a spreadsheet. Programs read it by position, so a new column goes at the end. */
@Component
class AwardTable {
    private static final String[] TITLES =
            ("round site broker channels powersDbm value payment leaseStartsAt leaseEndsAt returnedAt"
                            + " marketName brokerName currency valueMajor paymentMajor frequenciesMHz lat lon x y lot id")
                    .split(" ");

    private final Markets markets;
    private final Rounds rounds;
    private final MarketGeometryCache scenes;
    private final AccountNames names;

    /** What the awards of one round share. */
    private record Sale(
            UUID round,
            Market market,
            @Nullable Currency currency,
            List<ChannelBand> plan,
            MarketGeometry scene,
            UnaryOperator<Site> placing) {}

    AwardTable(Markets markets, Rounds rounds, MarketGeometryCache scenes, AccountNames names) {
        this.markets = markets;
        this.rounds = rounds;
        this.scenes = scenes;
        this.names = names;
    }

    void write(Stream<AwardView> awards, OutputStream target) throws IOException {
        Map<UUID, String> brokers = new HashMap<>();
        Sale sale = null;
        try (CsvWriter table = new CsvWriter(target, TITLES)) {
            for (Iterator<AwardView> each = awards.iterator(); each.hasNext(); ) {
                AwardView award = each.next();
                sale = sale != null && sale.round().equals(award.roundId()) ? sale : saleOf(award.roundId());
                writeRow(table, award, sale, brokers.computeIfAbsent(award.brokerId(), names::of));
            }
        }
    }

    private Sale saleOf(UUID id) {
        Round round = rounds.require(id);
        Market market = markets.require(round.marketId());
        MarketGeometry scene = scenes.of(round);
        return new Sale(
                id,
                market,
                round.currencyGiven(market.currency()).orElse(null),
                market.frequencies(),
                scene,
                scene.rules().interference().placing());
    }

    private static void writeRow(CsvWriter table, AwardView award, Sale sale, String broker) throws IOException {
        Currency currency = sale.currency();
        Site site = sale.scene().require(award.site());
        Position place = placeOf(sale.placing().apply(site));
        table.row(
                award.roundId(),
                award.site(),
                award.brokerId(),
                award.channels(),
                award.powersDbm(),
                award.value(),
                award.payment(),
                award.leaseStartsAt(),
                award.leaseEndsAt(),
                award.returnedAt(),
                sale.market().name(),
                broker,
                currency,
                inMajorUnit(award.value(), currency),
                inMajorUnit(award.payment(), currency),
                ChannelBand.inMegahertz(award.channels(), sale.plan()),
                place instanceof Position.Geographic point ? point.lat() : null,
                place instanceof Position.Geographic point ? point.lon() : null,
                place instanceof Position.Planar point ? point.x() : null,
                place instanceof Position.Planar point ? point.y() : null,
                site.lot(),
                award.id());
    }

    private static @Nullable BigDecimal inMajorUnit(@Nullable Long amount, @Nullable Currency currency) {
        return amount == null || currency == null ? null : MainUnit.of(amount, currency.getCurrencyCode());
    }

    /** Its mast, its sender, its first transmitter, or the first position of its area. */
    private static @Nullable Position placeOf(Site site) {
        if (site.transmitters() != null) {
            return site.transmitters().get(0).position();
        }
        if (site.area() != null) {
            return site.area().runs().get(0).get(0);
        }
        return site.position() != null ? site.position() : site.sender();
    }
}
