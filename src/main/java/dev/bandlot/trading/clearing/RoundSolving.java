package dev.bandlot.trading.clearing;

import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.JobSettings;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;

/**
 * Gives each closed round a full turn on a worker, first come first served. While all of a replica's places for that are
 * taken, its {@link ExpressLane} tries the rounds that wait.
 */
@Component
class RoundSolving implements Job {
    static final Kind SOLVE = new Kind("solve-round", Lane.SOLVER);
    private static final Duration WHILE_WAITING = Duration.ofMillis(500);

    private final ClearingAttempts attempts;
    private final AttemptRunner runner;
    private final Rounds rounds;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final TimeSlice slice;
    private final AtomicInteger freePlaces;

    RoundSolving(
            ClearingAttempts attempts,
            AttemptRunner runner,
            Rounds rounds,
            Jobs jobs,
            DatabaseClock clock,
            JobSettings settings) {
        this.attempts = attempts;
        this.runner = runner;
        this.rounds = rounds;
        this.jobs = jobs;
        this.clock = clock;
        this.slice = new TimeSlice.Full(
                settings.threads() > 0
                        ? settings.threads()
                        : ClearingOptions.defaults().threads());
        this.freePlaces = new AtomicInteger(settings.concurrentRounds());
    }

    @Override
    public Kind kind() {
        return SOLVE;
    }

    @Override
    public Optional<Instant> run(UUID round) {
        freePlaces.decrementAndGet();
        try {
            ClearingAttempts.Start start = attempts.begin(round);
            boolean again = start instanceof ClearingAttempts.Attempt attempt
                    ? !runner.run(attempt, slice) || wouldBeLeftWithoutJob(round)
                    : start instanceof ClearingAttempts.Waiting;
            return again ? Optional.of(clock.now().plus(WHILE_WAITING)) : Optional.empty();
        } finally {
            freePlaces.incrementAndGet();
        }
    }

    /**
     * An attempt may be displaced by a late worker whose job this one took over. That worker has no job to be run again by,
     * so the round's last job stays until the round is decided. Whatever a worker answers for a job that was taken from it,
     * db-scheduler changes no row, and logs that.
     */
    private boolean wouldBeLeftWithoutJob(UUID round) {
        return rounds.require(round).state() == RoundState.CLEARING && jobs.count(SOLVE, round) == 1;
    }

    boolean isFull() {
        return freePlaces.get() == 0;
    }
}
