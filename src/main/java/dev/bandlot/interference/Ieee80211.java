package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Set;

/** Both ends send, so links conflict when an end of one is within (1 + Δ) times the longer length of an end of the other. */
public record Ieee80211(double delta) implements PairwiseModel {

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        Checks.requireDelta(delta, problems);
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        Checks.requireLink(site, this, problems);
    }

    @Override
    public double[] sizes(Layout layout) {
        return Links.of(layout).lengths();
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        Links links = Links.of(layout);
        NearbyPairs.forEach(
                links.ends(),
                link -> (1 + delta) * links.lengths()[link],
                (first, second) -> conflict(links, first, second),
                pairs);
    }

    private boolean conflict(Links links, int first, int second) {
        double guard = (1 + delta) * Math.max(links.lengths()[first], links.lengths()[second]);
        for (Place[] one : links.ends()) {
            for (Place[] other : links.ends()) {
                if (one[first].beyond(other[second], guard) <= 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
