/** Who disturbs whom: the interference models, and the {@link dev.bandlot.interference.Network} that each yields. */
@NullMarked
package dev.bandlot.interference;

import org.jspecify.annotations.NullMarked;
