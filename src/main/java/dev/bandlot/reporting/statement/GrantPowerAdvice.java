package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteAdvice;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Warns a broker, before it bids, of sites whose grants would allow less than their power. */
@Component
class GrantPowerAdvice implements SiteAdvice {

    private record Shortfall(
            String site, int channel, @Nullable Double granted, double expected) {}

    private final Markets markets;

    GrantPowerAdvice(Markets markets) {
        this.markets = markets;
    }

    @Override
    public Optional<String> about(UUID market, Rules rules, List<Site> sites) {
        GrantPowers powers = new GrantPowers(rules.interference());
        List<ChannelBand> kinds = powers.oneOfEachKind(markets.require(market).frequencies());
        List<Shortfall> shortfalls = sites.stream()
                .flatMap(site -> firstShortfall(site, kinds, powers).stream())
                .toList();
        return shortfalls.stream()
                .findFirst()
                .map(first -> "The power of "
                        + Warnings.quoteSome(
                                shortfalls.stream().map(Shortfall::site).toList())
                        + " is more than the range or the market's model accounts for, so grants will allow less: '"
                        + first.site()
                        + (first.granted() == null
                                ? "' has no range, and gets no maxEirp"
                                : "' gets a maxEirp of " + first.granted() + " dBm per MHz")
                        + " on channel "
                        + first.channel() + ", not " + first.expected() + ". Check rangeMeters and powerDbm.");
    }

    private static Optional<Shortfall> firstShortfall(Site site, List<ChannelBand> bands, GrantPowers powers) {
        for (ChannelBand band : bands) {
            Double expected = powers.expectedEirp(site, band);
            if (expected != null) {
                Double granted = powers.limit(site, null, band, null).maxEirp();
                if (granted == null || granted < expected) {
                    return Optional.of(new Shortfall(site.id(), band.channel(), granted, expected));
                }
            }
        }
        return Optional.empty();
    }
}
