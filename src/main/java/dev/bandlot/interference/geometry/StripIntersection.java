package dev.bandlot.interference.geometry;

import java.util.List;

/**
 * Intersection and distance queries between the buffered points and edges of two {@link StripTree}s, in metres along
 * the geodesic. Both descend the trees together, and prune pairs of strips that are too far apart. An intersection is
 * never missed. A miss by less than a centimetre plus a millionth of the ranges may count as one, except between two
 * points.
 */
public final class StripIntersection {
    /** Just above the greatest radius of curvature on WGS84. */
    private static final double FLATTEST_RADIUS = 6_401_000;

    private static final double ROUNDING_METERS = 1e-6;

    private StripIntersection() {}

    /** How near to straight an edge must be cut for a measurement over this distance. */
    static double precisionFor(double meters) {
        return 1e-3 + 1e-7 * meters;
    }

    public static boolean between(StripTree one, StripTree other) {
        double range = one.range + other.range;
        double thickness = one.thickness + other.thickness;
        ClosestApproach approach = ClosestApproach.of(one.start, one.end, other.start, other.end);
        if (approach.meters() - thickness > longestChord(range)) {
            return false;
        }
        double precision = precisionFor(range);
        if (one.isStraight(precision) && other.isStraight(precision)) {
            // Each point may stray from its segment, and so may each of the two that are truly closest.
            return one.at(approach.alongFirst()).beyond(other.at(approach.alongSecond()), range + 2 * thickness) <= 0;
        }
        if (halvesFirst(one, other, precision)) {
            return between(one.halves().get(0), other) || between(one.halves().get(1), other);
        }
        return between(one, other.halves().get(0))
                || between(one, other.halves().get(1));
    }

    /** The metres by which the widened strips miss each other, or {@code known} if that is less. */
    public static double gap(StripTree one, StripTree other, double known) {
        double range = one.range + other.range;
        double precision = precisionFor(known + range);
        if (known <= precision || apart(one, other) > longestChord(known + range - precision)) {
            return known;
        }
        if (one.isStraight(precision) && other.isStraight(precision)) {
            ClosestApproach approach = ClosestApproach.of(one.start, one.end, other.start, other.end);
            double meters = one.at(approach.alongFirst()).exactDistanceTo(other.at(approach.alongSecond()));
            return Math.min(known, Math.max(0, meters - range));
        }
        if (!halvesFirst(one, other, precision)) {
            return gap(other, one, known);
        }
        List<StripTree> halves = one.halves();
        int nearer = apart(halves.get(0), other) <= apart(halves.get(1), other) ? 0 : 1;
        return gap(halves.get(1 - nearer), other, gap(halves.get(nearer), other, known));
    }

    private static double apart(StripTree one, StripTree other) {
        return ClosestApproach.of(one.start, one.end, other.start, other.end).meters()
                - one.thickness
                - other.thickness;
    }

    /** Whether the first is the one to halve: the thicker of those that are not straight yet. */
    private static boolean halvesFirst(StripTree one, StripTree other, double precision) {
        return other.isStraight(precision) || (!one.isStraight(precision) && one.thickness >= other.thickness);
    }

    /**
     * An upper bound on the chord of any geodesic up to this long. The sine's Taylor series, cut after a positive term,
     * is never below the sine.
     */
    private static double longestChord(double meters) {
        double half = meters / (2 * FLATTEST_RADIUS);
        double squared = half * half;
        return meters * (1 - squared / 6 + squared * squared / 120) + ROUNDING_METERS;
    }
}
