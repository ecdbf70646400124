package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * The data of a linear program, stored sparsely both by row and by column. Rows and columns can be appended, and
 * removed again from the end. They share one numbering, in the order in which they were added, and a row's number also
 * stands for its slack variable.
 */
final class ConstraintMatrix {

    /**
     * An entry takes 24 bytes. Allowing 64 leaves room for growing arrays, other programs and the rest of the process.
     */
    private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 64;

    private int size;
    private long entries;
    private boolean[] rows;
    /** A row's limit, or a column's value. */
    private double[] limitsAndValues;

    private int[][] indices;
    private double[][] coefficients;
    private int[] lengths;
    /** Copy on write: a copy shares each list with its original until it appends to that list. */
    private boolean[] owned;

    ConstraintMatrix(int capacity) {
        rows = new boolean[capacity];
        limitsAndValues = new double[capacity];
        indices = new int[capacity][];
        coefficients = new double[capacity][];
        lengths = new int[capacity];
        owned = new boolean[capacity];
    }

    /** The original must not change afterwards. */
    ConstraintMatrix(ConstraintMatrix original) {
        size = original.size;
        entries = original.entries;
        rows = original.rows.clone();
        limitsAndValues = original.limitsAndValues.clone();
        indices = original.indices.clone();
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

    double limitOrValue(int variable) {
        return limitsAndValues[variable];
    }

    int length(int variable) {
        return lengths[variable];
    }

    /**
     * The columns in which a row has entries, or the rows in which a column has. Only the first {@link #length} count.
     */
    int[] indices(int variable) {
        return indices[variable];
    }

    double[] coefficients(int variable) {
        return coefficients[variable];
    }

    int add(boolean row, double limitOrValue, SparseVector crossed) {
        entries += crossed.size();
        if (isFull()) {
            throw new SolverException(
                    "its linear program does not fit in memory; give the JVM a larger heap, or the market a tileSize");
        }
        if (size == capacity()) {
            reserve(size + size / 2 + 8);
        }
        rows[size] = row;
        limitsAndValues[size] = limitOrValue;
        indices[size] = new int[crossed.size() + 4];
        coefficients[size] = new double[crossed.size() + 4];
        lengths[size] = crossed.size();
        owned[size] = true;
        for (int i = 0; i < crossed.size(); i++) {
            indices[size][i] = crossed.index(i);
            coefficients[size][i] = crossed.value(i);
            append(crossed.index(i), size, crossed.value(i));
        }
        return size++;
    }

    private void reserve(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
        limitsAndValues = Arrays.copyOf(limitsAndValues, capacity);
        indices = Arrays.copyOf(indices, capacity);
        coefficients = Arrays.copyOf(coefficients, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
        owned = Arrays.copyOf(owned, capacity);
    }

    private void append(int variable, int other, double coefficient) {
        int length = lengths[variable]++;
        if (!owned[variable] || length == indices[variable].length) {
            indices[variable] = Arrays.copyOf(indices[variable], length + length / 2 + 4);
            coefficients[variable] = Arrays.copyOf(coefficients[variable], indices[variable].length);
            owned[variable] = true;
        }
        indices[variable][length] = other;
        coefficients[variable][length] = coefficient;
    }

    /** Removes all but the first {@code kept} rows and columns. */
    void truncate(int kept) {
        while (size > kept) {
            size--;
            entries -= lengths[size];
            for (int i = 0; i < lengths[size]; i++) {
                lengths[indices[size][i]]--;
            }
        }
    }

    /** The dot product of a row with the primal values, or of a column with the dual values. */
    double dot(int variable, double[] levels) {
        int[] crossed = indices[variable];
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
            sums.add(indices[variable], coefficients[variable], lengths[variable], factor * amounts.value(i));
        }
        return count;
    }
}
