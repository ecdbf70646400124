package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The shape of a site or of a JTS geometry, as {@link BufferedPath}s.
 *
 * @param open its points and lines
 * @param polygons each an outer ring and then its holes
 */
public record BufferedShape(List<BufferedPath> open, List<List<BufferedPath>> polygons) {

    /**
     * The site's shape or its interference contours, with every range scaled by the factor. It is empty if the site has no latitude and longitude.
     */
    public static BufferedShape of(Site site, double factor) {
        BufferedShape shape = new BufferedShape(new ArrayList<>(), new ArrayList<>());
        double range = Objects.requireNonNullElse(site.rangeMeters(), 0.0);
        shape.addPoint(site.position(), factor * range);
        shape.addPoint(site.sender(), factor * Objects.requireNonNullElse(site.senderRangeMeters(), range));
        shape.addPoint(site.receiver(), factor * Objects.requireNonNullElse(site.receiverRangeMeters(), range));
        if (site.sender() instanceof Position.Geographic from && site.receiver() instanceof Position.Geographic to) {
            shape.open.add(BufferedPath.path(from, to));
        }
        if (site.area() instanceof Area.Polygon polygon) {
            shape.addPolygon(polygon.rings(), factor * range);
        } else if (site.area() instanceof Area.MultiPolygon pieces) {
            pieces.polygons().forEach(polygon -> shape.addPolygon(polygon.rings(), factor * range));
        } else if (site.area() != null) {
            List<Position.Geographic> points = site.area().runs().get(0);
            List<Double> own = site.pointRangesMeters();
            for (int i = 0; i < points.size(); i++) {
                shape.addPoint(points.get(i), factor * (own == null ? range : own.get(i)));
            }
        }
        if (site.transmitters() != null) {
            site.transmitters().forEach(each -> shape.addContour(each.position(), each.interferenceMeters(), factor));
        }
        return shape;
    }

    public static BufferedShape of(Area area) {
        return of(Site.covering("", area, null), 0);
    }

    public static BufferedShape of(Geometry geometry, double range) {
        BufferedShape shape = new BufferedShape(new ArrayList<>(), new ArrayList<>());
        shape.add(geometry, range);
        return shape;
    }

    public List<BufferedPath> paths() {
        return polygons.isEmpty()
                ? open
                : Stream.concat(open.stream(), polygons.stream().flatMap(List::stream))
                        .toList();
    }

    public List<Geometry> flatParts() {
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> parts = new ArrayList<>();
        for (BufferedPath path : open) {
            Coordinate[] run = path.positions().stream()
                    .map(place -> new Coordinate(place.lon(), place.lat()))
                    .toArray(Coordinate[]::new);
            parts.add(run.length == 1 ? factory.createPoint(run[0]) : factory.createLineString(run));
        }
        for (List<BufferedPath> rings : polygons) {
            LinearRing[] flat = rings.stream()
                    .map(ring -> factory.createLinearRing(ring.flatRing()))
                    .toArray(LinearRing[]::new);
            parts.add(factory.createPolygon(flat[0], Arrays.copyOfRange(flat, 1, flat.length)));
        }
        return parts;
    }

    private void addPoint(@Nullable Position position, double range) {
        if (position instanceof Position.Geographic place) {
            open.add(BufferedPath.point(place, range));
        }
    }

    /** A contour that is not yet worked out is only its transmitter's position. */
    private void addContour(Position position, @Nullable List<Double> radii, double factor) {
        if (position instanceof Position.Geographic) {
            Contour contour =
                    new Contour(new AzimuthalPlane(position), Objects.requireNonNullElse(radii, List.of(0.0)), factor);
            if (contour.isCircle()) {
                addPoint(position, contour.outerMeters());
            } else {
                polygons.add(List.of(ContourOutline.ring(contour, BufferedPath.PATH_ERROR_METERS)));
            }
        }
    }

    private void addPolygon(List<List<Position.Geographic>> rings, double range) {
        polygons.add(rings.stream().map(ring -> BufferedPath.ring(ring, range)).toList());
    }

    private void add(Geometry geometry, double range) {
        if (geometry.isEmpty()) {
            return;
        }
        if (geometry instanceof GeometryCollection parts) {
            IntStream.range(0, parts.getNumGeometries()).forEach(i -> add(parts.getGeometryN(i), range));
        } else if (geometry instanceof Polygon polygon) {
            addPolygon(
                    IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                            .mapToObj(i ->
                                    positions(i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)))
                            .toList(),
                    range);
        } else {
            open.add(BufferedPath.line(positions(geometry), range));
        }
    }

    /** The positions of a line in degrees, with the longitude as x. */
    public static List<Position.Geographic> positions(Geometry run) {
        return Arrays.stream(run.getCoordinates())
                .map(point -> new Position.Geographic(point.y, point.x))
                .toList();
    }
}
