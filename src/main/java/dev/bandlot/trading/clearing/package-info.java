/** Takes a round from its close to its outcome: freezes it, solves it and publishes it. */
@NullMarked
package dev.bandlot.trading.clearing;

import org.jspecify.annotations.NullMarked;
