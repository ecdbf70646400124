package dev.bandlot.formats.geo;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Builds the geometries of one file, within a limit on their positions, and explains to the user why invalid ones are
 * refused.
 */
public final class Shapes {
    /** A position takes some hundred bytes by the time that its shape is indexed. */
    static final long MOST_POSITIONS = Runtime.getRuntime().maxMemory() / 300;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private long positions;

    /** Counts it towards the file's limit. */
    Coordinate position(double x, double y) {
        if (++positions > MOST_POSITIONS) {
            throw new InvalidInputException(
                    "", "too many positions to hold at once; with this heap the limit is " + MOST_POSITIONS);
        }
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new UnreadableValue("a coordinate is not a finite number");
        }
        return new Coordinate(x, y);
    }

    public static Geometry point(double x, double y) {
        return FACTORY.createPoint(new Coordinate(x, y));
    }

    static Geometry point(List<Coordinate> positions) {
        if (positions.size() != 1) {
            throw new UnreadableValue("a point must have exactly one position");
        }
        return FACTORY.createPoint(positions.get(0));
    }

    static Geometry line(List<Coordinate> positions) {
        if (positions.size() < 2) {
            throw new UnreadableValue("a line must have at least two positions");
        }
        return FACTORY.createLineString(positions.toArray(Coordinate[]::new));
    }

    /** The outer ring, then the holes. A ring that was left open is closed. */
    static Geometry polygon(List<List<Coordinate>> rings) {
        if (rings.isEmpty()) {
            throw new UnreadableValue("a polygon must have an outer ring");
        }
        return FACTORY.createPolygon(
                ring(rings.get(0)), rings.stream().skip(1).map(Shapes::ring).toArray(LinearRing[]::new));
    }

    /** One geometry of all the parts, which is empty if there are none. */
    public static Geometry all(List<? extends Geometry> parts) {
        return FACTORY.buildGeometry(parts.stream().flatMap(Shapes::parts).toList());
    }

    /** The single points, lines and polygons in it. */
    public static Stream<Geometry> parts(Geometry shape) {
        return shape instanceof GeometryCollection
                ? IntStream.range(0, shape.getNumGeometries())
                        .mapToObj(shape::getGeometryN)
                        .flatMap(Shapes::parts)
                : Stream.of(shape);
    }

    /** The outer ring, then the holes. */
    public static Stream<LinearRing> rings(Polygon polygon) {
        return Stream.concat(
                Stream.of(polygon.getExteriorRing()),
                IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN));
    }

    /** Whether it is a line that ends where it began, as a path drawn round an area does. */
    public static boolean isLoop(Geometry part) {
        return part instanceof LineString line && line.isClosed() && line.getNumPoints() >= 4;
    }

    /** With each closed line made the polygon that it encloses. */
    public static Geometry filled(Geometry shape) {
        return all(parts(shape)
                .map(part -> isLoop(part) ? FACTORY.createPolygon(part.getCoordinates()) : part)
                .toList());
    }

    static LinearRing ring(List<Coordinate> positions) {
        List<Coordinate> closed = new ArrayList<>(positions);
        if (!closed.isEmpty() && !closed.get(0).equals2D(closed.get(closed.size() - 1))) {
            closed.add(closed.get(0).copy());
        }
        if (closed.size() < 4) {
            throw new UnreadableValue("a ring must have at least three corners");
        }
        return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
    }
}
