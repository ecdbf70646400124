package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.geometry.AzimuthalPlane;
import dev.bandlot.interference.geometry.BufferedPath;
import dev.bandlot.interference.geometry.BufferedShape;
import dev.bandlot.interference.geometry.Contour;
import dev.bandlot.interference.geometry.EllipsoidalArea;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Measures the ground that a site or a lot covers, on WGS84 or on the plane. Ground that is covered twice counts once. One
 * circle, contour or polygon is measured to a millionth, and shapes that are widened or overlap to about a thousandth.
 */
public final class GroundArea {
    private static final double SQUARE_METERS_PER_KM = 1e6;

    /** The radius of the regular polygon that has the area of a circle with a radius of 1. */
    private static final double EQUAL_AREA_RADIUS =
            Math.sqrt(2 * Math.PI / (FlatMap.CIRCLE_CORNERS * StrictMath.sin(2 * Math.PI / FlatMap.CIRCLE_CORNERS)));

    /** Overlays and buffers take up to quadratic time, so a ring is simplified to this many positions for them. */
    private static final int COARSE_POSITIONS = 1000;

    private GroundArea() {}

    /** The square kilometres within a valid area's polygons. Points have none. */
    public static double squareKm(Area area) {
        return squareKm(Site.covering("", area, null));
    }

    /**
     * The square kilometres of a valid site's service contours, its disks, or its widened shape. It is 0 for a site with none
     * of these, such as one on a lot or one whose contours are not yet worked out.
     */
    public static double squareKm(Site site) {
        if (site.area() instanceof Area.Polygon || site.area() instanceof Area.MultiPolygon) {
            return ofPolygons(BufferedShape.of(site, 1).polygons()) / SQUARE_METERS_PER_KM;
        }
        return ofContours(contoursOf(site)) / SQUARE_METERS_PER_KM;
    }

    /** A disk is a round contour. */
    private static List<Contour> contoursOf(Site site) {
        List<Contour> contours = new ArrayList<>();
        if (site.transmitters() != null) {
            for (Transmitter transmitter : site.transmitters()) {
                add(transmitter.position(), transmitter.serviceMeters(), contours);
            }
        } else if (site.area() != null) {
            BufferedShape.of(site, 1).open().forEach(mast -> add(mast.first(), List.of(mast.range()), contours));
        } else {
            double range = Objects.requireNonNullElse(site.rangeMeters(), 0.0);
            add(site.position(), List.of(range), contours);
            add(site.sender(), List.of(Objects.requireNonNullElse(site.senderRangeMeters(), range)), contours);
            add(site.receiver(), List.of(Objects.requireNonNullElse(site.receiverRangeMeters(), range)), contours);
        }
        return contours;
    }

    private static void add(@Nullable Position centre, @Nullable List<Double> radii, List<Contour> contours) {
        if (centre != null && radii != null && Collections.max(radii) > 0) {
            contours.add(new Contour(new AzimuthalPlane(centre), radii, 1));
        }
    }

    private static double ofContours(List<Contour> contours) {
        if (contours.isEmpty()) {
            return 0;
        }
        boolean planar = contours.get(0).plane().centre().position() instanceof Position.Planar;
        if (contours.size() == 1) {
            double flat = contours.get(0).flatSquareMeters();
            return planar ? flat : EllipsoidalArea.ofCap(flat);
        }
        List<Geometry> pieces = new ArrayList<>();
        for (Contour contour : contours) {
            Contour polygon = contour.isCircle()
                    ? new Contour(
                            contour.plane(),
                            Collections.nCopies(FlatMap.CIRCLE_CORNERS, contour.outerMeters()),
                            EQUAL_AREA_RADIUS)
                    : contour;
            pieces.addAll(FlatMap.groundOf(polygon, 1e-4));
        }
        return planar && !pieces.isEmpty() ? OverlayNGRobust.union(pieces).getArea() : ofUnion(pieces);
    }

    /**
     * Adds up the polygons as they are given, and corrects that for widening and overlaps. Only the correction is worked out
     * on simplified shapes.
     */
    private static double ofPolygons(List<List<BufferedPath>> polygons) {
        double sum = polygons.stream()
                .mapToDouble(rings -> EllipsoidalArea.of(FlatMap.polygon(rings)))
                .sum();
        double range = polygons.get(0).get(0).range();
        if (polygons.size() == 1 && range == 0) {
            return sum;
        }
        List<Geometry> pieces = new ArrayList<>();
        for (List<BufferedPath> rings : polygons) {
            for (Polygon coarse :
                    FlatMap.cut(rings.stream().map(GroundArea::simplified).toList())) {
                sum -= EllipsoidalArea.of(coarse);
                pieces.add(coarse);
                if (range > 0) {
                    pieces.addAll(widened(coarse, range));
                }
            }
        }
        return Math.max(0, sum + ofUnion(pieces));
    }

    private static double ofUnion(List<Geometry> pieces) {
        return pieces.isEmpty()
                ? 0
                : FlatMap.polygonsOf(OverlayNGRobust.union(pieces)).stream()
                        .mapToDouble(EllipsoidalArea::of)
                        .sum();
    }

    private static BufferedPath simplified(BufferedPath ring) {
        if (ring.positions().size() <= COARSE_POSITIONS) {
            return ring;
        }
        Geometry line = new GeometryFactory()
                .createLineString(ring.positions().stream()
                        .map(place -> new Coordinate(place.lon(), place.lat()))
                        .toArray(Coordinate[]::new));
        for (double degrees = 1e-9 + ring.extent(false).getDiameter() / 1e6;
                line.getNumPoints() > COARSE_POSITIONS;
                degrees *= 2) {
            line = DouglasPeuckerSimplifier.simplify(line, degrees);
        }
        return new BufferedPath(BufferedShape.positions(line), 0);
    }

    /** Buffers it on the plane about its middle, and brings that back to the map. */
    private static List<Polygon> widened(Polygon shape, double meters) {
        Coordinate middle = shape.getEnvelopeInternal().centre();
        AzimuthalPlane plane = new AzimuthalPlane(new Position.Geographic(middle.y, middle.x));
        // A copy shares no coordinate, even between the two ends of a ring, so each can be moved in place.
        Geometry flat = Densifier.densify(shape, Math.max(0.05, shape.getLength() / COARSE_POSITIONS))
                .copy();
        flat.apply((Coordinate corner) -> {
            AzimuthalPlane.Offset offset =
                    plane.project(new AzimuthalPlane(new Position.Geographic(corner.y, corner.x)), 0, 0);
            corner.setCoordinate(new Coordinate(offset.east(), offset.north()));
        });
        flat.geometryChanged();
        Geometry wider = flat.buffer(meters, FlatMap.CIRCLE_CORNERS / 2).copy();
        wider.apply((Coordinate corner) -> {
            Position.Geographic place = plane.placeOf(corner.x, corner.y);
            corner.setCoordinate(new Coordinate(place.lon(), place.lat()));
        });
        wider.geometryChanged();
        return BufferedShape.of(wider, 0).polygons().stream()
                .flatMap(rings -> FlatMap.cut(rings).stream())
                .toList();
    }
}
