package dev.bandlot.formats.zones;

import dev.bandlot.auction.Position;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A geometry, indexed for distances on WGS84. Its edges are straight in longitude and latitude, as GeoJSON defines
 * them, and take the short way across the antimeridian.
 */
final class Outline {
    private static final double LEAST_METERS_PER_DEGREE = 110_500;
    private static final double MOST_METERS_PER_DEGREE = 111_700;

    /** A range that misses by less than this, plus a millionth of its length, may count as touching. */
    private static final double TOLERANCE_METERS = 0.01;

    private final STRtree edges = new STRtree();
    private final STRtree areas = new STRtree();
    private final Envelope extent = new Envelope();

    Outline(Geometry geometry) {
        add(geometry);
        edges.build();
        areas.build();
    }

    boolean isWithin(double meters, Position.Geographic place) {
        double latitudes = (meters + TOLERANCE_METERS) / LEAST_METERS_PER_DEGREE;
        double furthest = Math.abs(place.lat()) + latitudes;
        double longitudes = furthest >= 90 ? 180 : Math.min(180, latitudes / Math.cos(Math.toRadians(furthest)));
        // Unwrapped outlines may lie past ±180°, so the place is tried a whole turn to either side too.
        for (double turn = Math.floor((extent.getMinX() - place.lon()) / 360);
                place.lon() + 360 * turn - longitudes <= extent.getMaxX();
                turn++) {
            Coordinate centre = new Coordinate(place.lon() + 360 * turn, place.lat());
            Envelope near = new Envelope(centre);
            near.expandBy(longitudes, latitudes);
            if (extent.intersects(near) && (covers(centre) || passesWithin(meters, centre, near))) {
                return true;
            }
        }
        return false;
    }

    private boolean covers(Coordinate point) {
        List<?> around = areas.query(new Envelope(point));
        return around.stream().anyMatch(area -> ((IndexedPointInAreaLocator) area).locate(point) != Location.EXTERIOR);
    }

    private boolean passesWithin(double meters, Coordinate centre, Envelope near) {
        List<?> nearby = edges.query(near);
        return nearby.stream()
                .map(LineSegment.class::cast)
                .anyMatch(edge -> passesWithin(meters, centre, edge.p0, edge.p1));
    }

    /** Halves the edge until its middle is in range, or is further out of range than half the edge is long. */
    private static boolean passesWithin(double meters, Coordinate centre, Coordinate from, Coordinate to) {
        Coordinate middle = LineSegment.midPoint(from, to);
        double gap = Geodesic.WGS84.Inverse(centre.y, centre.x, middle.y, middle.x, GeodesicMask.DISTANCE).s12 - meters;
        if (gap <= TOLERANCE_METERS + meters * 1e-6) {
            return true;
        }
        double nearestEquator = from.y * to.y <= 0 ? 0 : Math.min(Math.abs(from.y), Math.abs(to.y));
        double length = MOST_METERS_PER_DEGREE
                * Math.hypot(to.y - from.y, (to.x - from.x) * Math.cos(Math.toRadians(nearestEquator)));
        return gap <= length / 2
                && (passesWithin(meters, centre, from, middle) || passesWithin(meters, centre, middle, to));
    }

    private void add(Geometry geometry) {
        if (geometry instanceof GeometryCollection parts) {
            IntStream.range(0, parts.getNumGeometries()).forEach(i -> add(parts.getGeometryN(i)));
        } else if (geometry instanceof Polygon polygon) {
            LinearRing shell = addRing(polygon.getExteriorRing(), null);
            LinearRing[] holes = IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(i -> addRing(polygon.getInteriorRingN(i), shell.getEnvelopeInternal()))
                    .toArray(LinearRing[]::new);
            areas.insert(
                    shell.getEnvelopeInternal(),
                    new IndexedPointInAreaLocator(polygon.getFactory().createPolygon(shell, holes)));
        } else {
            addEdges(unwrapped(geometry.getCoordinates(), null, true));
        }
    }

    private LinearRing addRing(LinearRing ring, @Nullable Envelope shell) {
        for (boolean keepsWholeTurns : new boolean[] {true, false}) {
            Coordinate[] points = unwrapped(ring.getCoordinates(), shell, keepsWholeTurns);
            if (points[0].equals2D(points[points.length - 1])) {
                addEdges(points);
                return ring.getFactory().createLinearRing(points);
            }
        }
        throw new UnreadableValue("a ring goes round the whole earth; split it into parts less than 180° wide");
    }

    private void addEdges(Coordinate[] points) {
        for (int i = Math.min(1, points.length - 1); i < points.length; i++) {
            LineSegment edge = new LineSegment(points[Math.max(0, i - 1)], points[i]);
            Envelope box = new Envelope(edge.p0, edge.p1);
            edges.insert(box, edge);
            extent.expandToInclude(box);
        }
    }

    /**
     * The points without jumps in longitude, and for a hole on the same turn as its shell.
     *
     * @param keepsWholeTurns whether an edge from -180° to 180° spans the earth, as in a band around it
     */
    private static Coordinate[] unwrapped(Coordinate[] points, @Nullable Envelope shell, boolean keepsWholeTurns) {
        Coordinate[] result = new Coordinate[points.length];
        double turns = shell == null ? 0 : Math.rint((shell.centre().x - points[0].x) / 360);
        for (int i = 0; i < points.length; i++) {
            double step = i == 0 ? 0 : points[i].x - points[i - 1].x;
            if (!keepsWholeTurns || Math.abs(step) != 360) {
                turns -= Math.rint(step / 360);
            }
            if (Math.abs(turns) > 2) {
                throw new UnreadableValue("a line winds round the earth more than twice");
            }
            result[i] = new Coordinate(points[i].x + 360 * turns, points[i].y);
        }
        return result;
    }
}
