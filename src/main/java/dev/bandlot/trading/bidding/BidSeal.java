package dev.bandlot.trading.bidding;

import dev.bandlot.platform.audit.AuditSeal;
import dev.bandlot.trading.round.Rounds;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Keeps the audit log from telling who bids in a round that has not closed. */
@Component
class BidSeal implements AuditSeal {

    /** The database's function {@code store_bids} writes this one. */
    private static final String PLACED = "bids-placed";

    static final String WITHDRAWN = "bid-withdrawn";
    static final String COUNTED = "bid-changes-counted";
    static final String STANDING_COUNTED = "standing-bid-changes-counted";
    static final String STANDING_PLACED = "standing-bids-placed";
    static final String STANDING_WITHDRAWN = "standing-bid-withdrawn";

    private final Rounds rounds;

    BidSeal(Rounds rounds) {
        this.rounds = rounds;
    }

    /**
     * An entry about a bid is hidden until its round closes. An entry about a standing bid is hidden until the market's
     * next round has closed, along with every round that was open at that close.
     */
    @Override
    public Optional<Long> sealedAfter(String action, UUID subject) {
        return switch (action) {
            case PLACED, WITHDRAWN, COUNTED ->
                rounds.require(subject).closing().isPresent() ? Optional.empty() : Optional.of(0L);
            case STANDING_PLACED, STANDING_WITHDRAWN, STANDING_COUNTED ->
                Optional.of(rounds.findLastEntryBeforeOpenRounds(subject).orElse(0L));
            default -> Optional.empty();
        };
    }
}
