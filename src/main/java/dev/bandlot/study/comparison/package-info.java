/** Clears one auction under each mechanism, side by side. {@link Comparison} runs one {@link Trial} for each. */
@NullMarked
package dev.bandlot.study.comparison;

import org.jspecify.annotations.NullMarked;
