/** Reads bids from CSV and workbooks. */
@NullMarked
package dev.bandlot.formats.bids;

import org.jspecify.annotations.NullMarked;
