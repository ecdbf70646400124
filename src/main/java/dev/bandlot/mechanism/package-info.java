/**
 * Clears an auction: {@link dev.bandlot.mechanism.Clearing} is the way in. The packages below this one are its parts,
 * and are not for use from outside it.
 */
@NullMarked
package dev.bandlot.mechanism;

import org.jspecify.annotations.NullMarked;
