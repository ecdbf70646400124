package dev.bandlot.mechanism.tile;

/**
 * The cost model that chooses the tile size of {@code auto}. It weighs the welfare that fencing is likely to lose
 * against the search time that larger tiles are likely to need, from the conflict graph and the number of brokers
 * alone. Costs are in percent of the market's sites. The constants were fitted to XOR bids on disks. They define the
 * range, so changing one would stop released rounds from verifying.
 */
public final class TileSizeModel {

    public static final int ALWAYS_WHOLE = 60;

    private static final int[] TILE_SIZES = {ALWAYS_WHOLE, 90, 130, 200, 300, 450};
    /** The exchange rate: fencing out 1% of the market's sites costs as much as this many seconds of search. */
    private static final double SECONDS_PER_PERCENT = 30;

    private static final double USUAL_CUTS = 2.5;
    /**
     * Up to this mean degree the clique LP bound is within a few tenths of a percent of the optimum, so a large
     * component may be solved whole, to a small gap.
     */
    private static final double MOST_DEGREE_FOR_BOUNDS = 14;

    private static final double BOUNDING_SECONDS_PER_SITE = 0.01;
    /** The cost charged for a solve that is expected to end with a small gap rather than a proof of optimality. */
    private static final double PERCENT_FOR_A_PROOF = 1.2;
    /** With more brokers, a gap in the whole would be large beside one broker's price. */
    private static final int MOST_BROKERS_FOR_BOUNDS = 12;

    private TileSizeModel() {}

    /** The most sites in a tile; the component's own number if it is to be solved whole. */
    static int tileSize(int sites, double meanDegree, int brokers, boolean weighted, int sitesInMarket) {
        if (weighted || sites <= ALWAYS_WHOLE) {
            return Math.min(sites, ALWAYS_WHOLE);
        }
        // If the average site conflicts with half of the others, few can win, so the problem is
        // easy, and a fence would shut out nearly every site.
        if (2 * meanDegree >= sites) {
            return sites;
        }
        int best = sites;
        double least = wholeCost(sites, meanDegree, brokers);
        for (int size : TILE_SIZES) {
            double fencedShare = Math.min(1, 0.23 * Math.sqrt(meanDegree / size));
            double cost = 100 * fencedShare * sites / sitesInMarket
                    + USUAL_CUTS
                            * sites
                            / size
                            * seconds(size, meanDegree)
                            * solves(Math.min(brokers, size))
                            / SECONDS_PER_PERCENT;
            if (size < sites && cost < least) {
                best = size;
                least = cost;
            }
        }
        return best;
    }

    private static double wholeCost(int sites, double meanDegree, int brokers) {
        if (sites <= TILE_SIZES[TILE_SIZES.length - 1]) {
            return seconds(sites, meanDegree) * solves(brokers) / SECONDS_PER_PERCENT;
        }
        return meanDegree <= MOST_DEGREE_FOR_BOUNDS && brokers <= MOST_BROKERS_FOR_BOUNDS
                ? PERCENT_FOR_A_PROOF + BOUNDING_SECONDS_PER_SITE * sites * (1 + brokers) / SECONDS_PER_PERCENT
                : Double.POSITIVE_INFINITY;
    }

    private static double solves(int brokers) {
        return 1 + brokers * shareOfOneBroker(brokers);
    }

    /**
     * The estimated cost of solving for W₋ᵦ, the optimum without one broker, relative to solving for the optimum W. It
     * falls with more brokers, since leaving one out then changes less.
     */
    public static double shareOfOneBroker(int brokers) {
        return Math.max(0.15, Math.min(1, 5.0 / brokers));
    }

    /** The estimated time of one exact solve, in seconds. */
    public static double seconds(int sites, double meanDegree) {
        double relative = sites / 420.0;
        return 3e-5 * sites + relative * relative * relative * Math.max(1, Math.min(meanDegree, 60) / 12);
    }
}
