package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Finds the smallest geodesic circle that encloses a buffered shape, by core-set iteration. Each step finds the point
 * furthest from the centre by branch and bound on the strip tree, adds it to a small set, and moves the centre to that
 * of the set's own smallest circle in the azimuthal equidistant projection. It stops when the radius is within the
 * precision of a lower bound, or after {@link #MOST_STEPS} steps. The radius is always that of an enclosing circle.
 */
public final class SmallestEnclosingCircle {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int MOST_STEPS = 100;
    private static final double POLE_TO_POLE_METERS = 20_003_932;

    /** Just below the least radius of curvature on WGS84. */
    private static final double ROUNDEST_RADIUS = 6_335_000;

    private final CartesianPoint centre;

    // The furthest point found so far, and how far it is widened.
    private CartesianPoint furthest;
    private double range;
    private double radius = -1;

    private SmallestEnclosingCircle(Position.Geographic centre, StripTree outline) {
        this.centre = CartesianPoint.of(centre);
        this.furthest = this.centre;
        search(outline);
    }

    /**
     * @param outline the strip tree of the paths
     * @param encloses whether a position lies inside one of the shape's polygons
     */
    public static double radiusOf(
            List<BufferedPath> paths, StripTree outline, Predicate<Position.Geographic> encloses) {
        BufferedPath widest = paths.stream()
                .max(Comparator.comparingDouble(BufferedPath::range))
                .orElseThrow();
        // The part of the buffer that all paths share does not affect the centre, and leaving it
        // out saves most of the steps.
        double common = paths.stream().mapToDouble(BufferedPath::range).min().orElseThrow();
        List<Position.Geographic> rim = new ArrayList<>();
        Position.Geographic centre = widest.first();
        double best = POLE_TO_POLE_METERS;
        double atLeast = widest.range();
        for (int step = 0; step < MOST_STEPS; step++) {
            SmallestEnclosingCircle circle = new SmallestEnclosingCircle(centre, outline);
            if (!encloses.test(new Position.Geographic(-centre.lat(), centre.lon() + 180))) {
                best = Math.min(best, circle.radius);
            }
            if (best <= atLeast + StripIntersection.precisionFor(best)) {
                break;
            }
            rim.add(circle.pointOnTheRim(common));
            MinimumBoundingCircle flat = circleOnTheMap(centre, rim);
            Coordinate move = flat.getCentre();
            double moved = Math.sqrt(move.x * move.x + move.y * move.y);
            // The projection overstates distances away from its centre, so reduce the lower bound
            // by a term quadratic in the move.
            double stretch = moved * moved / ROUNDEST_RADIUS;
            atLeast = Math.max(widest.range(), flat.getRadius() + common - stretch);
            centre = from(centre, Math.toDegrees(StrictMath.atan2(move.x, move.y)), moved);
        }
        return best;
    }

    private void search(StripTree strip) {
        double precision = StripIntersection.precisionFor(Math.max(0, radius));
        if (strip.isStraight(precision)) {
            for (CartesianPoint tip : List.of(strip.start, strip.end)) {
                double meters = centre.exactDistanceTo(tip) + strip.range;
                if (meters > radius) {
                    radius = meters;
                    furthest = tip;
                    range = strip.range;
                }
            }
            return;
        }
        List<StripTree> halves = strip.halves();
        double[] bounds = {atMost(halves.get(0)), atMost(halves.get(1))};
        int further = bounds[0] >= bounds[1] ? 0 : 1;
        for (int half : new int[] {further, 1 - further}) {
            if (bounds[half] > radius + precision) {
                search(halves.get(half));
            }
        }
    }

    /** An upper bound on the distance from the centre to any part of the buffered strip. */
    private double atMost(StripTree strip) {
        double chord = Math.max(centre.chordTo(strip.start), centre.chordTo(strip.end)) + strip.thickness;
        double sine = chord / (2 * ROUNDEST_RADIUS);
        return (sine < 1 ? 2 * ROUNDEST_RADIUS * StrictMath.asin(sine) : POLE_TO_POLE_METERS) + strip.range;
    }

    private Position.Geographic pointOnTheRim(double narrowedBy) {
        Position.Geographic point = StripTree.position(furthest);
        return from(point, line(StripTree.position(centre), point).azi2, range - narrowedBy);
    }

    private static MinimumBoundingCircle circleOnTheMap(Position.Geographic centre, List<Position.Geographic> points) {
        return new MinimumBoundingCircle(FACTORY.createMultiPointFromCoords(points.stream()
                .map(point -> line(centre, point))
                .map(line -> new Coordinate(
                        line.s12 * StrictMath.sin(Math.toRadians(line.azi1)),
                        line.s12 * StrictMath.cos(Math.toRadians(line.azi1))))
                .toArray(Coordinate[]::new)));
    }

    private static GeodesicData line(Position.Geographic from, Position.Geographic to) {
        return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon());
    }

    private static Position.Geographic from(Position.Geographic start, double azimuth, double meters) {
        GeodesicData end = Geodesic.WGS84.Direct(start.lat(), start.lon(), azimuth, meters);
        return new Position.Geographic(end.lat2, end.lon2);
    }
}
