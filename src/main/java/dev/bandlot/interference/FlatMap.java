package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.interference.geometry.AzimuthalPlane;
import dev.bandlot.interference.geometry.BufferedPath;
import dev.bandlot.interference.geometry.BufferedShape;
import dev.bandlot.interference.geometry.Contour;
import dev.bandlot.interference.geometry.ContourOutline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Converts valid areas to plane geometry in longitude and latitude, where the antimeridian and the poles are the edges
 * of the map.
 */
public final class FlatMap {
    static final int CIRCLE_CORNERS = 72;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

    private FlatMap() {}

    /**
     * The same area in the form that RFC 7946 (GeoJSON) asks for: outer rings counterclockwise, holes clockwise, and
     * cut at the antimeridian. A polygon with a self-intersecting ring is left uncut, since repairing it could take
     * very long.
     */
    public static Area drawn(Area area) {
        List<Area.Polygon> pieces = new ArrayList<>();
        for (List<BufferedPath> rings : BufferedShape.of(area).polygons()) {
            boolean fits =
                    rings.stream().allMatch(ring -> ring.turnedDegrees() == 0 && WORLD.covers(ring.extent(true)));
            if (fits || !rings.stream().allMatch(ring -> closed(ring).isSimple())) {
                pieces.add(wound(polygon(rings)));
                continue;
            }
            cut(rings).forEach(piece -> pieces.add(wound(piece)));
        }
        if (pieces.isEmpty()) {
            return area;
        }
        return pieces.size() == 1 && area instanceof Area.Polygon ? pieces.get(0) : new Area.MultiPolygon(pieces);
    }

    /**
     * The ground within a valid contour, as valid polygons in the form of {@link #drawn(Area)}, or in metres about a planar
     * position. A circle is drawn with {@value #CIRCLE_CORNERS} corners. Spikes enclose no ground, so it may be empty.
     */
    public static Geometry drawn(Position centre, List<Double> radii) {
        List<Double> corners = radii.size() == 1 ? Collections.nCopies(CIRCLE_CORNERS, radii.get(0)) : radii;
        Geometry ground = FACTORY.buildGeometry(groundOf(new Contour(new AzimuthalPlane(centre), corners, 1), 1e-3));
        // JTS's normal form is wound the other way round.
        return ground.norm().reverse();
    }

    /**
     * The ground within a contour that is a polygon, as valid pieces on the map or on the plane.
     *
     * @param stray how far an edge may stray, as a share of the longest radius
     */
    static List<Polygon> groundOf(Contour polygon, double stray) {
        if (polygon.outerMeters() == 0) {
            return List.of();
        }
        return polygon.plane().centre().position() instanceof Position.Planar
                ? polygonsOf(ContourOutline.planar(polygon))
                : cut(List.of(ContourOutline.ring(polygon, stray * polygon.outerMeters())));
    }

    /**
     * A representative point for showing the area on a map: a point well inside its largest polygon or, if it has none,
     * its first point.
     */
    public static Position.Geographic anchor(Area area) {
        return BufferedShape.of(area).polygons().stream()
                .max(Comparator.comparingDouble(
                        rings -> rings.get(0).extent(true).getArea()))
                .map(rings -> InteriorPoint.getInteriorPoint(polygon(rings)))
                .map(point -> new Position.Geographic(point.y, Math.IEEEremainder(point.x, 360)))
                .orElseGet(() -> area.runs().get(0).get(0));
    }

    /** The ground inside an outer ring and outside its holes, as valid polygons between -180° and 180°. */
    static List<Polygon> cut(List<BufferedPath> rings) {
        Geometry ground = filled(rings);
        if (WORLD.covers(ground.getEnvelopeInternal())) {
            return polygonsOf(ground);
        }
        return onEachTurn(ground, WORLD).stream()
                .map(copy -> OverlayNGRobust.overlay(copy, FACTORY.toGeometry(WORLD), OverlayNG.INTERSECTION))
                .flatMap(inside -> polygonsOf(inside).stream())
                .toList();
    }

    static List<Polygon> polygonsOf(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    /** The area inside an outer ring and outside its holes, as a valid geometry that may extend past ±180°. */
    static Geometry filled(List<BufferedPath> rings) {
        Geometry outer = filled(rings.get(0));
        List<Geometry> holes = new ArrayList<>();
        for (BufferedPath hole : rings.subList(1, rings.size())) {
            holes.addAll(onEachTurn(filled(hole), outer.getEnvelopeInternal()));
        }
        return holes.isEmpty()
                ? outer
                : OverlayNGRobust.overlay(outer, OverlayNGRobust.union(holes), OverlayNG.DIFFERENCE);
    }

    /** The copies of the shape, shifted by multiples of 360° of longitude, that overlap the window's longitudes. */
    static List<Geometry> onEachTurn(Geometry shape, Envelope window) {
        List<Geometry> copies = new ArrayList<>();
        if (!shape.isEmpty() && !window.isNull()) {
            Envelope extent = shape.getEnvelopeInternal();
            double turns = Math.ceil((window.getMinX() - extent.getMaxX()) / 360);
            for (; extent.getMinX() + 360 * turns <= window.getMaxX(); turns++) {
                copies.add(
                        AffineTransformation.translationInstance(360 * turns, 0).transform(shape));
            }
        }
        return copies;
    }

    private static Geometry filled(BufferedPath ring) {
        return GeometryFixer.fix(FACTORY.createPolygon(closed(ring)));
    }

    private static LinearRing closed(BufferedPath ring) {
        return FACTORY.createLinearRing(ring.flatRing());
    }

    static Polygon polygon(List<BufferedPath> rings) {
        return FACTORY.createPolygon(
                closed(rings.get(0)),
                rings.stream().skip(1).map(FlatMap::closed).toArray(LinearRing[]::new));
    }

    private static Area.Polygon wound(Polygon polygon) {
        List<List<Position.Geographic>> rings = new ArrayList<>();
        for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
            Coordinate[] ring = (i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)).getCoordinates();
            List<Position.Geographic> positions = new ArrayList<>(Arrays.stream(ring)
                    .map(point -> new Position.Geographic(point.y, point.x))
                    .toList());
            if (Orientation.isCCWArea(ring) != (i == 0)) {
                Collections.reverse(positions);
            }
            rings.add(positions);
        }
        return new Area.Polygon(rings);
    }
}
