/** Primary users' protection zones, which bar the sites that reach into them from some channels. */
@NullMarked
package dev.bandlot.trading.zone;

import org.jspecify.annotations.NullMarked;
