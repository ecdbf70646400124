package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * Pseudo-cost branching: for each item, the mean fall in the LP bound for a unit of change in its LP value, over the
 * times that it was taken (the up branch) and over those that it was dropped (the down branch).
 */
final class PseudoCosts {

    /** An item's pseudo-costs start at this fraction of its value, which counts as one sample. */
    private static final double FIRST_GUESS = 0.2;

    private final double[][] totals;
    private final int[][] samples;

    PseudoCosts(long[] values) {
        totals = new double[2][values.length];
        samples = new int[2][values.length];
        for (int side = 0; side < 2; side++) {
            Arrays.setAll(totals[side], item -> FIRST_GUESS * (double) values[item]);
            Arrays.fill(samples[side], 1);
        }
    }

    void record(int item, boolean taken, double amount, double fall) {
        double change = taken ? 1 - amount : amount;
        if (change > 0.01 && fall >= 0) {
            totals[taken ? 1 : 0][item] += fall / change;
            samples[taken ? 1 : 0][item]++;
        }
    }

    /** The product rule: the expected falls of the two branches multiplied, which favours items that tighten both. */
    double score(int item, double amount) {
        return amount * totals[0][item] / samples[0][item] * (1 - amount) * totals[1][item] / samples[1][item];
    }
}
