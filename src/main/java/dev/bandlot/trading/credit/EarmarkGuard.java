package dev.bandlot.trading.credit;

import dev.bandlot.platform.domain.Caller;
import java.util.Optional;
import java.util.UUID;

/** Knows the bids that an earmark covers. It is called only for the broker itself, in an open round, and with the broker's turn held. */
public interface EarmarkGuard {

    /** The most that the broker's bids in the round could cost. Empty if its key may not read all of them. */
    Optional<Long> exposureOf(Caller broker, UUID round);

    /** Refuses an earmark that would not cover the broker's bids, and any at all if its key may not read them. */
    void requireCovered(Caller broker, UUID round, long earmark);
}
