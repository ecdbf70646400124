package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/** A dense vector that knows which entries were written, so that reading and clearing it cost no more than writing. */
final class SparseAccumulator {

    private double[] sums = {};
    private final IndexSet written = new IndexSet();
    /** If positive, writes are not tracked and all entries below this are read. */
    private int extent;

    void reserve(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
        written.reserve(capacity);
    }

    /** The backing array. Callers may write to it only after {@link #expectAll}, since their writes are not tracked. */
    double[] dense() {
        return sums;
    }

    /** Stops tracking until it is next emptied, which is quicker when most entries will be written. */
    void expectAll(int size) {
        extent = size;
    }

    void add(int index, double amount) {
        sums[index] += amount;
        if (extent == 0) {
            written.add(index);
        }
    }

    void add(int[] indices, double[] values, int count, double factor) {
        double[] target = sums;
        if (extent > 0) {
            for (int i = 0; i < count; i++) {
                target[indices[i]] += factor * values[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[indices[i]] += factor * values[i];
                written.add(indices[i]);
            }
        }
    }

    void remove(int index) {
        sums[index] = 0;
    }

    /**
     * Empties this accumulator, and appends to the target each non-negligible entry whose flag equals {@code wanted}.
     */
    void drainTo(SparseVector target, boolean[] flags, boolean wanted) {
        for (int index = 0; index < extent; index++) {
            appendIf(target, index, flags, wanted);
        }
        for (int i = 0; extent == 0 && i < written.size(); i++) {
            appendIf(target, written.get(i), flags, wanted);
        }
        written.clear();
        extent = 0;
    }

    /** The same, but it reads only the given indices, which must include every such entry and may repeat. */
    void drainTo(SparseVector target, boolean[] flags, boolean wanted, int[] most, IndexSet rest) {
        for (int index : most) {
            appendIf(target, index, flags, wanted);
        }
        for (int i = 0; i < rest.size(); i++) {
            appendIf(target, rest.get(i), flags, wanted);
        }
        clear();
    }

    private void appendIf(SparseVector target, int index, boolean[] flags, boolean wanted) {
        if (Math.abs(sums[index]) > SparseVector.NEGLIGIBLE && flags[index] == wanted) {
            target.add(index, sums[index]);
        }
        sums[index] = 0;
    }

    /** How many entries may be other than 0. */
    int count() {
        return extent > 0 ? extent : written.size();
    }

    int index(int position) {
        return extent > 0 ? position : written.get(position);
    }

    void clear() {
        Arrays.fill(sums, 0, extent, 0);
        for (int i = 0; i < written.size(); i++) {
            sums[written.get(i)] = 0;
        }
        written.clear();
        extent = 0;
    }
}
