package dev.bandlot.mechanism.solver;

import java.util.List;

/**
 * Maximise the value of non-negative variables under rows of the form {@code sum <= limit}, with every limit at least 0.
 * Each variable of positive value belongs to a group: a row with limit 1 in which the group's variables, and no others,
 * stand with coefficient 1. No variable needs to exceed 1.
 */
public record LinearProgram(double[] limits, List<Column> columns) {

    public static final int NO_GROUP = -1;

    /** A variable. Its entries include the one in its group's row. */
    public record Column(int group, double value, int[] rows, double[] coefficients) {}
}
