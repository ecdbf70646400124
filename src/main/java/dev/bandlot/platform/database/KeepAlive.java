package dev.bandlot.platform.database;

import java.time.Duration;

/**
 * For one long computation that may lie inside a transaction, as all of a request with an Idempotency-Key does. The
 * database ends a transaction that idles, and any query keeps it alive.
 */
public final class KeepAlive {

    /** Well within the time for which the database lets a transaction idle. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);

    private final DatabaseClock clock;
    private long lastHeard = System.nanoTime();

    public KeepAlive(DatabaseClock clock) {
        this.clock = clock;
    }

    /** To be called after each small step. */
    public void tick() {
        if (System.nanoTime() - lastHeard > LONGEST_SILENCE.toNanos()) {
            clock.now();
            lastHeard = System.nanoTime();
        }
    }
}
