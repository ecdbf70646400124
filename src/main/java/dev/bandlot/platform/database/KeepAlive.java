package dev.bandlot.platform.database;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * For one long computation that may lie inside a transaction, as all of a request with an Idempotency-Key does. The
 * database ends a transaction that idles, and any query keeps it alive.
 */
public final class KeepAlive {

    /** Well within the time for which the database lets a transaction idle. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);

    private final Runnable query;
    private final LongSupplier nanos;
    private long lastHeard;

    public KeepAlive(DatabaseClock clock) {
        this(clock::now, System::nanoTime);
    }

    KeepAlive(Runnable query, LongSupplier nanos) {
        this.query = query;
        this.nanos = nanos;
        this.lastHeard = nanos.getAsLong();
    }

    /** To be called after each small step. */
    public void tick() {
        if (nanos.getAsLong() - lastHeard > LONGEST_SILENCE.toNanos()) {
            query.run();
            lastHeard = nanos.getAsLong();
        }
    }
}
