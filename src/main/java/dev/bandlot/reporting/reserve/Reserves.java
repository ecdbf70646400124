package dev.bandlot.reporting.reserve;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteReserves;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.OpeningRules;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.schedule.NextRounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Lists the reserves of a round, or of a market's next one. They follow from public data alone. */
@Service
class Reserves {
    /**
     * The rules and times that reserves are worked out for.
     *
     * @param closed null unless the round has closed, and so keeps its own sites
     * @param caveat why the reserves may yet change
     */
    record Sale(
            UUID market,
            Rules rules,
            @Nullable RoundTimes times,
            @Nullable Round closed,
            @Nullable String caveat) {}

    private static final String MAY_CHANGE = " The regulator may change the reserves until a round opens.";

    private final Markets markets;
    private final Rounds rounds;
    private final RoundDocuments documents;
    private final OpeningRules opening;
    private final NextRounds nextRounds;
    private final Sites sites;
    private final MarketGeometryCache scenes;

    Reserves(
            Markets markets,
            Rounds rounds,
            RoundDocuments documents,
            OpeningRules opening,
            NextRounds nextRounds,
            Sites sites,
            MarketGeometryCache scenes) {
        this.markets = markets;
        this.rounds = rounds;
        this.documents = documents;
        this.opening = opening;
        this.nextRounds = nextRounds;
        this.sites = sites;
        this.scenes = scenes;
    }

    Sale nextIn(UUID market) {
        NextRounds.Forecast next = nextRounds.of(market);
        String which = next.times() == null
                ? "No round is planned, so nothing is scaled to a lease's length."
                : "These are for the round that opens at " + next.times().opensAt() + ".";
        return new Sale(market, next.rules(), next.times(), null, which + MAY_CHANGE);
    }

    Sale of(UUID roundId) {
        Round round = rounds.require(roundId);
        UUID market = round.marketId();
        return documents
                .find(roundId, RoundDocuments.RULES)
                .map(rules ->
                        new Sale(market, rules, round.times(), round.closing().isPresent() ? round : null, null))
                .orElseGet(() -> new Sale(
                        market,
                        opening.of(markets.require(market), round.times()),
                        round.times(),
                        null,
                        "The round has not opened." + MAY_CHANGE));
    }

    /** Leaves out the sites that cannot bid: those that await approval, and those on a lot that the round does not sell. */
    Page<ReserveView> ofSites(Sale sale, @Nullable UUID broker, Paging unwarned) {
        Paging paging = unwarned.withWarning(sale.caveat());
        SiteReserves reserves = new SiteReserves(sale.rules());
        if (sale.closed() != null) {
            MarketGeometry scene = scenes.of(sale.closed());
            return paging.slice(
                    scene.sites().stream()
                            .filter(site -> broker == null || broker.equals(scene.brokerOf(site.id())))
                            .toList(),
                    site -> view(sale, reserves, site, scene.brokerOf(site.id())));
        }
        Page<RegisteredSite> page =
                paging.page(sites.page(sale.market(), broker, false, false, paging), RegisteredSite::key, site -> site);
        Predicate<Site> sold = ListedLots.holdSite(sale.rules());
        List<ReserveView> views = new ArrayList<>();
        for (RegisteredSite site : page.items()) {
            if (site.definition() != null && sold.test(site.definition())) {
                views.add(view(sale, reserves, site.definition(), site.brokerId()));
            }
        }
        return new Page<>(views, page.next(), page.warnings());
    }

    /** What a site on each lot would pay, for a broker that has yet to pick its lots. */
    Page<ReserveView> ofLots(Sale sale, Paging paging) {
        SiteReserves reserves = new SiteReserves(sale.rules());
        return paging.withWarning(sale.caveat())
                .slice(
                        ListedLots.of(sale.rules()),
                        lot -> view(sale, reserves, Site.named(lot.id()).withLot(lot.id()), null));
    }

    /** @param broker null for a site that only stands for its lot */
    private static ReserveView view(Sale sale, SiteReserves reserves, Site site, @Nullable UUID broker) {
        Long squareMeters = reserves.squareMetersOf(site);
        RoundTimes times = sale.times();
        return new ReserveView(
                broker == null ? null : site.id(),
                broker,
                site.lot(),
                Objects.requireNonNullElseGet(site.reservePerChannel(), () -> reserves.of(site)),
                SiteReserves.transmittersOf(site),
                squareMeters == null ? null : squareMeters / 1e6,
                times == null ? null : times.leaseStartsAt(),
                times == null ? null : times.leaseEndsAt());
    }
}
