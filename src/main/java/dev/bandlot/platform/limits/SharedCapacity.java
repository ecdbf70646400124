package dev.bandlot.platform.limits;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;

/** A fixed amount of something, of which each client may hold only a share. It never makes a client wait. */
final class SharedCapacity {
    private final long total;
    private final LongUnaryOperator share;
    private final Map<Object, Long> held = new HashMap<>();
    private long used;

    /** @param share the most that one client may hold, given how much the other clients leave */
    SharedCapacity(long total, LongUnaryOperator share) {
        this.total = total;
        this.share = share;
    }

    /**
     * Lets a client hold half of what the others leave, rounded up. So one alone gets half, and even several leave
     * room for a newcomer. Network switches share their buffers by this rule, under the name "dynamic threshold".
     */
    static SharedCapacity byHalves(long total) {
        return new SharedCapacity(total, left -> (left + 1) / 2);
    }

    /** Takes the whole amount, or else nothing. */
    synchronized boolean tryTake(Object client, long amount) {
        if (heldBy(client) + amount > shareOf(client)) {
            return false;
        }
        held.merge(client, amount, Long::sum);
        used += amount;
        return true;
    }

    synchronized void giveBack(Object client, long amount) {
        held.computeIfPresent(client, (unused, before) -> before == amount ? null : before - amount);
        used -= amount;
    }

    /** The most that the client may hold just now. */
    synchronized long shareOf(Object client) {
        return share.applyAsLong(total - used + heldBy(client));
    }

    private long heldBy(Object client) {
        return held.getOrDefault(client, 0L);
    }
}
