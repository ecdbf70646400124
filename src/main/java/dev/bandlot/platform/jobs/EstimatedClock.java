package dev.bandlot.platform.jobs;

import dev.bandlot.platform.database.DatabaseClock;
import java.time.Duration;
import java.time.Instant;

/** The database's time, carried forward between readings. It keeps going while the database is out of reach. */
final class EstimatedClock implements com.github.kagkarlsson.scheduler.Clock {

    private record Reading(Instant time, long nanoTime) {}

    private final DatabaseClock database;
    private volatile Reading last;

    EstimatedClock(DatabaseClock database) {
        this.database = database;
        this.last = new Reading(database.now(), System.nanoTime());
    }

    @Override
    public Instant now() {
        Reading reading = last;
        return reading.time().plusNanos(System.nanoTime() - reading.nanoTime());
    }

    /** Reads the database's clock, and returns how far that sets the estimate back. It is negative for a step forward. */
    Duration refresh() {
        Reading next = new Reading(database.now(), System.nanoTime());
        Instant expected = now();
        last = next;
        return Duration.between(next.time(), expected);
    }
}
