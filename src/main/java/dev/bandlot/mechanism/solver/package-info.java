/** Linear and integer optimisation, knowing nothing of auctions. Only this package touches OR-Tools. */
@NullMarked
package dev.bandlot.mechanism.solver;

import org.jspecify.annotations.NullMarked;
