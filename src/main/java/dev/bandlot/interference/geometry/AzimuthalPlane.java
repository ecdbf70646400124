package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * The azimuthal equidistant projection of WGS84 about one place: a plane in metres east and north, on which every point
 * lies at its geodesic distance and true bearing from that place. About a planar position it only moves the origin, and
 * north is the y axis.
 *
 * <p>Within {@link #SERIES_REACH} it uses the Taylor series of a geodesic in the two principal curvatures. That is right
 * to a centimetre, far faster than the exact solution, and needs only arithmetic, so every platform gives the
 * same bits.
 */
public final class AzimuthalPlane {
    private static final double SERIES_REACH = 120_000;

    /** A point of the plane, in metres. */
    public record Offset(double east, double north) {}

    private record Vector(double x, double y, double z) {}

    private final CartesianPoint centre;
    private final double sinLat;
    private final double cosLat;
    private final double sinLon;
    private final double cosLon;
    private final double northCurvature;
    private final double eastCurvature;

    public AzimuthalPlane(Position position) {
        centre = CartesianPoint.of(position);
        // At this latitude and longitude, east is the x axis and north the y axis.
        Position.Geographic place =
                position instanceof Position.Geographic given ? given : new Position.Geographic(90, -90);
        boolean flat = centre.isPlanar();
        sinLat = StrictMath.sin(Math.toRadians(place.lat()));
        cosLat = flat ? 0 : StrictMath.cos(Math.toRadians(place.lat()));
        sinLon = StrictMath.sin(Math.toRadians(place.lon()));
        cosLon = flat ? 0 : StrictMath.cos(Math.toRadians(place.lon()));
        double squared = 1 - CartesianPoint.ECCENTRICITY_SQUARED * sinLat * sinLat;
        eastCurvature = flat ? 0 : Math.sqrt(squared) / CartesianPoint.EQUATORIAL_RADIUS;
        northCurvature = eastCurvature * squared / (1 - CartesianPoint.ECCENTRICITY_SQUARED);
    }

    public CartesianPoint centre() {
        return centre;
    }

    /** The latitude and longitude of a point of this plane, which must be on the earth. */
    public Position.Geographic placeOf(double east, double north) {
        Position.Geographic from = (Position.Geographic) centre.position();
        if (east == 0 && north == 0) {
            return from;
        } else if (isBeyondSeries(east, north, 0)) {
            double bearing = Math.toDegrees(StrictMath.atan2(east, north));
            GeodesicData end =
                    Geodesic.WGS84.Direct(from.lat(), from.lon(), bearing, Math.sqrt(east * east + north * north));
            return new Position.Geographic(end.lat2, end.lon2);
        }
        Vector point = inSpace(east, north);
        double fromAxis = Math.sqrt(point.x * point.x + point.y * point.y);
        return new Position.Geographic(
                Math.toDegrees(StrictMath.atan2(point.z, (1 - CartesianPoint.ECCENTRICITY_SQUARED) * fromAxis)),
                Math.toDegrees(StrictMath.atan2(point.y, point.x)));
    }

    /** Where a point of another plane lies on this one. */
    public Offset project(AzimuthalPlane from, double east, double north) {
        Vector point = from.inSpace(east, north);
        double x = point.x - centre.x();
        double y = point.y - centre.y();
        double z = point.z - centre.z();
        if (isBeyondSeries(east, north, 0) || isBeyondSeries(x, y, z)) {
            return exactly(from.placeOf(east, north));
        }
        return unrolled(y * cosLon - x * sinLon, z * cosLat - (x * cosLon + y * sinLon) * sinLat);
    }

    private boolean isBeyondSeries(double x, double y, double z) {
        return x * x + y * y + z * z > SERIES_REACH * SERIES_REACH && !centre.isPlanar();
    }

    /** The earth-centred coordinates of a point of this plane. */
    private Vector inSpace(double east, double north) {
        // Twice the drop of the surface below the tangent plane, to second order.
        double drop = eastCurvature * east * east + northCurvature * north * north;
        double angleSquared = drop * eastCurvature;
        double fourth = angleSquared * angleSquared / 120;
        double alongEast = east * (1 - angleSquared / 6 + fourth);
        double alongNorth = north * (1 - drop * northCurvature / 6 + fourth);
        double up = -drop / 2 * (1 - angleSquared / 12);
        double outward = up * cosLat - alongNorth * sinLat;
        return new Vector(
                centre.x() + (outward * cosLon - alongEast * sinLon),
                centre.y() + (outward * sinLon + alongEast * cosLon),
                centre.z() + (up * sinLat + alongNorth * cosLat));
    }

    /** The point whose shadow on the tangent plane lies this far east and north. */
    private Offset unrolled(double east, double north) {
        double drop = eastCurvature * east * east + northCurvature * north * north;
        double angleSquared = drop * eastCurvature;
        double fourth = 0.075 * angleSquared * angleSquared;
        return new Offset(east * (1 + angleSquared / 6 + fourth), north * (1 + drop * northCurvature / 6 + fourth));
    }

    private Offset exactly(Position.Geographic place) {
        Position.Geographic from = (Position.Geographic) centre.position();
        GeodesicData path = Geodesic.WGS84.Inverse(from.lat(), from.lon(), place.lat(), place.lon());
        double bearing = Math.toRadians(path.azi1);
        return new Offset(path.s12 * StrictMath.sin(bearing), path.s12 * StrictMath.cos(bearing));
    }
}
