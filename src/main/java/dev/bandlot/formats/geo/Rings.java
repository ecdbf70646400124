package dev.bandlot.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Sorts a shapefile's loose rings into polygons. Outer rings run clockwise, and holes the other way. */
final class Rings {
    private record Shell(LinearRing ring, double area, IndexedPointInAreaLocator inside, List<LinearRing> holes) {
        Shell(LinearRing ring) {
            this(ring, Area.ofRing(ring.getCoordinates()), new IndexedPointInAreaLocator(ring), new ArrayList<>());
        }

        /**
         * Whether the hole lies inside this shell. They may touch, so it tests the hole's first vertex that is not on
         * the shell.
         */
        boolean holds(LinearRing hole) {
            return ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                    && Arrays.stream(hole.getCoordinates())
                                    .mapToInt(inside::locate)
                                    .filter(location -> location != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.INTERIOR)
                            == Location.INTERIOR;
        }
    }

    private Rings() {}

    static Geometry assemble(List<LinearRing> rings) {
        Map<Boolean, List<LinearRing>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates())));
        List<Shell> shells = byTurn.getOrDefault(false, List.of()).stream()
                .map(Shell::new)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Shell> smallestFirst =
                shells.stream().sorted(Comparator.comparingDouble(Shell::area)).toList();
        for (LinearRing hole : byTurn.getOrDefault(true, List.of())) {
            // Some writers wind rings the GeoJSON way, so a "hole" that no shell contains is taken
            // as an outer ring.
            smallestFirst.stream()
                    .filter(shell -> shell.holds(hole))
                    .findFirst()
                    .ifPresentOrElse(shell -> shell.holes().add(hole), () -> shells.add(new Shell(hole)));
        }
        return Shapes.all(shells.stream()
                .map(shell -> shell.ring()
                        .getFactory()
                        .createPolygon(shell.ring(), shell.holes().toArray(LinearRing[]::new)))
                .toList());
    }
}
