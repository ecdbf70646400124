/** Clears one auction under each mechanism, side by side. */
@NullMarked
package dev.bandlot.study.comparison;

import org.jspecify.annotations.NullMarked;
