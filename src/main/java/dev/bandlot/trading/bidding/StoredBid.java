package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.verification.SaltedBid;
import java.time.Instant;

/**
 * A site's latest bid in a round, decrypted.
 *
 * @param writtenAt when its broker sent it, which for a standing bid is before the round accepted it
 */
public record StoredBid(long siteKey, SaltedBid salted, byte[] hash, Instant writtenAt, Instant acceptedAt) {

    public Bid bid() {
        return salted.bid();
    }
}
