/** The Lavi–Swamy mechanism: the two ranges, their linear programs, and their decomposition into tickets. */
@NullMarked
package dev.bandlot.mechanism.lottery;

import org.jspecify.annotations.NullMarked;
