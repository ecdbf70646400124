package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** A growing list of indices with their values. */
public final class SparseVector {

    /** An entry no larger than this is taken for rounding error, and treated as 0. */
    static final double NEGLIGIBLE = 1e-13;

    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    private int[] indices = NO_INDICES;
    private double[] values = NO_VALUES;
    private int size;

    private void reserve(int capacity) {
        indices = Arrays.copyOf(indices, capacity);
        values = Arrays.copyOf(values, capacity);
    }

    public int size() {
        return size;
    }

    public int index(int position) {
        return indices[position];
    }

    public double value(int position) {
        return values[position];
    }

    public void add(int index, double value) {
        if (size == indices.length) {
            reserve(2 * size + 4);
        }
        indices[size] = index;
        values[size++] = value;
    }

    public void set(int position, double value) {
        values[position] = value;
    }

    /** The last entry takes its place. */
    void remove(int position) {
        indices[position] = indices[--size];
        values[position] = values[size];
    }

    int positionOf(int index) {
        for (int i = 0; i < size; i++) {
            if (indices[i] == index) {
                return i;
            }
        }
        return -1;
    }

    public void clear() {
        size = 0;
    }

    SparseVector setToUnit(int index) {
        clear();
        add(index, 1);
        return this;
    }

    void setTo(SparseVector other) {
        if (indices.length < other.size) {
            reserve(2 * other.size);
        }
        size = other.size;
        System.arraycopy(other.indices, 0, indices, 0, size);
        System.arraycopy(other.values, 0, values, 0, size);
    }

    /** A copy of the first {@code count} entries, with capacity for {@code room} more. */
    SparseVector first(int count, int room) {
        SparseVector copy = new SparseVector();
        copy.indices = Arrays.copyOf(indices, count + room);
        copy.values = Arrays.copyOf(values, count + room);
        copy.size = count;
        return copy;
    }

    void addTo(SparseAccumulator sums, double factor) {
        sums.add(indices, values, size, factor);
    }

    /** The sum of the squares of the first {@code count} entries. */
    double sumOfSquares(int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] * values[i];
        }
        return sum;
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * dense[indices[i]];
        }
        return sum;
    }
}
