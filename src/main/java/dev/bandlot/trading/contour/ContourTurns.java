package dev.bandlot.trading.contour;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Lets a broker use one of a replica's threads for contours at a time, however many markets it has queues in. Changes
 * of basis, which regulators make, count together as one more broker.
 */
final class ContourTurns {

    /** How soon a queue that found its broker at work tries again. */
    static final Duration RETRY = Duration.ofMillis(250);

    /** For each broker at work, whether another of its queues has asked for a turn meanwhile. */
    private final Map<Optional<UUID>, Boolean> contested = new HashMap<>();

    /**
     * Runs the turn unless the broker is at work already, and returns how long the queue should then stand back. One that
     * kept another of its broker's out stands back for longer than that one does, so that they alternate.
     */
    Duration take(@Nullable UUID broker, Runnable turn) {
        Optional<UUID> owner = Optional.ofNullable(broker);
        if (!begin(owner)) {
            return RETRY;
        }
        boolean keptOthersOut;
        try {
            turn.run();
        } finally {
            keptOthersOut = end(owner);
        }
        return keptOthersOut ? RETRY.multipliedBy(2) : Duration.ZERO;
    }

    private synchronized boolean begin(Optional<UUID> owner) {
        boolean busy = contested.containsKey(owner);
        contested.put(owner, busy);
        return !busy;
    }

    private synchronized boolean end(Optional<UUID> owner) {
        return Boolean.TRUE.equals(contested.remove(owner));
    }
}
