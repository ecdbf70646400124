package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** Gathers one column at a time, adding up entries that fall in the same row. */
public final class ColumnBuilder {

    private final double[] coefficients;
    private final int[] touched;
    private int count;

    public ColumnBuilder(int rows) {
        coefficients = new double[rows];
        touched = new int[rows];
    }

    /** All entries for one row must have the same sign, since a sum of 0 marks a row as unused. */
    public void add(int row, double coefficient) {
        if (coefficients[row] == 0 && coefficient != 0) {
            touched[count++] = row;
        }
        coefficients[row] += coefficient;
    }

    /** Ends this column and starts the next. */
    public LinearProgram.Column finish(int group, double value) {
        if (group != LinearProgram.NO_GROUP) {
            add(group, 1);
        }
        int[] rows = Arrays.copyOf(touched, count);
        double[] entries = new double[count];
        for (int i = 0; i < count; i++) {
            entries[i] = coefficients[rows[i]];
            coefficients[rows[i]] = 0;
        }
        count = 0;
        return new LinearProgram.Column(group, value, rows, entries);
    }
}
