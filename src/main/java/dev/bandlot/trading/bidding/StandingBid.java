package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.trading.market.RegisteredSite;

/**
 * A site's bid for every round, decrypted.
 *
 * @param keyGeneration that of the key which wrote it
 * @param scheduledOnly whether it keeps out of rounds that the regulator makes by hand
 */
record StandingBid(RegisteredSite site, Bid bid, int keyGeneration, boolean scheduledOnly) {}
