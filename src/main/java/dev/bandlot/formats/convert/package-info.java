/** Turns the files of other auction and graph tools, and those that the service takes, into auctions. */
@NullMarked
package dev.bandlot.formats.convert;

import org.jspecify.annotations.NullMarked;
