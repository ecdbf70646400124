/** Cuts a market into tiles, and describes one tile's public side. No class here can see a bid. */
@NullMarked
package dev.bandlot.mechanism.tile;

import org.jspecify.annotations.NullMarked;
