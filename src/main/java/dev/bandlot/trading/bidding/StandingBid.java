package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.trading.market.RegisteredSite;
import java.time.Instant;

/**
 * A site's bid for every round, decrypted.
 *
 * @param writtenAt when its broker sent it
 * @param scheduledOnly whether it keeps out of rounds that the regulator makes by hand
 */
record StandingBid(RegisteredSite site, Bid bid, Instant writtenAt, boolean scheduledOnly) {}
