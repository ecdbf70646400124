package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Arrays;
import java.util.Set;

/**
 * A model in which each link needs a guard zone of (1 + Δ) times its length. Implementations differ in which ends of
 * other links must stay outside it.
 */
interface GuardZoneModel extends PairwiseModel {

    /** Whether the second link comes into the first one's guard zone, which has this radius. */
    @FunctionalInterface
    interface Intrusion {
        boolean occurs(LinkEnds links, int guarded, int intruder, double guardMeters);
    }

    double delta();

    @Override
    default void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("delta", delta(), 0, 1000);
    }

    @Override
    default void checkSite(Site site, Problems problems) {
        ModelChecks.requireLink(site, this, problems);
    }

    @Override
    default double[] sizes(Layout layout) {
        return LinkEnds.of(layout).lengths();
    }

    /** Reports each pair once in which either link intrudes on the other. */
    static void forEachIntrusion(Layout layout, double delta, Intrusion intrusion, SitePairs pairs) {
        LinkEnds links = LinkEnds.of(layout);
        double[] guards = Arrays.stream(links.lengths())
                .map(length -> (1 + delta) * length)
                .toArray();
        NearbyPairs.forEach(
                links.ends(),
                link -> guards[link],
                (first, second) -> intrusion.occurs(links, first, second, guards[first])
                        || intrusion.occurs(links, second, first, guards[second]),
                pairs);
    }
}
