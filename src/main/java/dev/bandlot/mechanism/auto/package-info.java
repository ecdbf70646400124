/**
 * The search of the mechanism {@code auto}: VCG for brokers over whole components, or over a few fenced cuts of them.
 *
 * <p>A broker b pays W₋ᵦ − (W − V), where W is the best welfare in the range, V is b's part of it, and W₋ᵦ is the best
 * welfare in the same range with b's bids left out. {@link dev.bandlot.mechanism.tile.AutoRange} makes the range, or {@link
 * dev.bandlot.mechanism.tile.OrderedRange} where a few networks bid by count. {@link
 * dev.bandlot.mechanism.auto.AutoSearch} finds these optima tile by tile, {@link dev.bandlot.mechanism.auto.ComponentResult}
 * takes the best cut for each, and {@code AutoClearing} turns them into payments and evidence.
 *
 * <p>The work budget is divided among W and the W₋ᵦ, and within each among the tiles, by weights that read no bid. The
 * stages run in this order, each only where the earlier ones have left an optimum unproved:
 *
 * <ol>
 *   <li>One branch and cut for each tile finds W and every W₋ᵦ from a shared root relaxation. This settles most rounds.
 *   <li>The {@link dev.bandlot.mechanism.exact.Portfolio} searches for W.
 *   <li>Where W is proved, the portfolio tries to prove each W₋ᵦ from a warm start. A failed attempt's allocation is dropped.
 *   <li>Each winner's {@link dev.bandlot.mechanism.auto.FloorSearch} searches for W₋ᵦ from a cold start, reading nothing of
 *       that broker's bids.
 *   <li>Warm starts improve the winners' W₋ᵦ, with spare work, in the cuts that can still win.
 *   <li>Ties for W are broken so that sites keep their preferred channels.
 * </ol>
 *
 * <p>Guarantee: every figure is reached by an allocation in the range and lies within the published gap of its optimum; at a
 * gap of 0 the prices are exactly VCG's. Cost: winner determination is NP-hard, so the searches stop after two work budgets.
 * A broker that becomes a winner only in the last three stages gets its floor's share on top of that.
 */
@NullMarked
package dev.bandlot.mechanism.auto;

import org.jspecify.annotations.NullMarked;
