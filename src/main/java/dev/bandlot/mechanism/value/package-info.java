/**
 * Bids and results as the solvers see them.
 *
 * <p>A {@link Valuation} is one site's bid, restricted to the bundles that it may win, and answers queries with
 * {@link Offer}s. {@link ListedValuation} implements it for XOR bids, and {@link CompactValuation} for by-count and
 * additive bids, whose bundles can be too many to list. A solver's result for a tile is an {@link Optimum}, whose
 * winners are {@link TicketedOffer}s.
 */
@NullMarked
package dev.bandlot.mechanism.value;

import org.jspecify.annotations.NullMarked;
