package dev.bandlot.mechanism;

import java.util.function.Consumer;

/**
 * How to clear. None of it changes the outcome.
 *
 * @param workBudget the most work for any one exact solve, counted in search nodes and not in time
 * @param progress called often and from many threads; an exception from it ends the clearing
 */
public record ClearingOptions(int threads, long workBudget, Consumer<Progress> progress) {

    public static final long DEFAULT_WORK_BUDGET = 1_000_000;

    public ClearingOptions {
        if (threads < 1 || workBudget < 1) {
            throw new IllegalArgumentException("threads and workBudget must be at least 1");
        }
    }

    public static ClearingOptions defaults() {
        return new ClearingOptions(Runtime.getRuntime().availableProcessors(), DEFAULT_WORK_BUDGET, progress -> {});
    }

    public ClearingOptions withThreads(int count) {
        return new ClearingOptions(count, workBudget, progress);
    }

    public ClearingOptions withWorkBudget(long budget) {
        return new ClearingOptions(threads, budget, progress);
    }

    public ClearingOptions withProgress(Consumer<Progress> listener) {
        return new ClearingOptions(threads, workBudget, listener);
    }
}
