package dev.bandlot.mechanism;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Makes sites with small contours on a plane, and compares them with JTS. */
public final class SmallContours {
    private static final GeometryFactory FLAT = new GeometryFactory();

    /** A circle is its centre, widened by its radius. */
    private record Ground(Geometry shape, double range) {
        static Ground of(Transmitter transmitter, List<Double> radii, double factor) {
            var centre = (Position.Planar) transmitter.position();
            if (radii.size() == 1) {
                return new Ground(FLAT.createPoint(new Coordinate(centre.x(), centre.y())), factor * radii.get(0));
            }
            Coordinate[] ring = IntStream.rangeClosed(0, radii.size())
                    .map(i -> i % radii.size())
                    .mapToObj(i -> new Coordinate(
                            centre.x() + factor * radii.get(i) * Math.sin(2 * Math.PI * i / radii.size()),
                            centre.y() + factor * radii.get(i) * Math.cos(2 * Math.PI * i / radii.size())))
                    .toArray(Coordinate[]::new);
            return new Ground(FLAT.createPolygon(ring), 0);
        }

        boolean meets(Ground other) {
            return shape.distance(other.shape)
                    <= range + other.range + (shape instanceof Point && other.shape instanceof Point ? 0 : 1e-3);
        }
    }

    private SmallContours() {}

    static Site site(String id, double side, Random random) {
        return Site.of(
                id,
                Stream.generate(() -> Transmitter.of(
                                new Position.Planar(side * random.nextDouble(), side * random.nextDouble()),
                                radii(80, random),
                                radii(50, random)))
                        .limit(random.nextInt(4) == 0 ? 2 : 1)
                        .toList());
    }

    /** Whether an interference contour of the first meets a service contour of the second. */
    public static boolean harms(Site one, Site other, double factor) {
        return one.transmitters().stream()
                .anyMatch(source -> other.transmitters().stream()
                        .anyMatch(victim -> Ground.of(source, source.interferenceMeters(), factor)
                                .meets(Ground.of(victim, victim.serviceMeters(), 1))));
    }

    private static List<Double> radii(double longest, Random random) {
        return random.doubles(random.nextInt(3) == 0 ? 1 : 3 + random.nextInt(6), 0.2 * longest, longest)
                .boxed()
                .toList();
    }
}
