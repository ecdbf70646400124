package dev.bandlot.interference;

import dev.bandlot.interference.geometry.CartesianPoint;
import dev.bandlot.interference.geometry.KdTree;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds conflicting pairs by range queries in a k-d tree, for models in which only nearby sites can conflict. Each pair
 * is tested at most once, from the site with the larger reach.
 */
final class NearbyPairs {

    /** Added to each search radius, to cover rounding errors in the distances. */
    private static final double SLACK_METERS = 1e-3;

    @FunctionalInterface
    interface Criterion {
        boolean conflict(int first, int second);
    }

    private NearbyPairs() {}

    /**
     * @param ends one array for each kind of end that a site has, each with a point for every site
     * @param reach two sites conflict only if an end of each lies within the larger reach of the other's
     */
    static void forEach(List<CartesianPoint[]> ends, IntToDoubleFunction reach, Criterion criterion, SitePairs pairs) {
        int sites = ends.get(0).length;
        double[] reaches = IntStream.range(0, sites).mapToDouble(reach).toArray();
        KdTree index = new KdTree(ends.stream().flatMap(Arrays::stream).toArray(CartesianPoint[]::new));
        int[] lastAskedBy = new int[sites];
        Arrays.fill(lastAskedBy, -1);
        for (int site : Arrays.stream(index.inOrderOfSpace())
                .filter(point -> point < sites)
                .toArray()) {
            for (CartesianPoint[] end : ends) {
                index.forEachWithin(end[site], reaches[site] + SLACK_METERS, found -> {
                    int other = found % sites;
                    boolean smaller =
                            reaches[other] < reaches[site] || (reaches[other] == reaches[site] && other < site);
                    if (smaller && lastAskedBy[other] != site) {
                        lastAskedBy[other] = site;
                        if (criterion.conflict(site, other)) {
                            pairs.accept(site, other);
                        }
                    }
                });
            }
        }
    }
}
