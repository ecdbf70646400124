package dev.bandlot.reporting.register;

import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Runs one piece of work at a time, and for only a share of all time. So the work takes one connection, and part of one processor. */
final class WorkThrottle {

    private final ReentrantLock turn = new ReentrantLock(true);
    private final Duration longestWait;
    private final Bucket micros;

    /**
     * @param perSecond how long it may work in each second, over time
     * @param burst how long it may work without a rest. Work that has begun is finished, and lengthens the rest.
     */
    WorkThrottle(Duration longestWait, Duration perSecond, Duration burst) {
        this.longestWait = longestWait;
        this.micros = Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(TimeUnit.MICROSECONDS.convert(burst))
                        .refillGreedy(TimeUnit.MICROSECONDS.convert(perSecond), Duration.ofSeconds(1)))
                .build();
    }

    /** Empty if the turn has not come in time, or the share is used up. */
    <T> Optional<T> tryRun(Supplier<T> work) {
        try {
            if (!turn.tryLock(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                return Optional.empty();
            }
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
        long start = System.nanoTime();
        try {
            if (micros.getAvailableTokens() <= 0) {
                return Optional.empty();
            }
            try {
                return Optional.of(work.get());
            } finally {
                micros.consumeIgnoringRateLimits(1 + TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - start));
            }
        } finally {
            turn.unlock();
        }
    }
}
