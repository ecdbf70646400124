/**
 * Works out how far a transmitter's signal reaches. It lies outside the core: an auction holds the resulting contours,
 * so clearing and verifying need no terrain.
 *
 * <p>{@link ContourCalculator} gives a transmitter its {@link Coverage} under the settings {@link Propagation}, on a
 * {@link Terrain} made of {@link ElevationGrid}s. The terms of the model are in {@link LinkBudget}, and its diffraction
 * loss is {@link DeltaBullington}. {@link AggregateInterference} applies the same model to a round's result.
 */
@NullMarked
package dev.bandlot.propagation;

import org.jspecify.annotations.NullMarked;
