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
 * A site or a geometry, taken apart into widened traces.
 *
 * @param open its points and lines
 * @param polygons each an outer ring and then its holes
 */
public record BufferedShape(List<BufferedPath> open, List<List<BufferedPath>> polygons) {

    /** With every range scaled by the factor. It is empty if the site has no place on the earth. */
    public static BufferedShape of(Site site, double factor) {
        BufferedShape figure = new BufferedShape(new ArrayList<>(), new ArrayList<>());
        double range = Objects.requireNonNullElse(site.rangeMeters(), 0.0);
        figure.addPoint(site.position(), factor * range);
        figure.addPoint(site.sender(), factor * Objects.requireNonNullElse(site.senderRangeMeters(), range));
        figure.addPoint(site.receiver(), factor * Objects.requireNonNullElse(site.receiverRangeMeters(), range));
        if (site.sender() instanceof Position.Geographic from && site.receiver() instanceof Position.Geographic to) {
            figure.open.add(BufferedPath.path(from, to));
        }
        if (site.area() instanceof Area.Polygon polygon) {
            figure.addPolygon(polygon.rings(), factor * range);
        } else if (site.area() instanceof Area.MultiPolygon pieces) {
            pieces.polygons().forEach(polygon -> figure.addPolygon(polygon.rings(), factor * range));
        } else if (site.area() != null) {
            List<Position.Geographic> points = site.area().runs().get(0);
            List<Double> own = site.pointRangesMeters();
            for (int i = 0; i < points.size(); i++) {
                figure.addPoint(points.get(i), factor * (own == null ? range : own.get(i)));
            }
        }
        return figure;
    }

    public static BufferedShape of(Area area) {
        return of(Site.covering("", area, null), 0);
    }

    public static BufferedShape of(Geometry geometry, double range) {
        BufferedShape figure = new BufferedShape(new ArrayList<>(), new ArrayList<>());
        figure.add(geometry, range);
        return figure;
    }

    public List<BufferedPath> traces() {
        return polygons.isEmpty()
                ? open
                : Stream.concat(open.stream(), polygons.stream().flatMap(List::stream))
                        .toList();
    }

    public List<Geometry> flatParts() {
        GeometryFactory shapes = new GeometryFactory();
        List<Geometry> parts = new ArrayList<>();
        for (BufferedPath trace : open) {
            Coordinate[] run = trace.positions().stream()
                    .map(place -> new Coordinate(place.lon(), place.lat()))
                    .toArray(Coordinate[]::new);
            parts.add(run.length == 1 ? shapes.createPoint(run[0]) : shapes.createLineString(run));
        }
        for (List<BufferedPath> rings : polygons) {
            LinearRing[] flat = rings.stream()
                    .map(ring -> shapes.createLinearRing(ring.flatRing()))
                    .toArray(LinearRing[]::new);
            parts.add(shapes.createPolygon(flat[0], Arrays.copyOfRange(flat, 1, flat.length)));
        }
        return parts;
    }

    private void addPoint(@Nullable Position position, double range) {
        if (position instanceof Position.Geographic place) {
            open.add(BufferedPath.point(place, range));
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

    private static List<Position.Geographic> positions(Geometry run) {
        return Arrays.stream(run.getCoordinates())
                .map(point -> new Position.Geographic(point.y, point.x))
                .toList();
    }
}
