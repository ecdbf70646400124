package dev.bandlot.mechanism;

import java.util.function.Consumer;

/**
 * How to clear. None of it changes the outcome.
 *
 * @param workBudget the most work for any one solve of VCG, or for a whole lottery, counted in steps and not in time
 * @param progress called often and from many threads; an exception from it ends the clearing
 */
public record ClearingOptions(int threads, long workBudget, Consumer<Progress> progress) {

    public static final long DEFAULT_WORK_BUDGET = 1_000_000;

    /** Refuses fewer than one thread, and a budget that is not positive. */
    public ClearingOptions {
        if (threads < 1 || workBudget < 1) {
            throw new IllegalArgumentException("threads and workBudget must be at least 1");
        }
    }

    /** A thread for each processor, {@link #DEFAULT_WORK_BUDGET}, and no reports of progress. */
    public static ClearingOptions defaults() {
        return new ClearingOptions(Runtime.getRuntime().availableProcessors(), DEFAULT_WORK_BUDGET, progress -> {});
    }

    /** The same options on this many threads, which never changes an outcome. */
    public ClearingOptions withThreads(int count) {
        return new ClearingOptions(count, workBudget, progress);
    }

    /** The same options with more or less work allowed. */
    public ClearingOptions withWorkBudget(long budget) {
        return new ClearingOptions(threads, budget, progress);
    }

    /** The same options with this listener in place of the earlier one. */
    public ClearingOptions withProgress(Consumer<Progress> listener) {
        return new ClearingOptions(threads, workBudget, listener);
    }
}
