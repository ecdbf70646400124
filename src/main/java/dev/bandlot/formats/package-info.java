/** Strict JSON for auctions, outcomes and any other record; the sub-packages read other people's files. */
@NullMarked
package dev.bandlot.formats;

import org.jspecify.annotations.NullMarked;
