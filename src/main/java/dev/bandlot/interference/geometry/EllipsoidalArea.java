package dev.bandlot.interference.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * Areas on WGS84 in square metres. GeographicLib's polygons have geodesic edges, where ours are straight in longitude and
 * latitude as in GeoJSON.
 */
public final class EllipsoidalArea {
    private EllipsoidalArea() {}

    /** Of a polygon in degrees, with the longitude as x. */
    public static double of(Polygon polygon) {
        double area = ofRing(polygon.getExteriorRing().getCoordinates());
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            area -= ofRing(polygon.getInteriorRingN(i).getCoordinates());
        }
        return Math.max(0, area);
    }

    /** Of a roundish shape that has this area on the {@link AzimuthalPlane} about its centre, which overstates it a little. */
    public static double ofCap(double flatArea) {
        return flatArea * (1 - flatArea / (12 * Math.PI * CartesianPoint.MEAN_RADIUS * CartesianPoint.MEAN_RADIUS));
    }

    /** Green's theorem, with Simpson's rule on pieces of an edge that span at most a degree of latitude. */
    private static double ofRing(Coordinate[] ring) {
        double area = 0;
        for (int i = 1; i < ring.length; i++) {
            double rise = ring[i].y - ring[i - 1].y;
            int steps = 2 + 2 * (int) Math.abs(rise);
            double sum = 0;
            for (int step = 0; step <= steps; step++) {
                int weight = step == 0 || step == steps ? 1 : 2 + 2 * (step % 2);
                sum += weight * fromEquator(ring[i - 1].y + rise * step / steps);
            }
            area += Math.toRadians(ring[i].x - ring[i - 1].x) * sum / (3 * steps);
        }
        return Math.abs(area);
    }

    /** The area between the equator and a parallel, for each radian of longitude, as a series in the eccentricity. */
    private static double fromEquator(double latitude) {
        double sine = StrictMath.sin(Math.toRadians(latitude));
        double small = CartesianPoint.ECCENTRICITY_SQUARED * sine * sine;
        return CartesianPoint.EQUATORIAL_RADIUS
                * CartesianPoint.EQUATORIAL_RADIUS
                * (1 - CartesianPoint.ECCENTRICITY_SQUARED)
                * sine
                * (1 + small * (2.0 / 3 + small * (3.0 / 5 + small * 4 / 7)));
    }
}
