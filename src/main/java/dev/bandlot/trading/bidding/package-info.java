/** Sealed bids and standing bids, and their receipts. */
@NullMarked
package dev.bandlot.trading.bidding;

import org.jspecify.annotations.NullMarked;
