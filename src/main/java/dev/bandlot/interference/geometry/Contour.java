package dev.bandlot.interference.geometry;

import dev.bandlot.auction.PackedRadii;
import dev.bandlot.interference.geometry.AzimuthalPlane.Offset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ground within a transmitter's contour: a circle, or a star-shaped polygon whose corners lie at equal steps clockwise
 * from north. It includes its outline and its centre, so radii of 0 leave spikes or a point.
 *
 * <p>Corners are worked out as they are needed and never stored, since a country's would fill the memory. JTS is not used
 * because such polygons need not be valid in its sense, and a test that knows the bearing of every edge needs no index.
 */
public final class Contour {
    /** A gap up to this wide counts as touching, so that rounding cannot part two outlines that were drawn to touch. */
    private static final double TOUCH_METERS = 1e-3;

    /** The corners of the regular polygons with a radius of 1, by their number. */
    private static final Map<Integer, Offset[]> BEARINGS = new ConcurrentHashMap<>();

    private final AzimuthalPlane plane;
    private final PackedRadii radii;
    private final double factor;
    private final Offset[] bearings;
    private final double inner;
    private final double outer;

    /**
     * @param plane about the transmitter
     * @param meters one radius, or three or more
     * @param factor scales them all
     */
    public Contour(AzimuthalPlane plane, List<Double> meters, double factor) {
        this.plane = plane;
        this.radii = PackedRadii.copyOf(meters);
        this.factor = factor;
        this.bearings = BEARINGS.computeIfAbsent(radii.size(), Contour::bearings);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < radii.size(); i++) {
            least = Math.min(least, radius(i));
            most = Math.max(most, radius(i));
        }
        this.outer = most;
        this.inner = isCircle() ? most : least * StrictMath.cos(Math.PI / radii.size());
    }

    public AzimuthalPlane plane() {
        return plane;
    }

    /** The radius of the circle about the transmitter that holds all of it. */
    public double outerMeters() {
        return outer;
    }

    /** Whether it is a circle, as a contour that has shrunk to a point is too. */
    public boolean isCircle() {
        return radii.size() == 1 || outer == 0;
    }

    /** How many radii it has. */
    public int size() {
        return radii.size();
    }

    /** A polygon's corner on its own plane. */
    public Offset corner(int index) {
        return new Offset(radius(index) * bearings[index].east(), radius(index) * bearings[index].north());
    }

    /** The area within it on its own plane. */
    public double flatSquareMeters() {
        if (isCircle()) {
            return Math.PI * outer * outer;
        }
        double products = 0;
        for (int i = 0; i < size(); i++) {
            products += radius(i) * radius((i + 1) % size());
        }
        return products * bearings[1].east() / 2;
    }

    /**
     * Whether the two touch, overlap, or one holds the other. Two circles are compared by the exact geodesic. Otherwise the
     * edges are straight on the plane of the circle if there is one, or else on this contour's.
     */
    public boolean meets(Contour other) {
        CartesianPoint centre = plane.centre();
        if (isCircle() && other.isCircle()) {
            return centre.beyond(other.plane.centre(), outer + other.outer) <= 0;
        } else if (centre.chordTo(other.plane.centre()) > outer + other.outer + TOUCH_METERS) {
            return false;
        } else if (centre.beyond(other.plane.centre(), inner + other.inner) <= 0) {
            return true;
        }
        return other.isCircle() ? other.meetsPolygon(this) : meetsPolygon(other);
    }

    /** Walks round the other's outline on this plane. If no edge comes onto this ground, the other may still hold it all. */
    private boolean meetsPolygon(Contour other) {
        boolean encircled = false;
        double near = square(inner + TOUCH_METERS);
        double far = square(outer + TOUCH_METERS);
        Offset from = projected(other, other.size() - 1);
        for (int i = 0; i < other.size(); i++) {
            Offset to = projected(other, i);
            double distance = squaredDistance(0, 0, from, to);
            if (distance <= near || (distance <= far && meetsEdge(from, to))) {
                return true;
            }
            // The even-odd rule, on the ray due east from the centre.
            if ((from.north() > 0) != (to.north() > 0) && (turn(from, to, 0, 0) > 0) == (to.north() > 0)) {
                encircled = !encircled;
            }
            from = to;
        }
        return encircled;
    }

    private Offset projected(Contour other, int index) {
        Offset corner = other.corner(index);
        return plane.project(other.plane, corner.east(), corner.north());
    }

    /** Tests a segment against this polygon's edges on the bearings that it spans, and one more on either side. */
    private boolean meetsEdge(Offset from, Offset to) {
        boolean clockwise = turn(from, to, 0, 0) < 0;
        Offset start = clockwise ? from : to;
        int first = sectorOf(start);
        if (holds(start, first)) {
            return true;
        }
        int edges = Math.min(size(), Math.floorMod(sectorOf(clockwise ? to : from) - first, size()) + 3);
        Offset previous = corner(Math.floorMod(first - 1, size()));
        for (int i = 0; i < edges; i++) {
            Offset next = corner((first + i) % size());
            if (touch(from, to, previous, next)) {
                return true;
            }
            previous = next;
        }
        return false;
    }

    /** The last corner at or before the point's bearing. */
    private int sectorOf(Offset point) {
        double turns = StrictMath.atan2(point.east(), point.north()) / (2 * Math.PI);
        return Math.floorMod((int) Math.floor(turns * size()), size());
    }

    /** Whether a point in this sector lies inside its edge. The test of distance serves an edge that points at the centre. */
    private boolean holds(Offset point, int sector) {
        int next = (sector + 1) % size();
        return square(point.east()) + square(point.north()) <= square(Math.max(radius(sector), radius(next)))
                && turn(corner(sector), corner(next), point.east(), point.north()) < 0;
    }

    private double radius(int index) {
        return factor * radii.at(index);
    }

    /** Whether the segments from a to b and from c to d cross or touch. */
    private static boolean touch(Offset a, Offset b, Offset c, Offset d) {
        if (apart(a.east(), b.east(), c.east(), d.east()) || apart(a.north(), b.north(), c.north(), d.north())) {
            return false;
        }
        double reach = square(TOUCH_METERS);
        return (straddles(a, b, c, d) && straddles(c, d, a, b))
                || squaredDistance(a.east(), a.north(), c, d) <= reach
                || squaredDistance(b.east(), b.north(), c, d) <= reach
                || squaredDistance(c.east(), c.north(), a, b) <= reach
                || squaredDistance(d.east(), d.north(), a, b) <= reach;
    }

    private static boolean apart(double a, double b, double c, double d) {
        return Math.min(a, b) > Math.max(c, d) + TOUCH_METERS || Math.min(c, d) > Math.max(a, b) + TOUCH_METERS;
    }

    private static boolean straddles(Offset from, Offset to, Offset one, Offset other) {
        return turn(from, to, one.east(), one.north()) * turn(from, to, other.east(), other.north()) < 0;
    }

    /** Above 0 if the point lies to the left of the line, and below 0 if to the right. */
    private static double turn(Offset from, Offset to, double east, double north) {
        return (to.east() - from.east()) * (north - from.north()) - (to.north() - from.north()) * (east - from.east());
    }

    private static double squaredDistance(double east, double north, Offset from, Offset to) {
        double alongEast = to.east() - from.east();
        double alongNorth = to.north() - from.north();
        double length = square(alongEast) + square(alongNorth);
        double ahead = (east - from.east()) * alongEast + (north - from.north()) * alongNorth;
        double share = ahead <= 0 ? 0 : ahead >= length ? 1 : ahead / length;
        return square(from.east() + share * alongEast - east) + square(from.north() + share * alongNorth - north);
    }

    private static double square(double value) {
        return value * value;
    }

    private static Offset[] bearings(int count) {
        Offset[] corners = new Offset[count];
        for (int i = 0; i < count; i++) {
            double bearing = 2 * Math.PI * i / count;
            corners[i] = new Offset(StrictMath.sin(bearing), StrictMath.cos(bearing));
        }
        return corners;
    }
}
