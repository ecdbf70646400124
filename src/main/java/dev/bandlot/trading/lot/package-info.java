/** The lots of a market: areas that the regulator defines, and that brokers place their sites on. */
@NullMarked
package dev.bandlot.trading.lot;

import org.jspecify.annotations.NullMarked;
