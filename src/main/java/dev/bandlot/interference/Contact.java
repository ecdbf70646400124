package dev.bandlot.interference;

/**
 * Whether the widened points and edges of two strips meet, in metres along the geodesic. It never misses a contact. A
 * miss by less than a centimetre plus a millionth of the ranges may count as one, except between two points.
 */
final class Contact {
    /** Just above the greatest radius of curvature on WGS84. */
    private static final double FLATTEST_RADIUS = 6_401_000;

    private static final double ROUNDING_METERS = 1e-6;

    private Contact() {}

    /** How near to straight an edge must be cut for a measurement over this distance. */
    static double precisionFor(double meters) {
        return 1e-3 + 1e-7 * meters;
    }

    static boolean between(Strip one, Strip other) {
        double range = one.range + other.range;
        double thickness = one.thickness + other.thickness;
        Approach approach = Approach.of(one.start, one.end, other.start, other.end);
        if (approach.meters() - thickness > longestChord(range)) {
            return false;
        }
        boolean oneIsStraight = one.isStraight(precisionFor(range));
        boolean otherIsStraight = other.isStraight(precisionFor(range));
        if (oneIsStraight && otherIsStraight) {
            // Each point may stray from its segment, and so may each of the two that are truly closest.
            return one.at(approach.alongFirst()).beyond(other.at(approach.alongSecond()), range + 2 * thickness) <= 0;
        }
        if (otherIsStraight || (!oneIsStraight && one.thickness >= other.thickness)) {
            return between(one.halves().get(0), other) || between(one.halves().get(1), other);
        }
        return between(one, other.halves().get(0))
                || between(one, other.halves().get(1));
    }

    /** At least the chord of any geodesic up to this long. The sine's series, cut here, is never below the sine. */
    private static double longestChord(double meters) {
        double half = meters / (2 * FLATTEST_RADIUS);
        double squared = half * half;
        return meters * (1 - squared / 6 + squared * squared / 120) + ROUNDING_METERS;
    }
}
