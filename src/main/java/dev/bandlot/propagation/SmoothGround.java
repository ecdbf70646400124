package dev.bandlot.propagation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The path loss over a smooth earth. It depends only on height and distance, so each height's is worked out once. */
final class SmoothGround {
    private static final int MOST_HEIGHTS = 4000;

    private final LinkBudget budget;
    private final double[] steps;
    private final Map<Double, double[]> byHeight = new ConcurrentHashMap<>();

    SmoothGround(LinkBudget budget, double[] steps) {
        this.budget = budget;
        this.steps = steps;
    }

    /** To each of the steps, from an antenna this high. */
    double[] losses(double heightMeters) {
        if (byHeight.size() > MOST_HEIGHTS) {
            byHeight.clear();
        }
        return byHeight.computeIfAbsent(heightMeters, height -> {
            double[] exact = new double[steps.length];
            Arrays.fill(exact, Double.POSITIVE_INFINITY);
            return budget.pathLosses(height, steps, new double[steps.length], exact);
        });
    }

    /** Interpolated, for a distance from the first step to the last. */
    double loss(double heightMeters, double meters) {
        double[] losses = losses(heightMeters);
        int found = Arrays.binarySearch(steps, meters);
        if (found >= 0) {
            return losses[found];
        }
        int after = -found - 1;
        double share = (meters - steps[after - 1]) / (steps[after] - steps[after - 1]);
        return losses[after - 1] + share * (losses[after] - losses[after - 1]);
    }
}
