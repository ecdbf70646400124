/** A round's states, its opening, and the documents that it leaves. */
@NullMarked
package dev.bandlot.trading.round;

import org.jspecify.annotations.NullMarked;
