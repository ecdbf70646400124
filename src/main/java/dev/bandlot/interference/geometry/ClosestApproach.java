package dev.bandlot.interference.geometry;

/**
 * The closest points of two straight segments in space, after Ericson, <i>Real-Time Collision Detection</i>, 5.1.9.
 *
 * @param alongFirst how far along the first segment its closest point lies, from 0 to 1
 * @param alongSecond likewise, of the second
 */
public record ClosestApproach(double meters, double alongFirst, double alongSecond) {

    static ClosestApproach of(
            CartesianPoint start, CartesianPoint end, CartesianPoint otherStart, CartesianPoint otherEnd) {
        Offset first = Offset.between(start, end);
        Offset second = Offset.between(otherStart, otherEnd);
        Offset apart = Offset.between(otherStart, start);
        double firstSquared = first.dot(first);
        double secondSquared = second.dot(second);
        double both = first.dot(second);
        double skew = firstSquared * secondSquared - both * both;
        double alongFirst = share(both * second.dot(apart) - secondSquared * first.dot(apart), skew);
        double alongSecond = share(both * alongFirst + second.dot(apart), secondSquared);
        alongFirst = share(both * alongSecond - first.dot(apart), firstSquared);
        Offset gap = apart.plus(alongFirst, first).plus(-alongSecond, second);
        return new ClosestApproach(Math.sqrt(gap.dot(gap)), alongFirst, alongSecond);
    }

    /** The distance from a point to the nearest point of a segment. */
    static double meters(double x, double y, double z, CartesianPoint start, CartesianPoint end) {
        Offset along = Offset.between(start, end);
        Offset apart = new Offset(x - start.x(), y - start.y(), z - start.z());
        Offset gap = apart.plus(-share(apart.dot(along), along.dot(along)), along);
        return Math.sqrt(gap.dot(gap));
    }

    private static double share(double part, double whole) {
        return whole <= 0 || part <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }

    private record Offset(double x, double y, double z) {
        static Offset between(CartesianPoint from, CartesianPoint to) {
            return new Offset(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
        }

        double dot(Offset other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Offset plus(double times, Offset other) {
            return new Offset(x + times * other.x, y + times * other.y, z + times * other.z);
        }
    }
}
