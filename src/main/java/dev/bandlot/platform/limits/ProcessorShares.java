package dev.bandlot.platform.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Shares the processors among accounts. An account's quick requests and its heavy ones each have a budget of processor
 * time, which refills at a fixed share of the machine. Past its budget, a request gives way: it does not begin while
 * another account's quick request, itself within its budget, is at work. So an idle replica is not held back, no one is
 * refused, and on a busy one each account still gets its share.
 *
 * <p>A budget is a token bucket, kept as the time until which its account has spent its share. Only the request's own
 * thread is measured. The database and the garbage collector add about as much again, which is why the share is small.
 */
final class ProcessorShares {
    /** The share of a replica's processors at which each budget refills. */
    private static final double SHARE = 1.0 / 8;

    /** An account that has been quiet may spend the refill of this long at once. */
    private static final Duration BURST = Duration.ofSeconds(2);

    /** Held while a heavy request is at work, since its cost is known only afterwards. It is more than the burst, so the next gives way. */
    private static final Duration DEPOSIT = BURST.multipliedBy(2);

    /**
     * How long a heavy request that is still at work keeps its account's next one from beginning, even on an idle replica.
     * Otherwise all that an account's lanes hold would be at work before the first rival came. It has an end, since a
     * request may be waiting for a lock or for a slow reader.
     */
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    /** A heavy request lasts, so it gives way until others have paused for this long. */
    private static final Duration LULL = Duration.ofMillis(50);

    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    /** Quick and heavy requests have separate budgets, so that an account's uploads do not hold up its own bids. */
    enum Pace {
        QUICK(Duration.ofSeconds(1)),
        HEAVY(Duration.ofSeconds(10));

        /** What a budget can be overdrawn by, and so the longest that a request gives way. */
        private final long longestDebt;

        Pace(Duration longestDebt) {
            this.longestDebt = longestDebt.toNanos();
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

    /** When each account's latest heavy request began, for as long as it is at work. */
    private final Map<UUID, Long> heavySince = new HashMap<>();

    /** How many requests that others give way to each account has at work. */
    private final Map<UUID, Integer> favoured = new HashMap<>();

    /** When such a request last ended, for the two accounts where that is latest. One of them is not the one that asks. */
    private final Map<UUID, Long> lastFavoured = new LinkedHashMap<>();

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
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    /** Empty if the request must give way, which one that is overdue does no longer. */
    synchronized Optional<Runnable> tryBegin(UUID account, Pace pace, boolean overdue) {
        Budget budget = new Budget(account, pace);
        long now = clock.getAsLong();
        boolean withinBudget = spentUntil.getOrDefault(budget, now) - now <= 0;
        Long since = pace == Pace.HEAVY ? heavySince.get(account) : null;
        boolean behindItsOwn = since != null && now - since < HEAD_START.toNanos();
        if (!overdue && (behindItsOwn || (!withinBudget && othersAreBusy(budget, now)))) {
            return Optional.empty();
        }
        return Optional.of(pace == Pace.HEAVY ? beginHeavy(budget, now) : beginQuick(budget, withinBudget));
    }

    private boolean othersAreBusy(Budget asking, long now) {
        return favoured.size() > (favoured.containsKey(asking.account()) ? 1 : 0)
                || (asking.pace() == Pace.HEAVY
                        && lastFavoured.entrySet().stream()
                                .anyMatch(last -> !last.getKey().equals(asking.account())
                                        && now - last.getValue() < LULL.toNanos()));
    }

    private Runnable beginHeavy(Budget budget, long now) {
        heavySince.put(budget.account(), now);
        return metered(budget, spend(budget, DEPOSIT.toNanos()), () -> heavySince.remove(budget.account(), now));
    }

    private Runnable beginQuick(Budget budget, boolean withinBudget) {
        if (!withinBudget) {
            return metered(budget, 0, () -> {});
        }
        UUID account = budget.account();
        favoured.merge(account, 1, Integer::sum);
        return metered(budget, 0, () -> {
            favoured.computeIfPresent(account, (unused, count) -> count == 1 ? null : count - 1);
            lastFavoured.remove(account);
            lastFavoured.put(account, clock.getAsLong());
            if (lastFavoured.size() > 2) {
                lastFavoured.remove(lastFavoured.keySet().iterator().next());
            }
        });
    }

    private Runnable metered(Budget budget, long deposit, Runnable atItsEnd) {
        long before = threadTime.getAsLong();
        return () -> {
            long used = threadTime.getAsLong() - before;
            synchronized (this) {
                atItsEnd.run();
                spend(budget, (long) (used / (SHARE * processors)) - deposit);
            }
        };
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
