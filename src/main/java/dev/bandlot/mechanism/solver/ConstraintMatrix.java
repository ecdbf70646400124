package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * A linear program that can grow, and shrink back. Rows and columns are numbered together as they come, and a row's number
 * is also its slack's. Each of them lists those of the other kind that it crosses.
 */
final class ConstraintMatrix {

    /** An entry takes 24 bytes and room to grow, and other programs and the rest of the process need room too. */
    private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 64;

    private int size;
    private long entries;
    private boolean[] rows;
    /** A row's limit, or a column's value. */
    private double[] data;

    private int[][] crossings;
    private double[][] coefficients;
    private int[] lengths;
    /** A copy shares each list with its original until it adds to it. */
    private boolean[] owned;

    ConstraintMatrix(int capacity) {
        rows = new boolean[capacity];
        data = new double[capacity];
        crossings = new int[capacity][];
        coefficients = new double[capacity][];
        lengths = new int[capacity];
        owned = new boolean[capacity];
    }

    /** The original must not change afterwards. */
    ConstraintMatrix(ConstraintMatrix original) {
        size = original.size;
        entries = original.entries;
        rows = original.rows.clone();
        data = original.data.clone();
        crossings = original.crossings.clone();
        coefficients = original.coefficients.clone();
        lengths = original.lengths.clone();
        owned = new boolean[rows.length];
    }

    int size() {
        return size;
    }

    int capacity() {
        return rows.length;
    }

    long entryCount() {
        return entries;
    }

    boolean isFull() {
        return entries > MOST_ENTRIES;
    }

    boolean isRow(int variable) {
        return rows[variable];
    }

    double datum(int variable) {
        return data[variable];
    }

    int length(int variable) {
        return lengths[variable];
    }

    /** Only the first {@link #length} count. */
    int[] crossings(int variable) {
        return crossings[variable];
    }

    double[] coefficients(int variable) {
        return coefficients[variable];
    }

    int add(boolean row, double datum, SparseVector crossed) {
        entries += crossed.size();
        if (isFull()) {
            throw new SolverException(
                    "its linear program does not fit in memory; give the JVM a larger heap, or the market a tileSize");
        }
        if (size == capacity()) {
            reserve(size + size / 2 + 8);
        }
        rows[size] = row;
        data[size] = datum;
        crossings[size] = new int[crossed.size() + 4];
        coefficients[size] = new double[crossed.size() + 4];
        lengths[size] = crossed.size();
        owned[size] = true;
        for (int i = 0; i < crossed.size(); i++) {
            crossings[size][i] = crossed.index(i);
            coefficients[size][i] = crossed.value(i);
            append(crossed.index(i), size, crossed.value(i));
        }
        return size++;
    }

    private void reserve(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
        data = Arrays.copyOf(data, capacity);
        crossings = Arrays.copyOf(crossings, capacity);
        coefficients = Arrays.copyOf(coefficients, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
        owned = Arrays.copyOf(owned, capacity);
    }

    private void append(int variable, int other, double coefficient) {
        int length = lengths[variable]++;
        if (!owned[variable] || length == crossings[variable].length) {
            crossings[variable] = Arrays.copyOf(crossings[variable], length + length / 2 + 4);
            coefficients[variable] = Arrays.copyOf(coefficients[variable], crossings[variable].length);
            owned[variable] = true;
        }
        crossings[variable][length] = other;
        coefficients[variable][length] = coefficient;
    }

    /** Forgets all but the first so many rows and columns. */
    void truncate(int kept) {
        while (size > kept) {
            size--;
            entries -= lengths[size];
            for (int i = 0; i < lengths[size]; i++) {
                lengths[crossings[size][i]]--;
            }
        }
    }

    /** The sum of its coefficients, each times the level of what it crosses there. */
    double dot(int variable, double[] levels) {
        int[] crossed = crossings[variable];
        double[] factors = coefficients[variable];
        double sum = 0;
        for (int i = 0; i < lengths[variable]; i++) {
            sum += factors[i] * levels[crossed[i]];
        }
        return sum;
    }

    long entriesOf(SparseVector variables) {
        long count = 0;
        for (int i = 0; i < variables.size(); i++) {
            count += lengths[variables.index(i)];
        }
        return count;
    }

    /** Adds a combination of rows or columns to the sums, and returns how many entries that took. */
    long combine(SparseVector amounts, double factor, SparseAccumulator sums) {
        long count = entriesOf(amounts);
        if (count > size) {
            sums.expectAll(size);
        }
        for (int i = 0; i < amounts.size(); i++) {
            int variable = amounts.index(i);
            sums.add(crossings[variable], coefficients[variable], lengths[variable], factor * amounts.value(i));
        }
        return count;
    }
}
