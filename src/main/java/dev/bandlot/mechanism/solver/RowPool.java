package dev.bandlot.mechanism.solver;

import java.util.ArrayDeque;
import java.util.Deque;

/** The rows of one search's tableaus, reused and counted, so that a deep search ends before the heap does. */
final class RowPool {

    /** 200 MB. It is the same for every heap, since it can decide where a search stops. */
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
