package dev.bandlot.formats.zones;

import dev.bandlot.formats.geo.Shapes;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Normalises a zone's shape as RFC 7946 (GeoJSON) asks: within ±180°, cut at the antimeridian, outer rings
 * anticlockwise and holes clockwise.
 */
final class Rfc7946 {
    private Rfc7946() {}

    /** @param parts points, lines and polygons without jumps in longitude */
    static Geometry conform(List<Geometry> parts) {
        return Shapes.all(parts.stream()
                .map(Rfc7946::withHolesInside)
                .flatMap(Rfc7946::cut)
                .map(Rfc7946::wound)
                .toList());
    }

    /** A hole may have been given a whole turn away from its outer ring. */
    private static Geometry withHolesInside(Geometry part) {
        if (!(part instanceof Polygon polygon)) {
            return part;
        }
        double middle = polygon.getEnvelopeInternal().centre().x;
        return part.getFactory()
                .createPolygon(
                        polygon.getExteriorRing(),
                        Shapes.rings(polygon)
                                .skip(1)
                                .map(hole -> (LinearRing) moved(
                                        hole, (int) Math.rint((hole.getCoordinate().x - middle) / 360)))
                                .toArray(LinearRing[]::new));
    }

    private static Stream<Geometry> cut(Geometry part) {
        Envelope box = part.getEnvelopeInternal();
        int first = (int) Math.floor((box.getMinX() + 180) / 360);
        int last = (int) Math.ceil((box.getMaxX() - 180) / 360);
        if (first >= last) {
            return Stream.of(moved(part, box.getMinX() >= -180 && box.getMaxX() <= 180 ? 0 : first));
        }
        Geometry sound = GeometryFixer.fix(part);
        return IntStream.rangeClosed(first, last).boxed().flatMap(turn -> {
            Geometry world =
                    part.getFactory().toGeometry(new Envelope(360.0 * turn - 180, 360.0 * turn + 180, -91, 91));
            return Shapes.parts(OverlayNGRobust.overlay(sound, world, OverlayNG.INTERSECTION))
                    .filter(piece -> !piece.isEmpty() && piece.getDimension() == sound.getDimension())
                    .map(piece -> moved(piece, turn));
        });
    }

    private static Geometry moved(Geometry part, int turns) {
        return turns == 0
                ? part
                : AffineTransformation.translationInstance(-360.0 * turns, 0).transform(part);
    }

    private static Geometry wound(Geometry part) {
        if (!(part instanceof Polygon polygon)) {
            return part;
        }
        return part.getFactory()
                .createPolygon(
                        wound(polygon.getExteriorRing(), true),
                        Shapes.rings(polygon)
                                .skip(1)
                                .map(hole -> wound(hole, false))
                                .toArray(LinearRing[]::new));
    }

    private static LinearRing wound(LinearRing ring, boolean anticlockwise) {
        return Orientation.isCCWArea(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse();
    }
}
