package dev.bandlot.auction;

import java.util.List;
import java.util.function.ToIntFunction;

/** What makes a site's area well formed under any model. Places are named as GeoJSON nests them. */
final class AreaChecks {
    private static final int SHORTEST_RING = 4;

    private AreaChecks() {}

    static void check(Site site, Problems problems) {
        Area area = site.area();
        if (area != null) {
            if (site.position() != null || site.sender() != null || site.receiver() != null) {
                problems.add("area", "stands in place of a position, a sender and a receiver; give only one of them");
            }
            area.check(problems.at("area"));
        }
        if (site.pointRangesMeters() != null) {
            checkPointRanges(site, site.pointRangesMeters(), problems.at("pointRangesMeters"));
        }
    }

    static void checkTotal(List<Site> sites, ToIntFunction<Area> count, int most, String what, Problems problems) {
        long total = sites.stream()
                .mapToLong(site -> site.area() == null ? 0 : count.applyAsInt(site.area()))
                .sum();
        if (total > most) {
            problems.add("the areas hold " + total + " " + what + " together; the limit is " + most);
        }
    }

    static void check(Area area, Problems problems) {
        if (area.positionCount() > Limits.AREA_POSITIONS) {
            problems.add("holds " + area.positionCount() + " positions; the limit is " + Limits.AREA_POSITIONS);
        } else if (area.positionCount() == 0) {
            problems.add("must not be empty");
        } else if (area instanceof Area.Point point) {
            if (!isInDegrees(point.point(), 180)) {
                problems.add(notInDegrees(point.point(), 180));
            }
        } else if (area instanceof Area.MultiPoint masts) {
            checkDegrees(masts.points(), 180, problems);
        } else if (area instanceof Area.Polygon polygon) {
            checkRings(polygon.rings(), problems);
        } else {
            List<Area.Polygon> polygons = ((Area.MultiPolygon) area).polygons();
            for (int i = 0; i < polygons.size(); i++) {
                checkRings(polygons.get(i).rings(), problems.at(i));
            }
        }
    }

    private static void checkRings(List<List<Position.Geographic>> rings, Problems problems) {
        if (rings.isEmpty()) {
            problems.add("a polygon must have an outer ring");
        }
        for (int i = 0; i < rings.size(); i++) {
            List<Position.Geographic> ring = rings.get(i);
            if (ring.size() < SHORTEST_RING) {
                problems.at(i).add("a ring must have at least four positions: three corners, and the first again");
            } else if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
                problems.at(i).add("the ring is not closed: its last position must repeat its first");
            }
            // Rings run on past ±180° on maps centred on the Pacific.
            checkDegrees(ring, 360, problems.at(i));
        }
    }

    /** Reports only the first, since a wrong unit or order spoils them all. */
    private static void checkDegrees(List<Position.Geographic> positions, int furthestEast, Problems problems) {
        for (int i = 0; i < positions.size(); i++) {
            if (!isInDegrees(positions.get(i), furthestEast)) {
                problems.at(i).add(notInDegrees(positions.get(i), furthestEast));
                return;
            }
        }
    }

    private static boolean isInDegrees(Position.Geographic position, int furthestEast) {
        return Math.abs(position.lat()) <= 90 && Math.abs(position.lon()) <= furthestEast;
    }

    private static String notInDegrees(Position.Geographic position, int furthestEast) {
        return "must be [longitude, latitude] in degrees, with "
                + (Math.abs(position.lat()) <= 90
                        ? "a longitude between -" + furthestEast + " and " + furthestEast
                        : "a latitude between -90 and 90");
    }

    private static void checkPointRanges(Site site, List<Double> ranges, Problems problems) {
        if (!(site.area() instanceof Area.MultiPoint masts)) {
            problems.add("belongs only to an area that is a MultiPoint; use rangeMeters");
        } else if (ranges.size() != masts.points().size()) {
            problems.add("must give one range for each of the area's "
                    + masts.points().size() + " points, not " + ranges.size());
        } else {
            for (int i = 0; i < ranges.size(); i++) {
                if (!(ranges.get(i) >= 0 && ranges.get(i) <= Limits.RANGE_METERS)) {
                    problems.at(i).add("must be between 0 and " + (long) Limits.RANGE_METERS);
                }
            }
        }
    }
}
