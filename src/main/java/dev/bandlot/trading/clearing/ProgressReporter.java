package dev.bandlot.trading.clearing;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Progress;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Writes a solve's progress now and then, and stops the solve once nobody is waiting for it or its turn is over. */
final class ProgressReporter implements Consumer<Progress> {

    private static final Logger LOG = LoggerFactory.getLogger(ProgressReporter.class);
    private static final long INTERVAL_NANOS = Duration.ofMillis(500).toNanos();

    private final Rounds rounds;
    private final ClearingAttempts.Attempt attempt;
    private final TimeSlice slice;
    private final BooleanSupplier shuttingDown;
    private final AtomicLong nextReport = new AtomicLong(System.nanoTime());
    private volatile boolean ended;

    ProgressReporter(Rounds rounds, ClearingAttempts.Attempt attempt, TimeSlice slice, BooleanSupplier shuttingDown) {
        this.rounds = rounds;
        this.attempt = attempt;
        this.slice = slice;
        this.shuttingDown = shuttingDown;
    }

    @Override
    public void accept(Progress progress) {
        long due = nextReport.get();
        long now = System.nanoTime();
        if (now - due >= 0 && nextReport.compareAndSet(due, now + INTERVAL_NANOS)) {
            report(progress);
        }
        if (hasEnded()) {
            throw new AttemptEndedException();
        }
    }

    boolean hasEnded() {
        return ended || shuttingDown.getAsBoolean();
    }

    private void report(Progress progress) {
        try {
            if (rounds.reportProgress(attempt.round().id(), attempt.number(), StrictJson.toText(progress)) == 0
                    || slice.isOver()) {
                ended = true;
            }
        } catch (DataAccessException | TransactionException e) {
            LOG.warn(
                    "Round {} is still being solved, but its progress could not be stored: {}",
                    attempt.round().id(),
                    e.toString());
        }
    }
}
