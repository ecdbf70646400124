package dev.bandlot.platform.database;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Tells readiness whether the database's disk has room. PostgreSQL does not report free space, and a small trial write
 * can succeed where a round's outcome does not fit, so this goes by the replica's own writes. It is down while one waits
 * for room, and for a short time after one was refused.
 */
@Component("dbRoom")
public class DiskRoom implements HealthIndicator {

    /** An unready replica gets no requests that could show that there is room again, so a refusal has to lapse. */
    private static final Duration REFUSAL_LAPSES_AFTER = Duration.ofSeconds(15);

    private final Set<Wait> waits = ConcurrentHashMap.newKeySet();
    private volatile long fullUntil = System.nanoTime();

    DiskRoom() {}

    /** For a write that will be tried again. Until the wait is closed, a full disk counts as still full. */
    public Wait beginWait(RefusedWrite cause) {
        Wait wait = new Wait();
        if (cause == RefusedWrite.DISK_FULL) {
            waits.add(wait);
        }
        return wait;
    }

    void noteRefusal() {
        fullUntil = System.nanoTime() + REFUSAL_LAPSES_AFTER.toNanos();
    }

    @Override
    public Health health() {
        boolean full = !waits.isEmpty() || System.nanoTime() - fullUntil < 0;
        return (full ? Health.down() : Health.up()).build();
    }

    public final class Wait implements AutoCloseable {

        private Wait() {}

        /** The write has found room, so earlier refusals lapse at once. */
        public void succeeded() {
            fullUntil = System.nanoTime();
        }

        @Override
        public void close() {
            waits.remove(this);
        }
    }
}
