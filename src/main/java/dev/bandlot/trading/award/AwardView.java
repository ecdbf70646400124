package dev.bandlot.trading.award;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Channels that a site won. With a lease period it begins a lease, whose later changes it does not show.
 *
 * @param id that lease's
 * @param value null, with {@code payment}, unless the caller is the regulator or the site's broker
 * @param returnedAt when the lease ended early, unless the winner had transferred it
 * @param removalReason why the regulator removed it; hidden from rivals
 */
public record AwardView(
        @Nullable UUID id,
        UUID roundId,
        String site,
        UUID brokerId,
        List<Integer> channels,
        @Nullable List<Double> powersDbm,
        @Nullable Long value,
        @Nullable Long payment,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt,
        @Nullable Instant returnedAt,
        @Nullable String removalReason) {}
