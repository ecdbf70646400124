/**
 * Clears an auction, and verifies an outcome. {@link dev.bandlot.mechanism.Clearing} and {@link
 * dev.bandlot.mechanism.Verifier} are the ways in. The packages below this one are its parts, and are not for use from
 * outside it.
 *
 * <p>Every mechanism maximises declared welfare over a range that is fixed before any bid is read, and charges VCG prices
 * over the same range. A clearing takes these steps:
 *
 * <ol>
 *   <li>{@code IndexedAuction} validates the auction, and builds its interference network.
 *   <li>The package {@code tile} cuts the sites into tiles, and so fixes the range. It cannot see a bid.
 *   <li>The package {@code value} turns each bid into a valuation that answers demand queries.
 *   <li>Under {@code auto}, {@code AutoClearing} has the package {@code auto} search for the optimum and for the optimum
 *       without each broker. Otherwise {@code TileClearing} solves tile after tile, with the package {@code lottery} for
 *       Lavi–Swamy or {@code exact} for VCG, and {@code Payments} sets the prices. {@code count} and {@code solver} hold the
 *       algorithms that those use.
 *   <li>{@code UpperBound} bounds the welfare of any feasible allocation, and {@link dev.bandlot.mechanism.OutcomeCheck}
 *       checks the result with none of the solvers' code.
 * </ol>
 */
@NullMarked
package dev.bandlot.mechanism;

import org.jspecify.annotations.NullMarked;
