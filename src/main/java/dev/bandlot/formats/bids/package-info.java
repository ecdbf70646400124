/** Reads bids from CSV and workbooks. {@link BidFiles} is the entry point, and {@link Amounts} parses the money. */
@NullMarked
package dev.bandlot.formats.bids;

import org.jspecify.annotations.NullMarked;
