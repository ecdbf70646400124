/**
 * The interference models, and the network of conflicts and weights that a model yields for a set of sites. Nothing
 * here sees a bid.
 *
 * <h2>Models</h2>
 *
 * <p>A {@link Model} is a record of a market's parameters, and {@link Models} lists the models by name.
 *
 * <ul>
 *   <li>Binary, between transmitters: {@link Disk}, {@link Distance2Disk} and {@link Complete}.
 *   <li>Binary, between links: {@link Protocol}, {@link Ieee80211} and {@link Distance2Matching}.
 *   <li>Binary, from listed pairs: {@link Graph} and {@link Distance2Civilized}.
 *   <li>Additive: {@link WeightedGraph}, and {@link Sinr}, whose weights are a {@link SinrField} or, if the auction
 *       chooses the powers, a {@link PowerControl}.
 *   <li>Combinations of other models: {@link PerChannel} and {@link AdjacentChannel}.
 * </ul>
 *
 * <h2>The network</h2>
 *
 * <p>{@link Network#of} numbers the sites and channels ({@link Layout}, {@link Channels}, {@link ChannelSet}) and has
 * the model describe its interference to a {@link NetworkBuilder}. The resulting {@link Network} holds a
 * {@link ConflictGraph}, with a {@link ChannelRule} on each edge, and {@link Weights} for each channel with additive
 * interference. The mechanisms read the network, and need not know the model. {@link Occupancy} tracks who holds which
 * channels during a clearing, and {@link SiteMap} answers questions about a market by site id.
 *
 * <h2>Geometry</h2>
 *
 * <p>{@link Reach} is the area that a site or a zone covers, {@link ReachIndex} a spatial index of reaches, and
 * {@link Region} an area that reaches must stay inside. {@link Geometry} measures distances, and {@link FlatMap}
 * prepares areas for GeoJSON. The algorithms behind them are in the subpackage {@code geometry}.
 *
 * <h2>Adding a model</h2>
 *
 * <p>A new model is a record in this package, with an entry in {@link Models#BY_NAME}. It implements
 * {@link PairwiseModel} if it only says which pairs of sites conflict, as {@link Protocol} does, and otherwise
 * {@link Model}, as {@link WeightedGraph} does. Its arithmetic must give the same bits on every platform (use
 * {@link StrictMath}), since rounds are verified on other machines.
 */
@NullMarked
package dev.bandlot.interference;

import org.jspecify.annotations.NullMarked;
