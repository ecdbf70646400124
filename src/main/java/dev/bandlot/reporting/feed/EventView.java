package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Notice;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event as one key may see it.
 *
 * @param id grows in the order in which events become visible; give the last one seen as {@code after} to resume
 * @param roundId the nil UUID, all zeros, if it concerns no round; likewise {@code marketId}
 * @param changedSites those of the sites for which only a change was decided
 * @param leaseId if it is about just one lease
 */
record EventView(
        long id,
        Notice.Type type,
        UUID roundId,
        UUID marketId,
        Instant at,
        @Nullable UUID brokerId,
        @Nullable List<String> sites,
        @Nullable List<String> changedSites,
        @Nullable String reason,
        @Nullable UUID leaseId) {}
