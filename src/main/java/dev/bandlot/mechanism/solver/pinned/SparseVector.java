package dev.bandlot.mechanism.solver.pinned;

import java.util.Arrays;

/** A growing list of indices with their values. */
final class SparseVector {

    /** An entry no larger than this is taken for rounding error, and treated as 0. */
    static final double NEGLIGIBLE = 1e-13;

    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    private int[] indices = NO_INDICES;
    private double[] values = NO_VALUES;
    private int size;

    SparseVector() {}

    SparseVector(int capacity) {
        reserve(capacity);
    }

    private void reserve(int capacity) {
        indices = Arrays.copyOf(indices, capacity);
        values = Arrays.copyOf(values, capacity);
    }

    int size() {
        return size;
    }

    int index(int position) {
        return indices[position];
    }

    double value(int position) {
        return values[position];
    }

    void add(int index, double value) {
        if (size == indices.length) {
            reserve(2 * size + 4);
        }
        indices[size] = index;
        values[size++] = value;
    }

    void set(int position, double value) {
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

    void clear() {
        size = 0;
    }

    /**
     * Appends the non-negligible entries of a range of a dense vector, and zeroes that range. This vector must have
     * capacity for the whole range. The loop has no branch, because the processor cannot predict which entries count.
     */
    void takeFrom(double[] dense, int start, int end) {
        int count = size;
        for (int i = start; i < end; i++) {
            indices[count] = i;
            values[count] = dense[i];
            count += (int) (Double.doubleToRawLongBits(NEGLIGIBLE - Math.abs(dense[i])) >>> (Long.SIZE - 1));
        }
        size = count;
        Arrays.fill(dense, start, end, 0);
    }

    /** Keeps the entries whose flag is as wanted, in their order. */
    void retain(boolean[] flags, boolean wanted) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            indices[count] = indices[i];
            values[count] = values[i];
            count += flags[indices[i]] == wanted ? 1 : 0;
        }
        size = count;
    }

    void append(SparseVector other, int from) {
        System.arraycopy(other.indices, from, indices, size, other.size - from);
        System.arraycopy(other.values, from, values, size, other.size - from);
        size += other.size - from;
    }

    void addTo(double[] dense, double factor) {
        for (int i = 0; i < size; i++) {
            dense[indices[i]] += factor * values[i];
        }
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * dense[indices[i]];
        }
        return sum;
    }
}
