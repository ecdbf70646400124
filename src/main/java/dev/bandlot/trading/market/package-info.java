/** Markets, and the sites that brokers register in them. */
@NullMarked
package dev.bandlot.trading.market;

import org.jspecify.annotations.NullMarked;
