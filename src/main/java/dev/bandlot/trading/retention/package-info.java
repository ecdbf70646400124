/** Deletes the bids of old rounds, where the operator has set for how long they are kept. */
@NullMarked
package dev.bandlot.trading.retention;

import org.jspecify.annotations.NullMarked;
