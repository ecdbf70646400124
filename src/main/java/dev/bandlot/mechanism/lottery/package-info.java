/**
 * The Lavi–Swamy mechanism: it finds the best lottery in a range that is fixed before any bid is read, and the marginal
 * welfare of each payer over the same range, from which VCG prices follow. That makes it truthful in expectation. "The
 * paper" is Hoefer, Kesselheim and Vöcking, <i>Approximation Algorithms for Secondary Spectrum Auctions</i>.
 *
 * <p>For each tile, {@link LaviSwamy} runs these steps:
 *
 * <ol>
 *   <li><b>Build the range</b> from the tile alone. {@link PaperRange} is the paper's LP scaled down by α, which needs
 *       ρ from {@link InductiveIndependence}. {@link TightRange} needs no scaling. Each gives its constraints as a
 *       {@link Polytope}.
 *   <li><b>Optimise.</b> {@link RangeProgram} solves the LP by {@link RowAndColumnGeneration} on a
 *       {@link RestrictedMaster}. Columns are priced by demand queries, and {@link BundleMixture} removes the symmetry
 *       among channels.
 *   <li><b>Price.</b> {@link RangeProgram#marginal} re-solves from the optimal basis with one payer's columns fixed at
 *       0.
 *   <li><b>Decompose</b> the optimum into feasible allocations, one for each ticket. The tight range uses
 *       {@link FirstFitDecomposition}. The paper's uses {@link ConvexDecomposition}, with {@link DerandomisedRounding}
 *       as its oracle.
 * </ol>
 *
 * <p>Every LP optimum is certified, and a solve that runs out of work fails the round. Expected welfare is at least 1/α
 * of the optimum of the paper's LP, under either range. The cost is one LP solve for each range that is needed, and at
 * most one warm-started re-solve of it for each payer; the re-solves usually dominate. {@link PolytopeMembership}
 * serves verification only.
 *
 * <p>In names, a <em>share</em> is a column of the LP: the probability that one site wins one bundle, or one mixture of
 * bundles. A <em>quota</em> ({@link TicketQuota}) is such a probability in whole tickets. The <em>load</em> on a site's
 * channel is the probability, or the expected weight, of the earlier sites' channels that conflict with it.
 */
@NullMarked
package dev.bandlot.mechanism.lottery;

import org.jspecify.annotations.NullMarked;
