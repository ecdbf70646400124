package dev.bandlot.platform.jobs;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Work on one subject that may run early or more than once, also on two replicas at a time, and so checks the state and the time itself. */
public interface Job {

    Kind kind();

    /** Returns when to run again, or nothing when done. After an exception it runs again in a few seconds. */
    Optional<Instant> run(UUID subject);

    /** Each lane has its own table and threads, so that a long solve delays no deadline. */
    enum Lane {
        TIMER,
        SOLVER,
        CONTOUR
    }

    /** The name is stored with each pending job, so it never changes. */
    record Kind(String name, Lane lane) {}
}
