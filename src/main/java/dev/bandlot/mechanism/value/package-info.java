/** Bids as the solvers see them: bundles worth winning, and answers to demand queries. */
@NullMarked
package dev.bandlot.mechanism.value;

import org.jspecify.annotations.NullMarked;
