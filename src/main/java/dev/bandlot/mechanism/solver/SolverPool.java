package dev.bandlot.mechanism.solver;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The threads of one clearing. Code finds the pool from its thread, so no cancellation token has to be passed down. */
public final class SolverPool extends ForkJoinPool {

    private final LongAdder steps = new LongAdder();
    private volatile boolean cancelled;

    public SolverPool(int threads) {
        super(threads);
    }

    static @Nullable SolverPool current() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread thread
                        && thread.getPool() instanceof SolverPool pool
                ? pool
                : null;
    }

    /** Tasks that are running stop at their next report of {@link Work}. */
    public void cancel() {
        cancelled = true;
        shutdownNow();
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** The work done so far. It depends on timing, so it may be used only to show progress. */
    public long stepsSoFar() {
        return steps.sum();
    }

    void count(long more) {
        steps.add(more);
    }
}
