package dev.bandlot.mechanism.solver;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of steps for one thread. A step is meant to take about a nanosecond, but it is counted from the data
 * and never read off a clock, so a solve stops at the same place on every machine.
 */
public final class Work {

    public static final long SECOND = 1_000_000_000;

    /** The one unit of {@code workBudget}, under every mechanism. The default budget is 135 s of one core. */
    private static final long STEPS_PER_UNIT = 135_000;

    private static final long LARGEST_BUDGET = Long.MAX_VALUE / STEPS_PER_UNIT / 16;
    private static final long STEPS_PER_REPORT = 1_000_000;

    private final @Nullable Work source;
    private long left;
    private long unreported;

    public Work(long steps) {
        this(steps, null);
    }

    private Work(long steps, @Nullable Work source) {
        this.left = steps;
        this.source = source;
    }

    /** The steps in a {@code workBudget}. Any larger budget counts as 18 years of work, so that its multiples cannot overflow. */
    public static long stepsIn(long workBudget) {
        return Math.min(workBudget, LARGEST_BUDGET) * STEPS_PER_UNIT;
    }

    /** A part of what is left. Whatever it does not spend stays here. */
    public Work share(double fraction) {
        return atMost((long) (fraction * (double) left()));
    }

    public Work atMost(long steps) {
        return new Work(Math.min(steps, left()), this);
    }

    /** Every solver reports here, so this is also where a cancelled round stops. */
    public void spend(long steps) {
        left -= steps;

        if (source != null) {
            source.spend(steps);
        } else {
            report(steps);
        }
    }

    private void report(long steps) {
        unreported += steps;
        if (unreported > STEPS_PER_REPORT) {
            SolverPool pool = SolverPool.current();
            if (pool != null) {
                pool.count(unreported);
            }
            unreported = 0;
            stopIfCancelled();
        }
    }

    /** Spends the steps, and ends the solve if they were its last. */
    public void spendOrThrow(long steps) {
        spend(steps);
        if (isSpent()) {
            throw new SolverException("the work ran out");
        }
    }

    /** Spends the steps only if all of them are there. */
    public boolean tryToSpend(long steps) {
        boolean affordable = steps <= left;
        spend(affordable ? steps : 0);
        return affordable;
    }

    public long left() {
        return Math.max(0, left);
    }

    public boolean isSpent() {
        return left <= 0;
    }

    public static void stopIfCancelled() {
        SolverPool pool = SolverPool.current();
        if (pool != null && pool.isCancelled()) {
            throw new CancellationException("the clearing was stopped");
        }
    }
}
