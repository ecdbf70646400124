package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.verification.Drop;
import dev.bandlot.verification.SaltedBid;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A site's latest bid in a round, decrypted.
 *
 * @param keyGeneration that of the key which wrote it, or wrote the standing bid that it copies
 * @param drop why it takes no part, if the regulator has kept it out
 */
public record StoredBid(
        long siteKey,
        SaltedBid salted,
        byte[] hash,
        int keyGeneration,
        Instant acceptedAt,
        @Nullable Drop drop) {

    public Bid bid() {
        return salted.bid();
    }
}
