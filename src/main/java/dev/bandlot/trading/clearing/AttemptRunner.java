package dev.bandlot.trading.clearing;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.database.DiskRoom;
import dev.bandlot.platform.jobs.SpareMemory;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.round.Rounds;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs an attempt from assembling the auction file to publishing it, outside any transaction. */
@Component
class AttemptRunner {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptRunner.class);

    private final ClearingAttempts attempts;
    private final AuctionAssembler assembler;
    private final Rounds rounds;
    private final Vault vault;
    private final DiskRoom diskRoom;
    private final WaitSignals signals;
    private final SpareMemory memory = new SpareMemory();
    private final AtomicInteger running = new AtomicInteger();
    private volatile boolean shuttingDown;

    AttemptRunner(
            ClearingAttempts attempts,
            AuctionAssembler assembler,
            Rounds rounds,
            Vault vault,
            DiskRoom diskRoom,
            WaitSignals signals) {
        this.attempts = attempts;
        this.assembler = assembler;
        this.rounds = rounds;
        this.vault = vault;
        this.diskRoom = diskRoom;
        this.signals = signals;
    }

    /** Returns false if the round still needs an attempt. */
    boolean run(ClearingAttempts.Attempt attempt, TimeSlice slice) {
        running.incrementAndGet();
        try {
            return finish(attempt, slice);
        } finally {
            LOG.info(
                    "Attempt {} of round {} ended",
                    attempt.number(),
                    attempt.round().id());
            if (running.decrementAndGet() == 0 && !shuttingDown) {
                memory.release();
            }
        }
    }

    boolean isShuttingDown() {
        return shuttingDown;
    }

    @EventListener(ContextClosedEvent.class)
    void handOverAtShutdown() {
        shuttingDown = true;
        LOG.info("Shutting down: clearing rounds are handed over");
    }

    private boolean finish(ClearingAttempts.Attempt attempt, TimeSlice slice) {
        ProgressReporter progress = new ProgressReporter(rounds, attempt, slice, this::isShuttingDown);
        RefusedWriteRetry retry =
                new RefusedWriteRetry(attempts, attempt, diskRoom, signals, () -> shuttingDown || slice.isOver());
        try {
            AuctionAssembler.Assembled assembled = retry.get(() -> assembler.assembleOrLoad(attempt.round()));
            if (!assembled.stored()) {
                retry.run(() -> attempts.storeAuction(attempt, assembled.auction()));
            }
            ClearingOptions options =
                    new ClearingOptions(slice.threads(), attempt.round().workBudget(), progress);
            ClearedRound cleared = ClearedRound.of(attempt.round(), assembled, options, vault.signer());
            retry.run(() -> attempts.publish(attempt, cleared));
        } catch (DataAccessException | TransactionException databaseTrouble) {
            // The round is not at fault, so it does not fail: the scheduler runs its job again.
            throw databaseTrouble;
        } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
            // An express turn has only the memory that other rounds leave, so the round may still fit in a full turn.
            boolean crowdedOut = fault instanceof OutOfMemoryError && !(slice instanceof TimeSlice.Full);
            if (fault instanceof AttemptEndedException || progress.hasEnded() || crowdedOut) {
                return !attempts.abandon(attempt);
            }
            LOG.error("Round {} failed", attempt.round().id(), fault);
            attempts.fail(attempt, publishableReason(fault));
        }
        return true;
    }

    /** Every key can read the reason, so only messages that are known to hold nothing of a bid are passed on. */
    private static String publishableReason(Throwable fault) {
        if (fault instanceof ClearingException || fault instanceof DamagedDataException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof InvalidInputException invalid
                && invalid.problems().stream()
                        .noneMatch(problem -> problem.field().startsWith("bids"))) {
            return "The auction cannot be cleared: " + invalid.getMessage();
        }
        return fault instanceof OutOfMemoryError
                ? "The worker ran out of memory. Give it a larger heap, then retry."
                : "The solver failed unexpectedly. The worker's log has the cause.";
    }
}
