package dev.bandlot.trading.clearing;

import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.JobSettings;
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
    private final DatabaseClock clock;
    private final TimeSlice slice;
    private final AtomicInteger freePlaces;

    RoundSolving(ClearingAttempts attempts, AttemptRunner runner, DatabaseClock clock, JobSettings settings) {
        this.attempts = attempts;
        this.runner = runner;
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
                    ? !runner.run(attempt, slice)
                    : start instanceof ClearingAttempts.Waiting;
            return again ? Optional.of(clock.now().plus(WHILE_WAITING)) : Optional.empty();
        } finally {
            freePlaces.incrementAndGet();
        }
    }

    boolean isFull() {
        return freePlaces.get() == 0;
    }
}
