/**
 * Graph multicolouring, for bids that value only how many channels a site gets, its <em>count</em>. When channels are
 * interchangeable, a program with a variable for each site and channel has too many symmetric solutions for branch and
 * bound. These classes bound the optimum over the counts, and then look for a colouring that has those counts.
 *
 * <p>{@link MulticolouringSolver} runs these steps on a {@link MulticolouringProblem}, and stops as soon as a colouring
 * meets the bound:
 *
 * <ol>
 *   <li>Solve the LP of the {@link CountRelaxation} by cutting planes. It starts with clique inequalities, from an edge
 *       clique cover or, for many contiguous bundles, from the {@link CountCliqueBound}.
 *       {@link CountInequalitySeparator} adds cuts from the {@link FractionalColouring} of small subgraphs.
 *   <li>On graphs of up to 150 sites: try briefly to colour the rounded counts, solve the relaxation in integers, and
 *       if a gap remains and the graph is small and dense, solve the exact {@link IndependentSetProgram}.
 *   <li>Run {@link ColouringLocalSearch}, tabu search and then simulated annealing, for longer.
 * </ol>
 *
 * <p>For contiguous bundles the caller, {@code exact.MulticolouringSearch}, anneals whole offers in place
 * of the local search. Where values are proportional to the width, {@link ResidueClassBound} gives a stronger
 * bound before step 1.
 *
 * <p>Every colouring is proper and every bound is valid, wherever the work runs out. The problem is NP-hard, so the two
 * need not meet. The LP has a column for each site and count, not for each channel. The integer programs take
 * exponential time at worst, and only they and the LP's fallback use native code.
 */
@NullMarked
package dev.bandlot.mechanism.count;

import org.jspecify.annotations.NullMarked;
