package dev.bandlot.solver;

import java.util.Arrays;

/** A growing list of indices with their values. */
final class SparseVector {

    /** What is left of a sum that cancels. */
    static final double NEGLIGIBLE = 1e-13;

    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    private int[] indices = NO_INDICES;
    private double[] values = NO_VALUES;
    private int size;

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
            indices = Arrays.copyOf(indices, 2 * size + 4);
            values = Arrays.copyOf(values, 2 * size + 4);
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

    /** Moves the non-zero entries of a stretch of a dense vector here, leaving zeros. */
    void takeFrom(double[] dense, int start, int end) {
        for (int i = start; i < end; i++) {
            double value = dense[i];
            if (value != 0) {
                dense[i] = 0;
                if (Math.abs(value) > NEGLIGIBLE) {
                    add(i, value);
                }
            }
        }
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
