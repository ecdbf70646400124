/** Turns the files of other auction and graph tools into auctions. */
@NullMarked
package dev.bandlot.formats.convert;

import org.jspecify.annotations.NullMarked;
