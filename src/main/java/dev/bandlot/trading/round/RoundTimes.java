package dev.bandlot.trading.round;

import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.Warnings;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When a round takes bids, and for when it sells the channels. Periods include their start and exclude their end.
 *
 * @param leaseStartsAt null, with {@code leaseEndsAt}, if the awards bind no later round
 */
@Embeddable
public record RoundTimes(
        Instant opensAt,
        Instant closesAt,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt) {

    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    /** Whether it sells channels for some of this period. Without a lease period it overlaps all. */
    public boolean overlaps(Instant startsAt, Instant endsAt) {
        return leaseStartsAt == null
                || leaseEndsAt == null
                || (startsAt.isBefore(leaseEndsAt) && leaseStartsAt.isBefore(endsAt));
    }

    /** Fills in the defaults of a request, and refuses times that are out of order. */
    static RoundTimes requested(
            @Nullable Instant opensAt,
            Instant closesAt,
            @Nullable Instant leaseStartsAt,
            @Nullable Instant leaseEndsAt,
            Instant now) {
        Instant opens = opensAt == null || opensAt.isBefore(now) ? now : opensAt;
        Problems problems = new Problems();
        requireAfter(closesAt, opens, opens.equals(now) ? "in the future" : "after opensAt", problems.at("closesAt"));
        if (leaseEndsAt == null) {
            if (leaseStartsAt != null) {
                problems.add("leaseEndsAt", "is required with leaseStartsAt");
            }
            problems.throwIfAny();
            return new RoundTimes(stored(opens), stored(closesAt), null, null);
        }
        Instant leaseStarts = Objects.requireNonNullElse(leaseStartsAt, closesAt);
        requireAfter(leaseStarts, Instant.EPOCH, "after 1970", problems.at("leaseStartsAt"));
        boolean startsLater = leaseStarts.isAfter(closesAt);
        requireAfter(
                leaseEndsAt,
                startsLater ? leaseStarts : closesAt,
                startsLater ? "after leaseStartsAt" : "after closesAt",
                problems.at("leaseEndsAt"));
        problems.throwIfAny();
        return new RoundTimes(stored(opens), stored(closesAt), stored(leaseStarts), stored(leaseEndsAt));
    }

    /** The lease period stays, since it is what the bids so far were made for. */
    RoundTimes closingAt(Instant later) {
        Problems problems = new Problems();
        requireAfter(stored(later), closesAt, "later than the present one, " + closesAt, problems.at("closesAt"));
        if (leaseEndsAt != null && !later.isBefore(leaseEndsAt)) {
            problems.add("closesAt", "must be before the lease period ends, at " + leaseEndsAt);
        }
        problems.throwIfAny();
        return new RoundTimes(opensAt, stored(later), leaseStartsAt, leaseEndsAt);
    }

    void warnOfEarlyLease(Warnings warnings) {
        if (leaseStartsAt != null && leaseStartsAt.isBefore(closesAt)) {
            warnings.add("leaseStartsAt, " + leaseStartsAt + ", lies before the round closes, so winners pay for time"
                    + " that has passed by then.");
        }
    }

    private static void requireAfter(Instant time, Instant earlier, String inWords, Problems problems) {
        if (!time.isAfter(earlier)) {
            problems.add("must be " + inWords);
        } else if (!time.isBefore(LATEST)) {
            problems.add("must be before the year 9999");
        }
    }

    private static Instant stored(Instant time) {
        return time.truncatedTo(ChronoUnit.MICROS);
    }
}
