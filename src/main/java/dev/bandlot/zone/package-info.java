/** Primary users' protection zones, which bar the sites that reach into them from some channels. */
@NullMarked
package dev.bandlot.zone;

import org.jspecify.annotations.NullMarked;
