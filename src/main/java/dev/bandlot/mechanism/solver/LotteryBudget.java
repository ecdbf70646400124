package dev.bandlot.mechanism.solver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * The work that one round's lotteries may take: so much for each solve, and so much for all of them. What a solve takes does
 * not depend on what is left, so whether the budget suffices does not depend on the order of the solves or on the threads.
 */
public final class LotteryBudget {

    /** One solve may spend one work budget, and all of a round's solves together this many. */
    private static final long BUDGETS_PER_ROUND = 6;

    /** A large round gets one more budget for each so many sites, which by default is 2 ms a site. */
    private static final double SITES_PER_FURTHER_BUDGET = 67_500;

    private final long units;
    private final HandoverPolicy handoverPolicy;
    private final AtomicLong left;

    public LotteryBudget(long units, int sites) {
        this(units, sites, HandoverPolicy.USUAL);
    }

    public LotteryBudget(long units, int sites, HandoverPolicy handoverPolicy) {
        this.units = units;
        this.handoverPolicy = handoverPolicy;
        this.left = new AtomicLong(
                (long) ((BUDGETS_PER_ROUND + sites / SITES_PER_FURTHER_BUDGET) * (double) Work.stepsIn(units)));
    }

    public HandoverPolicy handoverPolicy() {
        return handoverPolicy;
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
        long granted = Math.max(0, Math.min(left.get(), Work.stepsIn(units)));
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
}
