package dev.bandlot.interference;

import dev.bandlot.auction.Position;
import dev.bandlot.interference.geometry.AzimuthalPlane;
import dev.bandlot.interference.geometry.CartesianPoint;
import dev.bandlot.interference.geometry.Contour;
import java.util.List;

/** True distances between positions. */
public final class Geometry {

    private Geometry() {}

    /** In metres: the geodesic on WGS84, or the straight line on a plane. */
    public static double distance(Position from, Position to) {
        return CartesianPoint.of(from).exactDistanceTo(CartesianPoint.of(to));
    }

    /** Whether a point lies on or within a valid contour, whose radii are scaled by the factor. Both positions are of one kind. */
    public static boolean isWithin(Position point, Position centre, List<Double> radii, double factor) {
        return new Contour(new AzimuthalPlane(centre), radii, factor)
                .meets(new Contour(new AzimuthalPlane(point), List.of(0.0), 1));
    }
}
