package dev.bandlot.trading.bidding;

import dev.bandlot.trading.round.RoundTimes;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A lease that has not ended, or a bid in a closed round that may yet award one.
 *
 * @param round null for an imported lease
 * @param source what its kept contours are stored under: its round, or the id of an imported lease
 * @param channels null while the round is undecided, and the site may win any
 */
public record LeaseClaim(
        long siteKey,
        String site,
        @Nullable UUID round,
        UUID source,
        Instant startsAt,
        Instant endsAt,
        @Nullable List<Integer> channels) {

    public boolean isLease() {
        return channels != null;
    }

    public boolean overlaps(RoundTimes round) {
        return round.overlaps(startsAt, endsAt);
    }

    boolean overlaps(LeaseClaim other) {
        return startsAt.isBefore(other.endsAt) && other.startsAt.isBefore(endsAt);
    }
}
