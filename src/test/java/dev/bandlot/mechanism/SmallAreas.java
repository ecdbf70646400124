package dev.bandlot.mechanism;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Makes small areas across the antimeridian, and measures such areas on a flat map round one of their positions. */
final class SmallAreas {
    private static final double METERS_EAST = 111_319.490_793;
    private static final double METERS_NORTH = 110_574.275_822;
    private static final GeometryFactory FLAT = new GeometryFactory();

    private record Part(Geometry shape, double range) {}

    private SmallAreas() {}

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
        Position.Geographic origin = positions(one).get(0);
        List<Part> others = parts(other, origin);
        return parts(one, origin).stream()
                .anyMatch(first -> others.stream()
                        .anyMatch(second ->
                                first.shape().distance(second.shape()) <= factor * (first.range() + second.range())));
    }

    private static List<Position.Geographic> positions(Site site) {
        return site.area() == null
                ? List.of((Position.Geographic) site.position())
                : site.area().runs().get(0);
    }

    private static List<Part> parts(Site site, Position.Geographic origin) {
        double range = site.rangeMeters() == null ? 0 : site.rangeMeters();
        if (site.area() instanceof Area.Polygon polygon) {
            return List.of(new Part(flat(polygon, origin), range));
        } else if (site.area() instanceof Area.MultiPolygon pieces) {
            return pieces.polygons().stream()
                    .map(polygon -> new Part(flat(polygon, origin), range))
                    .toList();
        }
        return IntStream.range(0, positions(site).size())
                .mapToObj(i -> new Part(
                        FLAT.createPoint(flat(positions(site).get(i), origin)),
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

    private static Coordinate flat(Position.Geographic place, Position.Geographic origin) {
        var line = Geodesic.WGS84.Inverse(origin.lat(), origin.lon(), place.lat(), place.lon());
        return new Coordinate(
                line.s12 * Math.sin(Math.toRadians(line.azi1)), line.s12 * Math.cos(Math.toRadians(line.azi1)));
    }

    private static Geometry flat(Area.Polygon polygon, Position.Geographic origin) {
        List<LinearRing> rings = polygon.rings().stream()
                .map(ring -> FLAT.createLinearRing(
                        ring.stream().map(place -> flat(place, origin)).toArray(Coordinate[]::new)))
                .toList();
        return FLAT.createPolygon(rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }
}
