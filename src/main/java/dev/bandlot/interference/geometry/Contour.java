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
     * edges are straight on the plane of the circle if there is one, or else of the smaller polygon, or else of this one.
     */
    public boolean meets(Contour other) {
        CartesianPoint centre = plane.centre();
        if (isCircle() && other.isCircle()) {
            return centre.beyond(other.plane.centre(), outer + other.outer) <= 0;
        }
        double chord = centre.chordTo(other.plane.centre());
        if (chord > outer + other.outer + TOUCH_METERS) {
            return false;
        }
        boolean onThisPlane = isCircle() || (!other.isCircle() && outer <= other.outer);
        return chord <= TOUCH_METERS || (onThisPlane ? meetsPolygon(other) : other.meetsPolygon(this));
    }

    /**
     * Most pairs that meet do so on the line between their centres, as do all in which one holds the other's centre. For the
     * rest, one of the other's edges must come onto this ground, and only those that face it can.
     */
    private boolean meetsPolygon(Contour other) {
        Offset here = other.plane.project(plane, 0, 0);
        double distance = length(here);
        if (other.reachToward(here) + (isCircle() ? outer : reachToward(plane.project(other.plane, 0, 0)))
                >= distance) {
            return true;
        }
        // A circle of radius r at a distance d spans asin(r / d) either way, which is at most r / d quarter turns.
        int eitherWay = distance <= outer + TOUCH_METERS
                ? other.size()
                : 2 + (int) (other.size() * (outer + TOUCH_METERS) / (4 * distance));
        int first = Math.floorMod(other.sectorOf(here) - eitherWay, other.size());
        Offset from = projected(other, first);
        for (int i = 1; i <= Math.min(other.size(), 2 * eitherWay + 1); i++) {
            Offset to = projected(other, (first + i) % other.size());
            double squared = squaredDistance(0, 0, from, to);
            if (squared <= square(inner + TOUCH_METERS)
                    || (squared <= square(outer + TOUCH_METERS) && meetsEdge(from, to))) {
                return true;
            }
            from = to;
        }
        return false;
    }

    private Offset projected(Contour other, int index) {
        Offset corner = other.corner(index);
        return plane.project(other.plane, corner.east(), corner.north());
    }

    /**
     * Tests a segment of the other's outline against this polygon's edges on the bearings that it spans, and one more on
     * either side. It misses a segment that lies wholly inside. In that case another segment crosses an edge, or this
     * polygon holds the other's centre, which the caller has tested.
     */
    private boolean meetsEdge(Offset from, Offset to) {
        boolean clockwise = turn(from, to, 0, 0) < 0;
        Offset start = clockwise ? from : to;
        int first = sectorOf(start);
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

    /** The last corner at or before the point's bearing, by binary search in the eastern or the western half. */
    private int sectorOf(Offset point) {
        int low = point.east() >= 0 ? 0 : size() / 2;
        int high = point.east() >= 0 ? size() / 2 : size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (cross(bearings[middle], point) <= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** How far this polygon extends on the bearing of a point other than its centre. A spike counts for nothing here. */
    private double reachToward(Offset point) {
        int sector = sectorOf(point);
        Offset before = corner(sector);
        Offset after = corner((sector + 1) % size());
        double across = cross(before, point) + cross(point, after);
        return across < 0 ? Math.min(outer, length(point) * cross(before, after) / across) : 0;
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

    /** Below 0 if the second lies clockwise from the first. */
    private static double cross(Offset one, Offset other) {
        return one.east() * other.north() - one.north() * other.east();
    }

    private static double length(Offset offset) {
        return Math.sqrt(square(offset.east()) + square(offset.north()));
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
