package dev.bandlot.mechanism.solver;

import java.util.List;

/**
 * A linear program: maximise a linear objective over non-negative variables, subject to rows of the form
 * {@code sum <= limit} with every limit at least 0. A column's <em>value</em> is its objective coefficient.
 *
 * <p>Each column of positive value belongs to a <em>group</em> (a generalised upper bound): a row with limit 1 in which
 * the group's columns, and no others, have coefficient 1. Some optimum must have no variable above 1, which the
 * {@link OptimalityCertificate} relies on.
 */
public record LinearProgram(double[] limits, List<Column> columns) {

    public static final int NO_GROUP = -1;

    /** A variable. Its entries include the one in its group's row. */
    public record Column(int group, double value, int[] rows, double[] coefficients) {}
}
