package dev.bandlot.propagation;

import java.util.stream.DoubleStream;

/**
 * The distances at which a path is sampled. Steps grow from 1 m to 100 m, so that a contour of any size over 20 m is
 * found to within a twentieth of its radius, and one over a kilometre to within a fortieth.
 */
final class Steps {
    /** Each band is the length of a step, and the distance up to which it is used. */
    private static final int[][] BANDS = {
        {1, 50}, {2, 100}, {5, 250}, {10, 1000}, {25, 2500}, {50, 5000}, {100, Integer.MAX_VALUE}
    };

    private Steps() {}

    /** From 0 up to and including this distance, which must be positive. */
    static double[] upTo(double meters) {
        DoubleStream.Builder points = DoubleStream.builder().add(0);
        int reached = 0;
        for (int[] band : BANDS) {
            // Half a metre is left free, since a vanishing last step would make the profile's slopes meaningless.
            while (reached < band[1] && reached + band[0] <= meters - 0.5) {
                reached += band[0];
                points.add(reached);
            }
            if (reached < band[1]) {
                break;
            }
        }
        return points.add(meters).build().toArray();
    }
}
