package dev.bandlot.mechanism.solver;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes a clearing's cancellation on to a native solve, which would not notice by itself. */
final class NativeInterrupter {

    private static final long PERIOD_MILLIS = 100;

    private static final ScheduledThreadPoolExecutor WATCHER = newWatcher();

    private final @Nullable SolverPool pool = SolverPool.current();
    private final Runnable stop;
    private boolean ended;

    private NativeInterrupter(Runnable stop) {
        this.stop = stop;
    }

    /**
     * Runs a native solve, and checks for cancellation ten times a second.
     *
     * @param stop interrupts the solve. Another thread may call it repeatedly, but never after this method has
     *     returned.
     */
    static <T> T during(Supplier<T> solve, Runnable stop) {
        Work.stopIfCancelled();
        NativeInterrupter watch = new NativeInterrupter(stop);
        Future<?> checks =
                WATCHER.scheduleWithFixedDelay(watch::check, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        try {
            T result = solve.get();
            Work.stopIfCancelled();
            return result;
        } finally {
            checks.cancel(false);
            watch.end();
        }
    }

    private synchronized void check() {
        if (pool != null && !ended) {
            pool.count(TimeUnit.MILLISECONDS.toNanos(PERIOD_MILLIS));
            if (pool.isCancelled()) {
                stop.run();
            }
        }
    }

    private synchronized void end() {
        ended = true;
    }

    private static ScheduledThreadPoolExecutor newWatcher() {
        ScheduledThreadPoolExecutor watcher = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "native-solve-watcher");
            thread.setDaemon(true);
            return thread;
        });
        watcher.setRemoveOnCancelPolicy(true);
        watcher.setKeepAliveTime(1, TimeUnit.SECONDS);
        watcher.allowCoreThreadTimeOut(true);
        return watcher;
    }
}
