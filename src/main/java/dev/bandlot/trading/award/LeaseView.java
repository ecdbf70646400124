package dev.bandlot.trading.award;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A lease as it is now.
 *
 * @param roundId null if it was imported
 * @param value null, with {@code payment}, unless the caller is the regulator or the broker that won it. A buyer never
 *     learns what the seller bid.
 * @param returnedAt when it ended, if that was early
 * @param removalReason why the regulator ended it; hidden from rivals
 */
public record LeaseView(
        UUID id,
        UUID marketId,
        @Nullable UUID roundId,
        String site,
        UUID brokerId,
        List<Integer> channels,
        @Nullable List<Double> powersDbm,
        @Nullable Long value,
        @Nullable Long payment,
        Instant leaseStartsAt,
        Instant leaseEndsAt,
        Lease.Status status,
        int revision,
        @Nullable Instant returnedAt,
        @Nullable String removalReason) {

    /** Clients of the first release expect a round in every lease of a market's list. */
    private static final UUID NO_ROUND = new UUID(0, 0);

    AwardView asAward() {
        return new AwardView(
                id,
                Objects.requireNonNullElse(roundId, NO_ROUND),
                site,
                brokerId,
                channels,
                powersDbm,
                value,
                payment,
                leaseStartsAt,
                leaseEndsAt,
                returnedAt,
                removalReason);
    }
}
