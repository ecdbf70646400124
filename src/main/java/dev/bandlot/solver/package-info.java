/** Linear and integer optimisation, knowing nothing of auctions. Only this package touches OR-Tools. */
@NullMarked
package dev.bandlot.solver;

import org.jspecify.annotations.NullMarked;
