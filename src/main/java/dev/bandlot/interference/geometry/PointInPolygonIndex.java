package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A thread-safe index that tests whether a position lies in any of a set of polygons. An R-tree finds the candidate
 * rings, and JTS's indexed ray crossing tests each. The boundary of an outer ring counts as inside, and that of a hole
 * as outside.
 */
public final class PointInPolygonIndex {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final STRtree rings = new STRtree();

    /** @param polygons each an outer ring and then its holes */
    public PointInPolygonIndex(List<List<BufferedPath>> polygons) {
        for (int polygon = 0; polygon < polygons.size(); polygon++) {
            List<BufferedPath> paths = polygons.get(polygon);
            for (int i = 0; i < paths.size(); i++) {
                Ring ring = new Ring(paths.get(i), polygon, i > 0);
                BoundingBoxes.onTheMap(paths.get(i).extent(true), 0).forEach(box -> rings.insert(box, ring));
            }
        }
        rings.build();
    }

    public boolean holds(Position.Geographic place) {
        List<Ring> around = new ArrayList<>();
        rings.query(BoundingBoxes.at(place), ring -> {
            if (((Ring) ring).encloses(place)) {
                around.add((Ring) ring);
            }
        });
        for (Ring outer : around) {
            if (!outer.hole && around.stream().noneMatch(ring -> ring.hole && ring.polygon == outer.polygon)) {
                return true;
            }
        }
        return false;
    }

    private static final class Ring {
        private final BufferedPath path;
        private final int polygon;
        private final boolean hole;

        /** Built on first use, since most rings are never tested. */
        private volatile @Nullable Flat flat;

        private record Flat(Envelope extent, IndexedPointInAreaLocator locator) {}

        Ring(BufferedPath path, int polygon, boolean hole) {
            this.path = path;
            this.polygon = polygon;
            this.hole = hole;
        }

        /**
         * The ring may extend past ±180°, so the position is tested at every shift of 360° that falls within its
         * extent.
         */
        boolean encloses(Position.Geographic place) {
            Flat known = flat;
            if (known == null) {
                var ring = FACTORY.createLinearRing(path.flatRing());
                known = new Flat(ring.getEnvelopeInternal(), new IndexedPointInAreaLocator(ring));
                flat = known;
            }
            double turns = Math.ceil((known.extent().getMinX() - place.lon()) / 360);
            for (; place.lon() + 360 * turns <= known.extent().getMaxX(); turns++) {
                if (known.locator().locate(new Coordinate(place.lon() + 360 * turns, place.lat()))
                        != Location.EXTERIOR) {
                    return true;
                }
            }
            return false;
        }
    }
}
