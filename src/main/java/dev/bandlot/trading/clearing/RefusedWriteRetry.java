package dev.bandlot.trading.clearing;

import dev.bandlot.platform.database.DiskRoom;
import dev.bandlot.platform.database.RefusedWrite;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.CannotCreateTransactionException;

/**
 * Repeats one attempt's transactions while the database refuses writes, because its disk is full or it is read-only. The
 * attempt keeps what it has computed, and the wait does not count towards the round's limit on attempts.
 */
final class RefusedWriteRetry {

    private static final Logger LOG = LoggerFactory.getLogger(RefusedWriteRetry.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

    /** The pause doubles up to this, since each failed try of a large round leaves dead rows on the disk. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);

    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(250);

    private final ClearingAttempts attempts;
    private final ClearingAttempts.Attempt attempt;
    private final DiskRoom diskRoom;
    private final WaitSignals signals;
    private final BooleanSupplier mustEnd;

    /** @param mustEnd whether to give the round up, as at shutdown */
    RefusedWriteRetry(
            ClearingAttempts attempts,
            ClearingAttempts.Attempt attempt,
            DiskRoom diskRoom,
            WaitSignals signals,
            BooleanSupplier mustEnd) {
        this.attempts = attempts;
        this.attempt = attempt;
        this.diskRoom = diskRoom;
        this.signals = signals;
        this.mustEnd = mustEnd;
    }

    void run(Runnable transaction) {
        get(() -> {
            transaction.run();
            return true;
        });
    }

    /** @throws AttemptEndedException if the attempt must end, or has lost its round, before the transaction succeeds */
    <T> T get(Supplier<T> transaction) {
        try {
            return transaction.get();
        } catch (RuntimeException fault) {
            RefusedWrite refusal = RefusedWrite.causing(fault).orElseThrow(() -> fault);
            try (DiskRoom.Wait wait = diskRoom.beginWait(refusal)) {
                T result = repeat(transaction, refusal);
                wait.succeeded();
                return result;
            }
        }
    }

    private <T> T repeat(Supplier<T> transaction, RefusedWrite refusal) {
        for (long pause = FIRST_PAUSE.toNanos(); ; pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos())) {
            LOG.warn(
                    "{}, so round {} waits",
                    refusal.description(),
                    attempt.round().id());
            try (WaitSignals.Signal unused = signals.raise(attempt.round().id(), refusal)) {
                pause(pause);
                Optional<T> result = tryOnce(transaction);
                if (result.isPresent()) {
                    return result.get();
                }
            }
        }
    }

    /** Empty if the database still takes no writes. */
    private <T> Optional<T> tryOnce(Supplier<T> transaction) {
        try {
            return Optional.of(transaction.get());
        } catch (AttemptEndedException lostItsRound) {
            attempts.discountIfTakenOver(attempt);
            throw lostItsRound;
        } catch (CannotCreateTransactionException restarting) {
            // PostgreSQL stops when its log cannot grow, and may be restarted to get more room.
            LOG.debug("The database is out of reach", restarting);
        } catch (RuntimeException fault) {
            if (RefusedWrite.causing(fault).isEmpty()) {
                throw fault;
            }
        }
        return Optional.empty();
    }

    private void pause(long nanos) {
        long end = System.nanoTime() + nanos;
        while (System.nanoTime() - end < 0) {
            if (mustEnd.getAsBoolean() || Thread.currentThread().isInterrupted()) {
                throw new AttemptEndedException();
            }
            LockSupport.parkNanos(BETWEEN_CHECKS.toNanos());
        }
    }
}
