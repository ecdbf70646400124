package dev.bandlot.platform.jobs;

import dev.bandlot.platform.database.DatabaseClock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.dao.DataAccessException;

/** The database's time, carried forward between readings. It keeps going while the database is out of reach. */
final class EstimatedClock implements com.github.kagkarlsson.scheduler.Clock {

    private static final Duration READING_INTERVAL = Duration.ofSeconds(5);

    private record Reading(Instant time, long nanoTime) {
        Duration age() {
            return Duration.ofNanos(System.nanoTime() - nanoTime);
        }
    }

    private final DatabaseClock database;
    private final AtomicBoolean refreshing = new AtomicBoolean();
    private volatile Reading last;

    EstimatedClock(DatabaseClock database) {
        this.database = database;
        this.last = new Reading(database.now(), System.nanoTime());
    }

    @Override
    public Instant now() {
        if (last.age().compareTo(READING_INTERVAL) > 0 && refreshing.compareAndSet(false, true)) {
            try {
                last = new Reading(database.now(), System.nanoTime());
            } catch (DataAccessException outOfReach) {
                last = new Reading(estimate(), System.nanoTime());
            } finally {
                refreshing.set(false);
            }
        }
        return estimate();
    }

    private Instant estimate() {
        Reading reading = last;
        return reading.time().plus(reading.age());
    }
}
