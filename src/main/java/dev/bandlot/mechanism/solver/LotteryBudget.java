package dev.bandlot.mechanism.solver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * The work that one round's lotteries may take: so much for each solve, and so much for all of them. What a solve takes does
 * not depend on what is left, so whether the budget suffices does not depend on the order of the solves or on the threads.
 */
public final class LotteryBudget {

    /** The default budget comes to about two minutes of one processor for a solve, and twelve for a round. */
    private static final long SOLVE_STEPS_PER_UNIT = 120_000;

    private static final long ROUND_STEPS_PER_UNIT = 720_000;
    /** A round that is merely large needs more: by default, two milliseconds for each site. */
    private static final long ROUND_STEPS_PER_UNIT_AND_SITE = 2;

    private final long units;
    private final HandoverPolicy patience;
    private final AtomicLong left;

    public LotteryBudget(long units, int sites) {
        this(units, sites, HandoverPolicy.USUAL);
    }

    public LotteryBudget(long units, int sites, HandoverPolicy patience) {
        this.units = units;
        this.patience = patience;
        this.left = new AtomicLong(Work.of(units, ROUND_STEPS_PER_UNIT + ROUND_STEPS_PER_UNIT_AND_SITE * sites)
                .left());
    }

    public HandoverPolicy patience() {
        return patience;
    }

    public long units() {
        return units;
    }

    /**
     * Runs one solve.
     *
     * @throws SolverException that is {@linkplain SolverException#isOutOfBudget out of budget} if the solve used up its work
     */
    public <T> T spendOn(Function<Work, T> solve) {
        long granted = Math.max(
                0, Math.min(left.get(), Work.of(units, SOLVE_STEPS_PER_UNIT).left()));
        Work work = new Work(granted);
        T result;
        try {
            result = solve.apply(work);
        } catch (SolverException failure) {
            throw work.isSpent() ? SolverException.outOfBudget(units) : failure;
        }
        if (left.addAndGet(work.left() - granted) <= 0 || work.isSpent()) {
            throw SolverException.outOfBudget(units);
        }
        return result;
    }

    /** Spends the steps, and ends the solve if they were its last. */
    public static void charge(Work work, long steps) {
        work.spend(steps);
        if (work.isSpent()) {
            throw new SolverException("the work ran out");
        }
    }
}
