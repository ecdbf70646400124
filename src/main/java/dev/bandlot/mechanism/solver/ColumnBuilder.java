package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** Gathers one column at a time, adding up entries that fall in the same row. */
public final class ColumnBuilder {

    /** An entry takes 24 bytes, and other programs and the rest of the process need room too. */
    private static final int HEAP_BYTES_PER_ENTRY = 64;

    private final double[] coefficients;
    private final int[] touched;
    private int count;
    private long entriesLeft = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ENTRY;

    public ColumnBuilder(int rows) {
        coefficients = new double[rows];
        touched = new int[rows];
    }

    /** Entries for one row must have one sign. */
    public void add(int row, double coefficient) {
        if (coefficients[row] == 0 && coefficient != 0) {
            touched[count++] = row;
        }
        coefficients[row] += coefficient;
    }

    /** Multiplies the entries added so far. */
    public void scale(double factor) {
        for (int i = 0; i < count; i++) {
            coefficients[touched[i]] *= factor;
        }
    }

    /** Ends this column and starts the next. */
    public LinearProgram.Column finish(int group, double value) {
        if (group != LinearProgram.NO_GROUP) {
            add(group, 1);
        }
        entriesLeft -= count;
        if (entriesLeft < 0) {
            throw new SolverException(
                    "its linear program does not fit in memory; give the JVM a larger heap, or the market a tileSize");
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
