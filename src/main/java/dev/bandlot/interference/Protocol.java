package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Set;

/** Links conflict when either's sender is nearer to the other's receiver than (1 + Δ) times that other's length. */
public record Protocol(double delta) implements PairwiseModel {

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
                link -> guard(links, link),
                (first, second) -> disturbs(links, first, second) || disturbs(links, second, first),
                pairs);
    }

    private boolean disturbs(Links links, int source, int victim) {
        return links.senders()[source].beyond(links.receivers()[victim], guard(links, victim)) < 0;
    }

    private double guard(Links links, int link) {
        return (1 + delta) * links.lengths()[link];
    }
}
