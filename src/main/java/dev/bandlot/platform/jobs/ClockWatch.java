package dev.bandlot.platform.jobs;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps jobs running when the database's clock steps back. db-scheduler measures its pauses, retries and heartbeats on that
 * clock, and would otherwise wait until it had caught up. Every {@link Job} checks for itself whether its time has come, so
 * the remedy is to run them all at once.
 */
final class ClockWatch implements Runnable {

    private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);

    /** A reading that is slow to arrive looks like a small step back, and a step this small delays little. */
    private static final Duration LEAST_STEP = Duration.ofSeconds(1);

    /** No job of the solver lane asks to wait longer, so a later time was read before a step back. */
    private static final Duration LONGEST_SOLVER_WAIT = Duration.ofMinutes(1);

    /** A job that runs during the first pass may yet store a time from before the step. */
    private static final int PASSES = 2;

    private final EstimatedClock clock;
    private final Jobs jobs;
    private final Runnable wakeSchedulers;

    /** It starts with some, since the clock may have stepped while no replica ran. */
    private int passesDue = 1;

    ClockWatch(EstimatedClock clock, Jobs jobs, Runnable wakeSchedulers) {
        this.clock = clock;
        this.jobs = jobs;
        this.wakeSchedulers = wakeSchedulers;
    }

    @Override
    public void run() {
        try {
            Duration back = clock.refresh();
            if (back.compareTo(LEAST_STEP) > 0) {
                LOG.warn("The database's clock has stepped back by about {} s", back.toSeconds());
                passesDue = PASSES;
            }
            if (passesDue > 0) {
                wakeSchedulers.run();
                for (Job.Lane lane : Job.Lane.values()) {
                    jobs.bringForward(lane, clock.now(), Duration.ZERO);
                }
                passesDue--;
            } else {
                jobs.bringForward(Job.Lane.SOLVER, clock.now(), LONGEST_SOLVER_WAIT);
            }
        } catch (RuntimeException fault) {
            // The executor would never run this again. The schedulers report an outage themselves.
            LOG.debug("The database's clock could not be checked: {}", fault.toString());
        }
    }
}
