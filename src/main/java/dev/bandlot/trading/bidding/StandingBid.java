package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.trading.market.RegisteredSite;
import java.time.Instant;

/**
 * A site's bid for every round, decrypted.
 *
 * @param writtenAt when its broker sent it
 */
record StandingBid(RegisteredSite site, Bid bid, Instant writtenAt) {}
