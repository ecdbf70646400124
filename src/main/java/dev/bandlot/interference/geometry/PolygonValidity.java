package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A tolerant validity check that refuses polygons whose interior is ambiguous, because a ring crosses itself or a hole
 * lies outside its ring. Simplified maps have many harmless slivers of both kinds, which JTS's exact check would
 * refuse, in up to quadratic time. This one estimates the ambiguous area from winding numbers along {@link #PARALLELS}
 * scan lines, and refuses if it is over 1% of the whole.
 */
public final class PolygonValidity {
    private static final int PARALLELS = 32;
    private static final double TOLERATED_SHARE = 0.01;
    private static final double MOST_DEGREES_WOUND = 720;

    /** @param entering 1 on the way into the polygon from the west, and -1 on the way out */
    private record Crossing(double lon, int entering) {}

    // In square degrees.
    private double clear;
    private double unclear;
    private double worst;
    private Coordinate worstPlace = new Coordinate();

    private PolygonValidity() {}

    /** The area must have passed {@link Area#check}. */
    public static void check(Area area, Problems problems) {
        PolygonValidity check = new PolygonValidity();
        for (List<BufferedPath> rings : BufferedShape.of(area).polygons()) {
            if (rings.stream().anyMatch(PolygonValidity::windsTooFar)) {
                problems.add("coordinates", "a ring winds round the earth more than once");
                return;
            }
            check.measure(rings);
        }
        if (check.isInDoubt()) {
            problems.add(
                    "coordinates",
                    String.format(
                            Locale.ROOT,
                            "a ring crosses itself, or a hole lies outside its ring, which leaves in doubt the ground near [%.5f, %.5f]; list the corners"
                                    + " in order round the edge, and separate pieces as a MultiPolygon",
                            Math.IEEEremainder(check.worstPlace.x, 360),
                            check.worstPlace.y));
        }
    }

    /** Whether one of its polygons has a hole that lies partly outside it, or in another hole. */
    public static boolean hasDoubtfulHole(BufferedShape shape) {
        return shape.polygons().stream()
                .filter(rings -> rings.size() > 1 && rings.stream().noneMatch(PolygonValidity::windsTooFar))
                .anyMatch(rings -> {
                    PolygonValidity check = new PolygonValidity();
                    check.measure(rings);
                    return check.isInDoubt();
                });
    }

    private boolean isInDoubt() {
        return unclear > TOLERATED_SHARE * (clear + unclear);
    }

    private static boolean windsTooFar(BufferedPath ring) {
        return Math.abs(ring.turnedDegrees()) > 360 || ring.extent(false).getWidth() > MOST_DEGREES_WOUND;
    }

    private void measure(List<BufferedPath> rings) {
        Envelope outer = rings.get(0).extent(true);
        Envelope extent = new Envelope();
        // Where the outer ring goes round the earth, a hole may lie across its two ends.
        List<BufferedPath> measured = outer.getWidth() >= 360 ? rings.subList(0, 1) : rings;
        measured.forEach(ring -> extent.expandToInclude(ring.extent(true)));
        if (extent.getHeight() == 0) {
            return;
        }
        List<List<Crossing>> parallels = new ArrayList<>();
        for (int i = 0; i < PARALLELS; i++) {
            parallels.add(new ArrayList<>());
        }
        for (int i = 0; i < measured.size(); i++) {
            Coordinate[] ring = measured.get(i).flatRing();
            double east = i == 0 ? 0 : 360 * Math.rint((outer.centre().x - ring[0].x) / 360);
            addCrossings(ring, east, Orientation.isCCWArea(ring) == (i == 0), extent, parallels);
        }
        double spacing = extent.getHeight() / PARALLELS;
        for (int i = 0; i < PARALLELS; i++) {
            measure(parallels.get(i), extent.getMinY() + (i + 0.5) * spacing, spacing);
        }
    }

    private static void addCrossings(
            Coordinate[] ring,
            double east,
            boolean interiorOnTheLeft,
            Envelope extent,
            List<List<Crossing>> parallels) {
        // Heights are counted in parallels, so that parallel i lies at height i.
        double scale = PARALLELS / extent.getHeight();
        for (int i = 1; i < ring.length; i++) {
            double from = (ring[i - 1].y - extent.getMinY()) * scale - 0.5;
            double to = (ring[i].y - extent.getMinY()) * scale - 0.5;
            for (int at = (int) Math.ceil(Math.min(from, to)); at < Math.min(PARALLELS, Math.max(from, to)); at++) {
                double lon = ring[i - 1].x + (ring[i].x - ring[i - 1].x) * (at - from) / (to - from);
                parallels.get(at).add(new Crossing(lon + east, (to < from) == interiorOnTheLeft ? 1 : -1));
            }
        }
    }

    /**
     * Adds up the area along one scan line: clear where the winding number is 1, and unclear where it is neither 0 nor
     * 1.
     */
    private void measure(List<Crossing> crossings, double lat, double spacing) {
        crossings.sort(Comparator.comparingDouble(Crossing::lon));
        int entered = 0;
        for (int i = 1; i < crossings.size(); i++) {
            entered += crossings.get(i - 1).entering();
            double west = crossings.get(i - 1).lon();
            double size = (crossings.get(i).lon() - west) * spacing;
            if (entered == 1) {
                clear += size;
            } else if (entered != 0) {
                unclear += size;
                if (size > worst) {
                    worst = size;
                    worstPlace = new Coordinate((west + crossings.get(i).lon()) / 2, lat);
                }
            }
        }
    }
}
