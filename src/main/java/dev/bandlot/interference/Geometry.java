package dev.bandlot.interference;

import dev.bandlot.auction.Position;

/** True distances between positions. */
public final class Geometry {

    private Geometry() {}

    /** In metres: the geodesic on WGS84, or the straight line on a plane. */
    public static double distance(Position from, Position to) {
        return Place.of(from).exactDistanceTo(Place.of(to));
    }
}
