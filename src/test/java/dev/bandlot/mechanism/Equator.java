package dev.bandlot.mechanism;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Small areas where the antimeridian crosses the equator. The earth is flat there to far less than a millimetre. */
final class Equator {
    private static final double METERS_EAST = 111_319.490_793;
    private static final double METERS_NORTH = 110_574.275_822;
    private static final GeometryFactory FLAT = new GeometryFactory();

    private record Part(Geometry shape, double range) {}

    private Equator() {}

    static Site site(String id, double side, Random random) {
        double x = side * (random.nextDouble() - 0.5);
        double y = side * (random.nextDouble() - 0.5);
        Double range = random.nextBoolean() ? null : 30 * random.nextDouble();
        return switch (random.nextInt(5)) {
            case 0 -> Site.transmitter(id, place(x, y), 20 + random.nextInt(60));
            case 1 ->
                Site.named(id)
                        .withArea(
                                new Area.MultiPoint(ring(x, y, 70, random).subList(0, 3)),
                                List.of(10.0, 25.0, 40 * random.nextDouble()));
            case 2 ->
                Site.covering(id, new Area.Polygon(List.of(ring(x, y, 130, random), ring(x, y, 70, random))), range);
            case 3 ->
                Site.covering(
                        id,
                        new Area.MultiPolygon(Stream.of(-50, 50)
                                .map(east -> new Area.Polygon(List.of(ring(x + east, y, 25, random))))
                                .toList()),
                        range);
            default -> Site.covering(id, new Area.Polygon(List.of(ring(x, y, 50, random))), range);
        };
    }

    static boolean meet(Site one, Site other, double factor) {
        return parts(one).stream()
                .anyMatch(first -> parts(other).stream()
                        .anyMatch(second ->
                                first.shape().distance(second.shape()) <= factor * (first.range() + second.range())));
    }

    private static List<Part> parts(Site site) {
        double range = site.rangeMeters() == null ? 0 : site.rangeMeters();
        if (site.area() instanceof Area.Polygon polygon) {
            return List.of(new Part(flat(polygon), range));
        } else if (site.area() instanceof Area.MultiPolygon pieces) {
            return pieces.polygons().stream()
                    .map(polygon -> new Part(flat(polygon), range))
                    .toList();
        }
        List<Position.Geographic> masts = site.area() == null
                ? List.of((Position.Geographic) site.position())
                : site.area().runs().get(0);
        return IntStream.range(0, masts.size())
                .mapToObj(i -> new Part(
                        FLAT.createPoint(flat(masts.get(i))),
                        site.pointRangesMeters() == null
                                ? range
                                : site.pointRangesMeters().get(i)))
                .toList();
    }

    private static List<Position.Geographic> ring(double x, double y, double radius, Random random) {
        var ring = new ArrayList<Position.Geographic>();
        for (int corner = 0; corner < 6; corner++) {
            double out = radius * (0.7 + 0.3 * random.nextDouble());
            ring.add(place(x + out * Math.cos(corner * Math.PI / 3), y + out * Math.sin(corner * Math.PI / 3)));
        }
        ring.add(ring.get(0));
        return ring;
    }

    private static Position.Geographic place(double x, double y) {
        return new Position.Geographic(y / METERS_NORTH, Math.IEEEremainder(180 + x / METERS_EAST, 360));
    }

    private static Coordinate flat(Position.Geographic place) {
        return new Coordinate(Math.IEEEremainder(place.lon() - 180, 360) * METERS_EAST, place.lat() * METERS_NORTH);
    }

    private static Geometry flat(Area.Polygon polygon) {
        List<LinearRing> rings = polygon.rings().stream()
                .map(ring ->
                        FLAT.createLinearRing(ring.stream().map(Equator::flat).toArray(Coordinate[]::new)))
                .toList();
        return FLAT.createPolygon(rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }
}
