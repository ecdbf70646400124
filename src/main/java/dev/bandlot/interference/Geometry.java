package dev.bandlot.interference;

import dev.bandlot.auction.Position;
import dev.bandlot.interference.geometry.CartesianPoint;

/** True distances between positions. */
public final class Geometry {

    private Geometry() {}

    /** In metres: the geodesic on WGS84, or the straight line on a plane. */
    public static double distance(Position from, Position to) {
        return CartesianPoint.of(from).exactDistanceTo(CartesianPoint.of(to));
    }
}
