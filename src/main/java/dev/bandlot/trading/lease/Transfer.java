package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.NotAllowedException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The sale of a lease to another broker: offered by its holder, accepted by the buyer, and approved by the regulator. What
 * the buyer pays the seller is their own affair.
 *
 * @param revision the lease's, as it was offered. {@code site}, {@code channels} and the period are that revision's.
 * @param decidedAt when it was approved, declined, cancelled or rejected
 * @param newSite the buyer's copy of the site, once it is approved
 * @param reason why the regulator rejected it
 */
record Transfer(
        UUID id,
        State state,
        UUID leaseId,
        int revision,
        UUID marketId,
        UUID sellerId,
        UUID buyerId,
        String site,
        List<Integer> channels,
        Instant leaseStartsAt,
        Instant leaseEndsAt,
        Instant offeredAt,
        @Nullable Instant acceptedAt,
        @Nullable Instant decidedAt,
        @Nullable String newSite,
        @Nullable String reason) {

    /** The names are stored, so they never change. */
    enum State {
        OFFERED,
        ACCEPTED,
        APPROVED,
        DECLINED,
        CANCELLED,
        REJECTED,
        /** The lease changed or ended while it was open. */
        VOID
    }

    /** Refuses a broker that is neither its seller nor its buyer. */
    Transfer requireVisibleTo(Caller caller) {
        if (!caller.seesAffairsOf(sellerId) && !caller.seesAffairsOf(buyerId)) {
            throw new NotAllowedException("This transfer is between other brokers.");
        }
        return this;
    }

    Transfer requireIn(State... allowed) {
        if (List.of(allowed).contains(state)) {
            return this;
        }
        String sentence = switch (state) {
            case OFFERED -> "The buyer has not accepted the transfer yet.";
            case VOID ->
                "The lease has changed or ended since it was offered, so the offer is void. Its holder can make a new one.";
            default -> "The transfer has been " + Names.of(state) + " already.";
        };
        throw new ConflictException(sentence, ErrorCode.of("transfer-state").with("state", Names.of(state)));
    }
}
