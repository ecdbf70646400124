package dev.bandlot.mechanism.solver;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Recycles the rows of one search's tableaus, and counts those in use so that the search stops before the heap fills.
 */
final class RowPool {

    /** 200 MB. It does not depend on the heap's size, because it can decide where a search stops, and so its result. */
    private static final long MOST_ENTRIES = 25_000_000;

    private final int width;
    private final Deque<double[]> free = new ArrayDeque<>();
    private long entriesInUse;

    RowPool(int width) {
        this.width = width;
    }

    /** Its content is arbitrary. */
    double[] take() {
        entriesInUse += width;
        return free.isEmpty() ? new double[width] : free.pop();
    }

    void giveBack(double[] row) {
        entriesInUse -= width;
        free.push(row);
    }

    boolean isOverdrawn() {
        return entriesInUse > MOST_ENTRIES;
    }
}
