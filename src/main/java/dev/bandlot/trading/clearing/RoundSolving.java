package dev.bandlot.trading.clearing;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.trading.award.Chance;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Solves a closed round on a worker, outside any transaction. */
@Component
class RoundSolving implements Job {

    static final Kind SOLVE = new Kind("solve-round", Lane.SOLVER);

    private static final Logger LOG = LoggerFactory.getLogger(RoundSolving.class);
    private static final Duration WHILE_WAITING = Duration.ofMillis(500);

    private final Attempts attempts;
    private final Freezer freezer;
    private final Rounds rounds;
    private final DatabaseClock clock;
    private final ClearingOptions options;
    private volatile boolean shuttingDown;

    RoundSolving(
            Attempts attempts,
            Freezer freezer,
            Rounds rounds,
            DatabaseClock clock,
            @Value("${bandlot.worker.threads:0}") int threads) {
        this.attempts = attempts;
        this.freezer = freezer;
        this.rounds = rounds;
        this.clock = clock;
        this.options = threads > 0 ? ClearingOptions.defaults().withThreads(threads) : ClearingOptions.defaults();
    }

    @Override
    public Kind kind() {
        return SOLVE;
    }

    @Override
    public Optional<Instant> run(UUID round) {
        Attempts.Start start = attempts.begin(round);
        boolean again =
                start instanceof Attempts.Attempt attempt ? !finish(attempt) : start instanceof Attempts.Waiting;
        return again ? Optional.of(clock.now().plus(WHILE_WAITING)) : Optional.empty();
    }

    @EventListener(ContextClosedEvent.class)
    void handOverAtShutdown() {
        shuttingDown = true;
        LOG.info("Shutting down: clearing rounds are handed over");
    }

    /** Returns false if the round still needs an attempt. */
    private boolean finish(Attempts.Attempt attempt) {
        ProgressReporter progress = new ProgressReporter(rounds, attempt, () -> shuttingDown);
        try {
            Freezer.Frozen frozen = freezer.freeze(attempt.round());
            if (!frozen.stored()) {
                attempts.storeAuction(attempt, frozen.auction());
            }
            Outcome outcome = Clearing.clear(
                    frozen.auction(),
                    options.withWorkBudget(attempt.round().workBudget()).withProgress(progress));
            attempts.publish(attempt, frozen, outcome, Chance.allOf(frozen.auction(), outcome));
        } catch (DataAccessException | TransactionException databaseTrouble) {
            // No fault of the round's, so the job runs again.
            throw databaseTrouble;
        } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
            if (fault instanceof AttemptEndedException || progress.hasEnded()) {
                return !attempts.abandon(attempt);
            }
            LOG.error("Round {} failed", attempt.round().id(), fault);
            attempts.fail(attempt, publishableReason(fault));
        } finally {
            LOG.info(
                    "Attempt {} of round {} ended",
                    attempt.number(),
                    attempt.round().id());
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
