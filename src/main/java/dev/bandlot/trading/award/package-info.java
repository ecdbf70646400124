/** What sites won in published rounds, and the leases that they hold. */
@NullMarked
package dev.bandlot.trading.award;

import org.jspecify.annotations.NullMarked;
