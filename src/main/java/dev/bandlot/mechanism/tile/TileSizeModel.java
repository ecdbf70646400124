package dev.bandlot.mechanism.tile;

/**
 * How large the tiles of {@code auto} are. It weighs the welfare that a fence is likely to cost against the search that
 * larger tiles are likely to need, from the conflict graph and the number of brokers alone. The constants are fitted to
 * XOR bids on disks, and are part of the range: to change one is to change the engine.
 */
public final class TileSizeModel {

    public static final int ALWAYS_WHOLE = 60;

    private static final int[] TILE_SIZES = {ALWAYS_WHOLE, 90, 130, 200, 300, 450};
    /** A percent of the market's sites is worth this many seconds of search. */
    private static final double SECONDS_PER_PERCENT = 30;

    private static final double USUAL_CUTS = 2.5;
    /** Up to this mean degree the clique relaxation comes within a few parts in a thousand. */
    private static final double MOST_DEGREE_FOR_BOUNDS = 14;

    private static final double BOUNDING_SECONDS_PER_SITE = 0.01;
    /** A solve that will end with a small gap and no proof is worth avoiding at this many percent. */
    private static final double PERCENT_FOR_A_PROOF = 1.2;
    /** With more brokers, a gap in the whole would be large beside one broker's price. */
    private static final int MOST_BROKERS_FOR_BOUNDS = 12;

    private TileSizeModel() {}

    /** The most sites in a tile; the component's own number if it is to be solved whole. */
    static int tileSize(int sites, double meanDegree, int brokers, boolean weighted, int sitesInMarket) {
        if (weighted || sites <= ALWAYS_WHOLE) {
            return Math.min(sites, ALWAYS_WHOLE);
        }
        // Where most sites meet most others few can win, which is easy, and a fence would shut out nearly all.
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

    /** What W₋ᵦ costs beside W. Leaving out one of many brokers changes little. */
    public static double shareOfOneBroker(int brokers) {
        return Math.max(0.15, Math.min(1, 5.0 / brokers));
    }

    /** About what one exact solve takes. */
    public static double seconds(int sites, double meanDegree) {
        double relative = sites / 420.0;
        return 3e-5 * sites + relative * relative * relative * Math.max(1, Math.min(meanDegree, 60) / 12);
    }
}
