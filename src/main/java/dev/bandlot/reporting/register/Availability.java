package dev.bandlot.reporting.register;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is free at a point or on a lot. It follows from leases, zones and lots alone. docs/register.md defines each state.
 *
 * @param free the channels whose state is {@code free}
 * @param leases the first hundred of those that cover the place, now or ahead, of {@code leaseCount}
 * @param zones likewise
 * @param lots likewise, those that hold the point
 */
record Availability(
        List<Integer> free,
        List<Channel> channels,
        int leaseCount,
        List<PublicLease> leases,
        int zoneCount,
        List<Zone> zones,
        List<Lot> lots) {

    /** Where several hold, the first counts. */
    enum State {
        LEASED,
        PROTECTED,
        OUTSIDE,
        UNKNOWN,
        FREE
    }

    /**
     * @param until when the last lease or zone that holds it now ends, or those that follow on without a gap; for a free
     *     channel, when the first begins. Null if no such time is known
     */
    record Channel(int channel, State state, @Nullable Instant until) {}

    record Zone(
            String name,
            List<Integer> channels,
            @Nullable Instant from,
            @Nullable Instant until) {}

    record Lot(String id, @Nullable String name) {}
}
