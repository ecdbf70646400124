package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.verification.Drop;
import dev.bandlot.verification.SaltedBid;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A site's latest bid in a round, decrypted.
 *
 * @param writtenAt when its broker sent it, which for a standing bid is before the round accepted it
 * @param drop why it takes no part, if the regulator has kept it out
 */
public record StoredBid(
        long siteKey,
        SaltedBid salted,
        byte[] hash,
        Instant writtenAt,
        Instant acceptedAt,
        @Nullable Drop drop) {

    public Bid bid() {
        return salted.bid();
    }
}
