package dev.bandlot.formats.zones;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Builds geometries from positions, and says in a user's words why some make none. */
final class Shapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** Longitudes may run on past ±180°, as they do on maps centred on the Pacific. */
    static Coordinate position(double lon, double lat) {
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 360)) {
            throw new UnreadableValue(
                    "a position is not in degrees, with the longitude first and a latitude between -90 and 90");
        }
        return new Coordinate(lon, lat);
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

    static Geometry all(List<Geometry> parts) {
        if (parts.isEmpty()) {
            throw new UnreadableValue("has no point, line or polygon");
        }
        return FACTORY.buildGeometry(parts);
    }

    private static LinearRing ring(List<Coordinate> positions) {
        List<Coordinate> closed = new ArrayList<>(positions);
        if (!closed.isEmpty() && !closed.get(0).equals2D(closed.get(closed.size() - 1))) {
            closed.add(closed.get(0));
        }
        if (closed.size() < 4) {
            throw new UnreadableValue("a ring must have at least three corners");
        }
        return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
    }
}
