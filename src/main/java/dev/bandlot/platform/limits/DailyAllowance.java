package dev.bandlot.platform.limits;

import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An amount that each account may spend in a day. Spending is counted in memory and saved now and then, since a counter
 * in the database would make all of an account's transactions wait for one row.
 */
final class DailyAllowance {

    private final String name;
    private final long perDay;
    private final Map<UUID, Bucket> buckets = new ConcurrentHashMap<>();
    private final Map<UUID, Long> unsaved = new ConcurrentHashMap<>();

    /** @param name is stored, so it never changes */
    DailyAllowance(String name, long perDay) {
        this.name = name;
        this.perDay = perDay;
    }

    /** Spends the whole amount, or else nothing. */
    boolean trySpend(UUID account, long amount) {
        boolean granted = bucketOf(account).tryConsume(amount);
        if (granted) {
            unsaved.merge(account, amount, Long::sum);
        }
        return granted;
    }

    /** Saves what was spent here, and takes off what was spent on other replicas or before this one started. */
    synchronized void reconcile(AllowanceUse stored) {
        Map<UUID, Long> spent = Map.copyOf(unsaved);
        Map<UUID, Long> used = stored.add(name, perDay, spent);
        spent.forEach((account, saved) ->
                unsaved.computeIfPresent(account, (unused, all) -> all.equals(saved) ? null : all - saved));
        used.forEach((account, amount) -> {
            Bucket bucket = bucketOf(account);
            long excess = bucket.getAvailableTokens() - (perDay - amount);
            if (excess > 0) {
                bucket.tryConsumeAsMuchAsPossible(excess);
            }
        });
    }

    boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    private Bucket bucketOf(UUID account) {
        return buckets.computeIfAbsent(account, unused -> bucket(perDay, perDay, Duration.ofDays(1)));
    }

    static Bucket bucket(long capacity, long refill, Duration period) {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(capacity).refillGreedy(refill, period))
                .build();
    }
}
