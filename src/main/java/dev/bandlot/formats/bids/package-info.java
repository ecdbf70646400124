/** Reads bids from CSV. */
@NullMarked
package dev.bandlot.formats.bids;

import org.jspecify.annotations.NullMarked;
