/**
 * Builds a mechanism's range: the tiles into which a market is divided, and what each tile's sites may win. No class
 * here can see a bid, which is what keeps the range independent of the bids.
 *
 * <p><b>Everything here defines a range, and so is frozen.</b> A released round's tiles and cuts must come out the same
 * for ever, or the round no longer verifies. That covers the constants, the tie-breaks and the order in which random
 * numbers are drawn. A better range is added beside these, and chosen by a round's rules.
 *
 * <p>The steps, in order:
 *
 * <ol>
 *   <li>{@link Tiling} finds the connected components by union–find. Where the rules give a tile size, it splits larger
 *       components with {@link GraphPartitioner}. Such tiles are cleared in a seeded order, each around the earlier
 *       winners, and {@link TileDependencies} says which must wait for which. This gives no welfare guarantee across
 *       tiles.
 *   <li>Under {@code auto}, {@link AutoRange} instead keeps a component whole or builds up to eight {@link Cut}s of it,
 *       with the tile size from {@link TileSizeModel}. For each cut, {@link GraphPartitioner} (agglomerative
 *       clustering, then simulated annealing) partitions the {@link AffinityGraph}, {@link VertexSeparator} (greedy
 *       vertex cover, then simulated annealing) fences out sites until no conflict joins two tiles, and
 *       {@link CrossTileInterference} reserves room for additive interference between tiles. Some cut admits each site,
 *       so under binary conflicts the range holds at least an eighth of the optimum.
 *   <li>Before that, {@link OrderedRange} takes a component in which a few networks bid by count. {@link NetworkOrder} puts
 *       them in one order, {@link SiteWindows} fits that to zones, leases and the cap, and {@link RunConstraints} writes the
 *       {@link BandOrder}: {@link DifferenceConstraints} on the start and end of each site's run of channels. It fences out no site.
 *   <li>{@link Tile} is the result that the solvers read: the sites in the order of {@link SiteOrdering}, a
 *       {@link BundleSpace} for each, their conflicts, their {@link WeightedChannels} and their {@link ChannelCap}.
 * </ol>
 *
 * <p>Partitioning and fencing are heuristics that take near-linear time in the edges. Additive interference costs time
 * quadratic in a component's sites. All randomness comes from {@link Seed}.
 */
@NullMarked
package dev.bandlot.mechanism.tile;

import org.jspecify.annotations.NullMarked;
