/** Clears one auction under each mechanism, side by side. */
@NullMarked
package dev.bandlot.comparison;

import org.jspecify.annotations.NullMarked;
