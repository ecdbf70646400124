package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/**
 * A position in earth-centred Cartesian coordinates, in metres, where neither the poles nor the antimeridian are
 * special. A planar position keeps its x and y, with z = 0.
 */
public record CartesianPoint(double x, double y, double z, Position position) {

    static final double EQUATORIAL_RADIUS = 6_378_137;
    static final double ECCENTRICITY_SQUARED = 0.006_694_379_990_141_316;
    static final double MEAN_RADIUS = 6_371_009;
    /** Up to this chord length, in metres, {@link #arcOver} has a relative error of at most {@link #CHORD_ERROR}. */
    static final double CHORD_REACH = 200_000;

    private static final double CHORD_ERROR = 1e-6;

    public static CartesianPoint of(Position position) {
        if (position instanceof Position.Planar planar) {
            return new CartesianPoint(planar.x(), planar.y(), 0, position);
        }
        Position.Geographic place = (Position.Geographic) position;
        // StrictMath gives the same bits on every platform, and so the same conflicts.
        double sine = StrictMath.sin(Math.toRadians(place.lat()));
        double cosine = StrictMath.cos(Math.toRadians(place.lat()));
        double longitude = Math.toRadians(place.lon());
        double radius = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        return new CartesianPoint(
                radius * cosine * StrictMath.cos(longitude),
                radius * cosine * StrictMath.sin(longitude),
                radius * (1 - ECCENTRICITY_SQUARED) * sine,
                position);
    }

    double coordinate(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            default -> z;
        };
    }

    /** The length of the chord, the straight line through space, which is never longer than the geodesic. */
    public double chordTo(CartesianPoint other) {
        double alongX = x - other.x;
        double alongY = y - other.y;
        double alongZ = z - other.z;
        return Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
    }

    /** The geodesic distance to one part in a million, and far more precisely for near points. */
    double distanceTo(CartesianPoint other) {
        double chord = chordTo(other);
        if (isPlanar()) {
            return chord;
        }
        return chord <= CHORD_REACH ? arcOver(chord) : exactDistanceTo(other);
    }

    /** The approximate length of the geodesic over a chord of up to {@link #CHORD_REACH}. */
    static double arcOver(double chord) {
        return chord * (1 + chord * chord / (24 * MEAN_RADIUS * MEAN_RADIUS));
    }

    boolean isPlanar() {
        return position instanceof Position.Planar;
    }

    public double exactDistanceTo(CartesianPoint other) {
        if (position instanceof Position.Geographic from && other.position instanceof Position.Geographic to) {
            return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon(), GeodesicMask.DISTANCE).s12;
        }
        return chordTo(other);
    }

    /** The distance less the limit. Close cases use the exact geodesic, so the sign is always right. */
    public double beyond(CartesianPoint other, double limit) {
        double excess = distanceTo(other) - limit;
        return Math.abs(excess) > CHORD_ERROR * (limit + 1) ? excess : exactDistanceTo(other) - limit;
    }
}
