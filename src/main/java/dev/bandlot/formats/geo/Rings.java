package dev.bandlot.formats.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Tells a polygon's holes from its further pieces. */
public final class Rings {
    private record Shell(LinearRing ring, double area, IndexedPointInAreaLocator inside, List<LinearRing> holes) {
        Shell(LinearRing ring) {
            this(ring, Area.ofRing(ring.getCoordinates()), new IndexedPointInAreaLocator(ring), new ArrayList<>());
        }

        Geometry polygon() {
            return ring.getFactory().createPolygon(ring, holes.toArray(LinearRing[]::new));
        }

        /** False across the antimeridian, where plain longitudes do not tell the inside from the outside. */
        boolean isOnSameTurn(LinearRing other) {
            Envelope both = new Envelope(ring.getEnvelopeInternal());
            both.expandToInclude(other.getEnvelopeInternal());
            return both.getWidth() <= 180;
        }

        /** Tests a point well inside the hole, since simplified maps leave holes that touch their shell or poke out of it. */
        boolean holds(LinearRing hole) {
            if (!ring.getEnvelopeInternal().intersects(hole.getEnvelopeInternal())
                    || Area.ofRing(hole.getCoordinates()) > area) {
                return false;
            }
            return inside.locate(hole.getFactory()
                            .createPolygon(hole)
                            .getInteriorPoint()
                            .getCoordinate())
                    != Location.EXTERIOR;
        }
    }

    private Rings() {}

    /** The shape, with each ring that is listed as a hole but lies outside its polygon made a polygon of its own. */
    public static Geometry withExclavesApart(Geometry shape) {
        List<Geometry> parts = Shapes.parts(shape)
                .flatMap(part -> part instanceof Polygon polygon ? piecesOf(polygon) : Stream.of(part))
                .toList();
        return parts.size() == Shapes.parts(shape).count() ? shape : Shapes.all(parts);
    }

    private static Stream<Geometry> piecesOf(Polygon polygon) {
        if (polygon.getNumInteriorRing() == 0) {
            return Stream.of(polygon);
        }
        Shell shell = new Shell(polygon.getExteriorRing());
        List<Shell> pieces = new ArrayList<>(List.of(shell));
        Shapes.rings(polygon).skip(1).forEach(ring -> {
            if (shell.holds(ring) || !shell.isOnSameTurn(ring)) {
                shell.holes().add(ring);
            } else {
                pieces.add(new Shell(ring));
            }
        });
        return pieces.stream().map(Shell::polygon);
    }

    /** A shapefile's outer rings run clockwise and its holes the other way. Some writers reverse both, which the largest ring shows. */
    static Geometry assemble(List<LinearRing> rings) {
        boolean outerTurn = rings.stream()
                .max(Comparator.comparingDouble(ring -> Area.ofRing(ring.getCoordinates())))
                .filter(ring -> Orientation.isCCWArea(ring.getCoordinates()))
                .isPresent();
        Map<Boolean, List<LinearRing>> byTurn = rings.stream()
                .collect(Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates()) != outerTurn));
        List<Shell> shells = byTurn.getOrDefault(false, List.of()).stream()
                .map(Shell::new)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Shell> smallestFirst =
                shells.stream().sorted(Comparator.comparingDouble(Shell::area)).toList();
        for (LinearRing hole : byTurn.getOrDefault(true, List.of())) {
            // A "hole" that no shell contains is an outer ring that was wound the wrong way.
            smallestFirst.stream()
                    .filter(shell -> shell.holds(hole))
                    .findFirst()
                    .ifPresentOrElse(shell -> shell.holes().add(hole), () -> shells.add(new Shell(hole)));
        }
        return Shapes.all(shells.stream().map(Shell::polygon).toList());
    }
}
