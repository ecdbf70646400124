package dev.bandlot.propagation;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds which points are built up. It is thread-safe. */
final class BuiltUpIndex {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final boolean everywhere;
    private final STRtree edges = new STRtree();
    private final STRtree polygons = new STRtree();

    BuiltUpIndex(BuiltUp builtUp) {
        everywhere = builtUp.everywhere();
        if (builtUp.area() instanceof Area.Polygon polygon) {
            add(polygon);
        } else if (builtUp.area() instanceof Area.MultiPolygon pieces) {
            pieces.polygons().forEach(this::add);
        }
        edges.build();
        polygons.build();
    }

    /** A polygon near the antimeridian is indexed on both sides of it, since a path's longitudes run on past ±180°. */
    private void add(Area.Polygon polygon) {
        double start = Math.IEEEremainder(polygon.rings().get(0).get(0).lon(), 360);
        for (int turn = -360; turn <= 360; turn += 360) {
            double near = start + turn;
            LinearRing[] rings =
                    polygon.rings().stream().map(ring -> ring(ring, near)).toArray(LinearRing[]::new);
            Polygon shape = SHAPES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
            if (shape.getEnvelopeInternal().intersects(new Envelope(-270, 270, -90, 90))) {
                polygons.insert(shape.getEnvelopeInternal(), new IndexedPointInAreaLocator(shape));
                Arrays.stream(rings).map(LinearRing::getCoordinates).forEach(this::addEdges);
            }
        }
    }

    private void addEdges(Coordinate[] corners) {
        for (int i = 1; i < corners.length; i++) {
            edges.insert(new Envelope(corners[i - 1], corners[i]), true);
        }
    }

    /** Each edge takes the short way round the earth. */
    private static LinearRing ring(List<Position.Geographic> positions, double nearLon) {
        Coordinate[] corners = new Coordinate[positions.size()];
        double lon = nearLon;
        for (int i = 0; i < corners.length - 1; i++) {
            double written = positions.get(i).lon();
            lon = written + 360 * Math.rint((lon - written) / 360);
            corners[i] = new Coordinate(lon, positions.get(i).lat());
        }
        corners[corners.length - 1] = corners[0];
        return SHAPES.createLinearRing(corners);
    }

    boolean contains(double lat, double lon) {
        Coordinate point = new Coordinate(lon, lat);
        List<?> near = polygons.query(new Envelope(point));
        for (Object polygon : near) {
            if (((PointOnGeometryLocator) polygon).locate(point) != Location.EXTERIOR) {
                return true;
            }
        }
        return everywhere;
    }

    /** Whether all points in this box of longitudes and latitudes are surely alike. */
    boolean isUniformIn(Envelope box) {
        return edges.query(box).isEmpty();
    }

    /** Whether each of the path's points is built up. */
    boolean[] along(GeodesicPath path) {
        boolean[] builtUp = new boolean[path.size()];
        fill(builtUp, path, 0, path.size());
        return builtUp;
    }

    /** Halves the stretch until no edge comes near it, so that one look-up serves many points. */
    private void fill(boolean[] builtUp, GeodesicPath path, int from, int to) {
        if (to - from == 1 || isUniformIn(path.box(from, to))) {
            Arrays.fill(builtUp, from, to, contains(path.lat(from), path.lon(from)));
        } else {
            int middle = (from + to) / 2;
            fill(builtUp, path, from, middle);
            fill(builtUp, path, middle, to);
        }
    }
}
