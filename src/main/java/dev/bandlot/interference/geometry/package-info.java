/**
 * Computational geometry on the WGS84 ellipsoid, for the interference models. Positions become earth-centred Cartesian
 * points, so neither the poles nor the antimeridian are special. A k-d tree finds near points, and strip trees (Ballard,
 * 1981) decide whether two buffered shapes intersect. It is not part of the library: its classes are public only for
 * {@code dev.bandlot.interference}.
 */
@NullMarked
package dev.bandlot.interference.geometry;

import org.jspecify.annotations.NullMarked;
