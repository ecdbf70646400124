package dev.bandlot.platform.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Shares the processors among accounts. An account's quick requests and its heavy ones each have a budget of processor
 * time, which refills at a fixed share of the machine. Past its budget, a request gives way: it does not begin while
 * another account's quick request, itself within its budget, is at work. So no one waits on an idle replica, no one is
 * refused, and on a busy one each account still gets its share.
 *
 * <p>A budget is a token bucket, kept as the time until which its account has spent its share. Only the request's own
 * thread is measured. The database and the garbage collector add about as much again, which is why the share is small.
 */
final class ProcessorShares {
    /** The share of a replica's processors at which each budget refills. */
    static final double SHARE = 1.0 / 8;

    /** An account that has been quiet may spend the refill of this long at once. */
    private static final Duration BURST = Duration.ofSeconds(2);

    /** Quick and heavy requests have separate budgets, so that an account's uploads do not hold up its own bids. */
    enum Pace {
        QUICK(Duration.ofSeconds(1), Duration.ZERO, Duration.ofMillis(10)),
        HEAVY(Duration.ofSeconds(10), BURST.multipliedBy(2), Duration.ofMillis(50));

        private final long longestDebt;
        private final long deposit;
        private final long lookAgain;

        /**
         * @param longestDebt what a budget can be overdrawn by, and so the longest that a request gives way
         * @param deposit held while a request is at work, since its cost is known only afterwards; one that is more than the
         *     burst makes the account's next request give way meanwhile
         * @param lookAgain how often a request that gives way looks whether it still must
         */
        Pace(Duration longestDebt, Duration deposit, Duration lookAgain) {
            this.longestDebt = longestDebt.toNanos();
            this.deposit = deposit.toNanos();
            this.lookAgain = lookAgain.toNanos();
        }

        static Pace of(Lane lane) {
            return switch (lane) {
                case BID, ORDINARY -> QUICK;
                case HEAVY_READ, HEAVY_WRITE -> HEAVY;
            };
        }
    }

    private record Budget(UUID account, Pace pace) {}

    private final double processors;
    private final LongSupplier clock;
    private final LongSupplier threadTime;
    private final Map<Budget, Long> spentUntil = new HashMap<>();

    /** How many requests that others give way to each account has at work. */
    private final Map<UUID, Integer> favoured = new HashMap<>();

    ProcessorShares() {
        this(Runtime.getRuntime().availableProcessors(), System::nanoTime, threadTimeOfJvm());
    }

    /** @param threadTime the processor time that the calling thread has used; like the clock, in nanoseconds */
    ProcessorShares(int processors, LongSupplier clock, LongSupplier threadTime) {
        this.processors = processors;
        this.clock = clock;
        this.threadTime = threadTime;
    }

    /** Waits while the request must give way. Returns what ends its work, which must be run on the same thread. */
    Runnable begin(UUID account, Pace pace) {
        long latest = clock.getAsLong() + pace.longestDebt;
        while (true) {
            boolean overdue =
                    clock.getAsLong() - latest >= 0 || Thread.currentThread().isInterrupted();
            Optional<Runnable> end = tryBegin(account, pace, overdue);
            if (end.isPresent()) {
                return end.get();
            }
            LockSupport.parkNanos(pace.lookAgain);
        }
    }

    /** Empty if the request must give way, which one that is overdue does no longer. */
    synchronized Optional<Runnable> tryBegin(UUID account, Pace pace, boolean overdue) {
        Budget budget = new Budget(account, pace);
        long now = clock.getAsLong();
        boolean withinBudget = spentUntil.getOrDefault(budget, now) - now <= 0;
        boolean othersAtWork = favoured.size() > (favoured.containsKey(account) ? 1 : 0);
        if (!withinBudget && othersAtWork && !overdue) {
            return Optional.empty();
        }
        boolean isFavoured = withinBudget && pace == Pace.QUICK;
        if (isFavoured) {
            favoured.merge(account, 1, Integer::sum);
        }
        long deposit = spend(budget, pace.deposit);
        long before = threadTime.getAsLong();
        return Optional.of(() -> end(budget, isFavoured, deposit, threadTime.getAsLong() - before));
    }

    private synchronized void end(Budget budget, boolean wasFavoured, long deposit, long used) {
        if (wasFavoured) {
            favoured.computeIfPresent(budget.account(), (unused, count) -> count == 1 ? null : count - 1);
        }
        spend(budget, (long) (used / (SHARE * processors)) - deposit);
    }

    /** Returns how much was taken, which the longest debt may make less than was asked. */
    private long spend(Budget budget, long refillTime) {
        long now = clock.getAsLong();
        long debt = Math.max(-BURST.toNanos(), spentUntil.getOrDefault(budget, now - BURST.toNanos()) - now);
        long after = Math.min(debt + refillTime, budget.pace().longestDebt);
        spentUntil.put(budget, now + after);
        return after - debt;
    }

    /** A JVM that cannot measure a thread charges nothing. */
    private static LongSupplier threadTimeOfJvm() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads::getCurrentThreadCpuTime : () -> 0;
    }
}
