/**
 * Winner determination over an ordered range, which {@link dev.bandlot.mechanism.tile.OrderedRange} makes for a few networks
 * that bid by count. {@link dev.bandlot.mechanism.ordered.OrderedSolver} runs these in turn, until one proves the optimum:
 *
 * <ol>
 *   <li>a minimum-cost circulation for the bids' concave envelopes, by OR-Tools;
 *   <li>a greedy filling of the channels that this leaves idle;
 *   <li>tree-reweighted message passing, with a rounding after every few passes.
 * </ol>
 *
 * <p>Guarantee: concave bids are solved exactly by the first, in polynomial time. For other bids the problem is NP-hard; each
 * allocation lies in the range and each bound is proved, and the search stops when its work is spent or its bound stalls.
 */
@NullMarked
package dev.bandlot.mechanism.ordered;

import org.jspecify.annotations.NullMarked;
