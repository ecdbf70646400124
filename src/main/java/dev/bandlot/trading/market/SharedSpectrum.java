package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Reach;
import dev.bandlot.platform.domain.Warnings;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Warns of markets that sell the same frequencies in the same area. Markets clear independently, so two of them may
 * grant one frequency to neighbouring sites. A market that names no frequencies cannot be compared.
 */
@Service
public class SharedSpectrum {

    /** A site with the channels that it won. */
    public record Winner(Site site, List<Integer> channels) {}

    private static final String REMEDY =
            " Markets clear apart, so their winners may interfere. Sell the band in one market,"
                    + " or keep them apart with siteLimits.region or zones.";

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;

    SharedSpectrum(Markets markets, Sites sites, LotAreas lotAreas) {
        this.lotAreas = lotAreas;
        this.markets = markets;
        this.sites = sites;
    }

    /**
     * Compares regions rather than sites, since a site may later be registered anywhere in a market's region, or
     * anywhere at all if it has none.
     */
    List<String> warningsAbout(Market market) {
        Area region = market.siteLimits().region();
        List<String> names = sharingWith(market).stream()
                .filter(other -> mayMeet(region, other.siteLimits().region()))
                .map(Market::name)
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of("This market shares frequencies, and may share ground, with " + Warnings.quoteSome(names)
                        + "." + REMEDY);
    }

    /**
     * For a round's report: the other markets with a site within reach of a winner, on frequencies that it won.
     *
     * @param winners asked only if another market sells some of the frequencies
     */
    public List<String> warningsAbout(UUID marketId, Supplier<List<Winner>> winners) {
        Market market = markets.require(marketId);
        List<Market> sharing = sharingWith(market);
        List<Winner> all = sharing.isEmpty() ? List.of() : winners.get();
        UnaryOperator<Site> placing = all.isEmpty() ? UnaryOperator.identity() : placingIn(market);
        List<String> names = sharing.stream()
                .filter(other -> {
                    Set<Integer> shared = channelsShared(market, other);
                    List<Site> exposed = all.stream()
                            .filter(winner -> !Collections.disjoint(winner.channels(), shared))
                            .map(Winner::site)
                            .map(placing)
                            .toList();
                    return !exposed.isEmpty()
                            && SiteOverlap.mayMeet(
                                    exposed,
                                    sites.approved(other.id()).stream()
                                            .map(placingIn(other))
                                            .toList());
                })
                .map(Market::name)
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of("Winners of this round share frequencies, and may share ground, with sites of the market "
                        + Warnings.quoteSome(names) + "." + REMEDY);
    }

    private UnaryOperator<Site> placingIn(Market market) {
        return lotAreas.fill(market.id(), market.rules()).interference().placing();
    }

    private List<Market> sharingWith(Market market) {
        return market.frequencies().isEmpty()
                ? List.of()
                : markets.findByFrequenciesIsNotNullAndArchivedAtIsNullOrderByOrdinal().stream()
                        .filter(other -> !other.id().equals(market.id())
                                && !channelsShared(market, other).isEmpty())
                        .toList();
    }

    /** The channels of {@code market} whose frequencies overlap a channel of {@code other}. */
    private static Set<Integer> channelsShared(Market market, Market other) {
        List<ChannelBand> theirs = other.frequencies();
        return market.frequencies().stream()
                .filter(band -> theirs.stream()
                        .anyMatch(their -> their.lowHz() < band.highHz() && band.lowHz() < their.highHz()))
                .map(ChannelBand::channel)
                .collect(Collectors.toSet());
    }

    private static boolean mayMeet(@Nullable Area region, @Nullable Area other) {
        return region == null
                || other == null
                || Reach.of(Site.covering("", region, null)).meets(Reach.of(Site.covering("", other, null)));
    }
}
