package dev.bandlot.trading.bidding;

import dev.bandlot.trading.round.RoundTimes;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A lease that has not ended, or a bid in a closed round that may yet award one.
 *
 * @param channels null while the round is undecided, and the site may win any
 */
public record LeaseClaim(
        long siteKey,
        String site,
        UUID round,
        Instant startsAt,
        Instant endsAt,
        @Nullable List<Integer> channels) {

    public boolean isLease() {
        return channels != null;
    }

    /** A round without a lease period overlaps every claim. */
    public boolean overlaps(RoundTimes round) {
        Instant start = round.leaseStartsAt();
        Instant end = round.leaseEndsAt();
        return start == null || end == null || (startsAt.isBefore(end) && start.isBefore(endsAt));
    }

    boolean overlaps(LeaseClaim other) {
        return startsAt.isBefore(other.endsAt) && other.startsAt.isBefore(endsAt);
    }
}
