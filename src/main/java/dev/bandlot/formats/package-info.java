/**
 * Reads and writes files. {@link AuctionJson} and {@link OutcomeJson} handle Bandlot's own, with the codecs in
 * {@code json}.
 *
 * <p>A user's file passes through three layers. {@code upload} unpacks it and detects its format and encoding.
 * {@code table} turns it into rows with named fields, with {@code geo} for files of shapes and {@code places} for
 * positions. {@code sites}, {@code bids}, {@code zones} and {@code licences} then make records of the rows. {@code convert}
 * makes whole auctions from files.
 */
@NullMarked
package dev.bandlot.formats;

import org.jspecify.annotations.NullMarked;
