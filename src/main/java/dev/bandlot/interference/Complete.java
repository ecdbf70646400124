package dev.bandlot.interference;

/** The model in which all sites conflict: an ordinary combinatorial auction, with ρ = 1. */
public record Complete() implements PairwiseModel {

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        int[] sites = layout.activeSites();
        for (int second = 1; second < sites.length; second++) {
            for (int first = 0; first < second; first++) {
                pairs.accept(sites[first], sites[second]);
            }
        }
    }
}
