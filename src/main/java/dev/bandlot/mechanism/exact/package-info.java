/**
 * Winner determination: the most valuable feasible allocation of a tile, with and without each payer. VCG and {@code auto}
 * both use it.
 *
 * <p>{@link dev.bandlot.mechanism.exact.TileOptima} splits a tile into independent subproblems. For each, one branch and cut
 * on the set-packing model first tries the optimum and all the payers' optima together. What that leaves unproved goes to the
 * {@link dev.bandlot.mechanism.exact.Portfolio}, which runs in turn those of these methods that suit the bids:
 *
 * <ol>
 *   <li>the flows of {@code mechanism.ordered} alone, if the range is ordered;
 *   <li>nested knapsacks, where all sites meet and only count their channels;
 *   <li>a greedy allocation;
 *   <li>under a cap, the methods below without it, for a bound and a start, and then only CP-SAT and annealing;
 *   <li>graph multicolouring, where most bids only count their channels;
 *   <li>branch and cut, where the offers are few enough to list;
 *   <li>column generation on the clique LP with reduced-cost fixing, in a crowd where few can win;
 *   <li>a Lagrangian or Sinkhorn bound with large-neighbourhood search or simulated annealing, for the rest and for
 *       what branch and cut leaves;
 *   <li>an integer program for SCIP or CP-SAT.
 * </ol>
 *
 * <p>Guarantee: each method only raises the best feasible allocation or lowers a proved bound, both kept in {@link
 * dev.bandlot.mechanism.exact.PrimalDualBounds}, so the optimum always lies between the two. {@link
 * dev.bandlot.mechanism.exact.Vcg} fails unless they meet. Cost: the problem is NP-hard, so each method stops when its
 * allowance of counted steps is spent.
 */
@NullMarked
package dev.bandlot.mechanism.exact;

import org.jspecify.annotations.NullMarked;
