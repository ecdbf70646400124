/**
 * Sealed bids and standing bids, and their receipts.
 *
 * <p>{@link Bidding} places a bid: {@link BidderLookup} loads the site, {@link BidChecks} validates the bid,
 * {@link Bids} encrypts and stores it, and the broker gets a signed receipt. {@link Withdrawals} takes bids back.
 * {@link BidLimits} holds the size of each broker's bids to its part of the {@link BidShares}, and {@link BidLog} bounds
 * its entries in the audit log.
 * {@link StandingBidding} copies the bids kept in {@link StandingBids} into each round that opens.
 *
 * <p>Where a round requires credit, {@link Exposures} holds each broker's bids to its earmark, and {@link
 * StandingBidCover} decides which standing bids enter as it opens.
 *
 * <p>{@link BidGuard} and {@link LeaseGuard} refuse changes to a site that would invalidate its bid or lease.
 * {@link BidSeal} hides audit entries about bids until the round has closed.
 */
@NullMarked
package dev.bandlot.trading.bidding;

import org.jspecify.annotations.NullMarked;
