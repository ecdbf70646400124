package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** Pseudo-costs: how far taking and leaving each item has lowered the bound so far, for a unit of change in its amount. */
final class PseudoCosts {

    /** Before any branching, an item is taken to cost this share of its value; that guess counts as one sample. */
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

    /** The product of the two expected falls, which favours items that help on both sides. */
    double score(int item, double amount) {
        return amount * totals[0][item] / samples[0][item] * (1 - amount) * totals[1][item] / samples[1][item];
    }
}
