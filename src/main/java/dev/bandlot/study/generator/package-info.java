/**
 * Generates realistic auctions from a seed, for demonstrations, benchmarks and tests. A {@link Town} combines a
 * {@link Placement} of sites with a {@link Demand} for their bids.
 */
@NullMarked
package dev.bandlot.study.generator;

import org.jspecify.annotations.NullMarked;
