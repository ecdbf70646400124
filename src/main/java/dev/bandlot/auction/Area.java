package dev.bandlot.auction;

import java.util.List;

/**
 * The ground that one site covers, on WGS84: the four GeoJSON geometries that a licence can have. As in RFC 7946, an
 * edge is straight in longitude and latitude. It takes the short way across the antimeridian.
 */
public sealed interface Area {

    /** Reports more than this many positions, or more than {@link Limits#ALL_AREA_PARTS}, in the sites' areas together. */
    static void checkTotals(List<Site> sites, int mostPositions, Problems problems) {
        AreaChecks.checkTotal(sites, Area::positionCount, mostPositions, "positions", problems);
        AreaChecks.checkTotal(sites, Area::partCount, Limits.ALL_AREA_PARTS, "points and rings", problems);
    }

    /** Its positions, in runs: one for each ring, or one that holds all the points. */
    List<List<Position.Geographic>> runs();

    /** How many positions it has, as {@link Limits#AREA_POSITIONS} counts them. */
    default int positionCount() {
        return runs().stream().mapToInt(List::size).sum();
    }

    /** How many points and rings it has, as {@link Limits#ALL_AREA_PARTS} counts them. */
    default int partCount() {
        return this instanceof MultiPoint ? positionCount() : runs().size();
    }

    /** Reports positions that are not in degrees or too many, and rings that are too short or not closed. */
    default void check(Problems problems) {
        AreaChecks.check(this, problems.at("coordinates"));
    }

    /** One mast, which is the same as a site's {@code position}. */
    record Point(Position.Geographic point) implements Area {
        @Override
        public List<List<Position.Geographic>> runs() {
            return List.of(List.of(point));
        }
    }

    /** Several masts that win the same channels or none. */
    record MultiPoint(List<Position.Geographic> points) implements Area {
        /** Copies the list. */
        public MultiPoint {
            points = PackedPositions.copyOf(points);
        }

        @Override
        public List<List<Position.Geographic>> runs() {
            return List.of(points);
        }
    }

    /**
     * One piece of ground.
     *
     * @param rings the outer ring and then the holes, each ending where it starts and wound either way
     */
    record Polygon(List<List<Position.Geographic>> rings) implements Area {
        /** Copies the lists. */
        public Polygon {
            rings = rings.stream().map(PackedPositions::copyOf).toList();
        }

        @Override
        public List<List<Position.Geographic>> runs() {
            return rings;
        }
    }

    /** Several pieces of ground, which may touch or overlap. */
    record MultiPolygon(List<Polygon> polygons) implements Area {
        /** Copies the list. */
        public MultiPolygon {
            polygons = List.copyOf(polygons);
        }

        @Override
        public List<List<Position.Geographic>> runs() {
            return polygons.stream()
                    .flatMap(polygon -> polygon.rings().stream())
                    .toList();
        }
    }
}
