package dev.bandlot.interference.geometry;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a strip tree (Ballard, 1981): some of a shape's points and edges, which all lie within {@link #thickness}
 * of one straight segment. It works in three dimensions, so neither the poles nor the antimeridian are special. Halving
 * a smooth line quarters its thickness, so even long borders that run side by side are separated within a few levels.
 *
 * <p>A node's children are built only when a search needs them. A tree is thread-safe: at worst two threads build the
 * same children.
 */
public abstract sealed class StripTree {
    /** Above every radius of curvature on WGS84, with room for how that radius changes. */
    private static final double BENDING_METERS = 6_500_000;

    private static final double ROUNDING_METERS = 1e-5;

    /** The share of its length by which rounding can misplace a segment beside one that is nearly parallel. */
    private static final double ROUNDING_SHARE = 1e-7;

    public final CartesianPoint start;
    final CartesianPoint end;
    final double thickness;

    /** The largest buffer of any path in it, in metres. */
    final double range;

    private @Nullable List<StripTree> halves;

    private StripTree(CartesianPoint start, CartesianPoint end, double thickness, double range) {
        this.start = start;
        this.end = end;
        this.thickness = thickness + ROUNDING_SHARE * start.chordTo(end);
        this.range = range;
    }

    public static StripTree around(List<BufferedPath> paths) {
        return PathGroup.of(paths.stream().map(Polyline::of).toList());
    }

    final List<StripTree> halves() {
        List<StripTree> known = halves;
        if (known == null) {
            known = halve();
            halves = known;
        }
        return known;
    }

    abstract List<StripTree> halve();

    /** Whether it is a point, or a part of one edge that stays this close to its chord. */
    final boolean isStraight(double precision) {
        return this instanceof Segment && thickness <= precision;
    }

    /** The point at this share of the way along a strip that {@link #isStraight}. */
    final CartesianPoint at(double share) {
        return share == 0 ? start : CartesianPoint.of(BufferedPath.between(position(start), position(end), share));
    }

    static Position.Geographic position(CartesianPoint point) {
        return (Position.Geographic) point.position();
    }

    /** An upper bound on how far an edge strays from its chord: an eighth of its greatest second derivative. */
    private static double bulge(Position.Geographic from, Position.Geographic to) {
        double north = Math.toRadians(Math.abs(to.lat() - from.lat()));
        double east = Math.toRadians(Math.abs(to.lon() - from.lon()));
        double lowest = from.lat() * to.lat() <= 0 ? 0 : Math.min(Math.abs(from.lat()), Math.abs(to.lat()));
        double cosineAtMost = Math.min(1, Math.toRadians(90 - lowest));
        return ROUNDING_METERS + BENDING_METERS / 8 * (north * north + 2 * north * east + east * east * cosineAtMost);
    }

    /** A point, an edge or a part of an edge. */
    private static final class Segment extends StripTree {
        Segment(CartesianPoint point, double range) {
            super(point, point, 0, range);
        }

        Segment(CartesianPoint start, CartesianPoint end, double range) {
            super(start, end, bulge(position(start), position(end)), range);
        }

        @Override
        List<StripTree> halve() {
            CartesianPoint middle = at(0.5);
            return List.of(new Segment(start, middle, range), new Segment(middle, end, range));
        }
    }

    /** Consecutive edges of one path. */
    private static final class Polyline extends StripTree {
        private final Vertices vertices;
        private final int first;
        private final int last;

        private Polyline(Vertices vertices, int first, int last) {
            super(vertices.point(first), vertices.point(last), vertices.thickness(first, last), vertices.path.range());
            this.vertices = vertices;
            this.first = first;
            this.last = last;
        }

        static StripTree of(BufferedPath path) {
            int last = path.positions().size() - 1;
            return last == 0
                    ? new Segment(CartesianPoint.of(path.first()), path.range())
                    : of(new Vertices(path), 0, last);
        }

        private static StripTree of(Vertices vertices, int first, int last) {
            return last - first == 1
                    ? new Segment(vertices.point(first), vertices.point(last), vertices.path.range())
                    : new Polyline(vertices, first, last);
        }

        @Override
        List<StripTree> halve() {
            int middle = (first + last) >>> 1;
            return List.of(of(vertices, first, middle), of(vertices, middle, last));
        }
    }

    /** A path's positions in space, and the bulge of the edge that ends at each. */
    private static final class Vertices {
        private final BufferedPath path;
        private final double[] numbers;

        Vertices(BufferedPath path) {
            List<Position.Geographic> positions = path.positions();
            this.path = path;
            this.numbers = new double[4 * positions.size()];
            for (int i = 0; i < positions.size(); i++) {
                CartesianPoint point = CartesianPoint.of(positions.get(i));
                numbers[4 * i] = point.x();
                numbers[4 * i + 1] = point.y();
                numbers[4 * i + 2] = point.z();
                numbers[4 * i + 3] = bulge(positions.get(Math.max(0, i - 1)), positions.get(i));
            }
        }

        CartesianPoint point(int i) {
            return new CartesianPoint(
                    numbers[4 * i],
                    numbers[4 * i + 1],
                    numbers[4 * i + 2],
                    path.positions().get(i));
        }

        double thickness(int first, int last) {
            CartesianPoint start = point(first);
            CartesianPoint end = point(last);
            double furthest = 0;
            double bulge = 0;
            for (int at = 4 * first + 4; at <= 4 * last; at += 4) {
                furthest = Math.max(
                        furthest, ClosestApproach.meters(numbers[at], numbers[at + 1], numbers[at + 2], start, end));
                bulge = Math.max(bulge, numbers[at + 3]);
            }
            return furthest + bulge;
        }
    }

    /** Several paths, in order along the axis on which they spread furthest. */
    private static final class PathGroup extends StripTree {
        private final List<StripTree> members;

        private PathGroup(List<StripTree> members, CartesianPoint start, CartesianPoint end) {
            super(
                    start,
                    end,
                    thickness(members, start, end),
                    members.stream().mapToDouble(member -> member.range).max().orElseThrow());
            this.members = members;
        }

        static StripTree of(List<StripTree> members) {
            if (members.size() == 1) {
                return members.get(0);
            }
            int axis = KdTree.widestAxis((i, along) -> members.get(i).start.coordinate(along), 0, members.size());
            List<StripTree> sorted = new ArrayList<>(members);
            sorted.sort(Comparator.comparingDouble(member -> member.start.coordinate(axis)));
            return new PathGroup(sorted, sorted.get(0).start, sorted.get(sorted.size() - 1).start);
        }

        private static double thickness(List<StripTree> members, CartesianPoint start, CartesianPoint end) {
            double thickness = 0;
            for (StripTree member : members) {
                for (CartesianPoint tip : List.of(member.start, member.end)) {
                    double off = ClosestApproach.meters(tip.x(), tip.y(), tip.z(), start, end);
                    thickness = Math.max(thickness, off + member.thickness);
                }
            }
            return thickness + ROUNDING_METERS;
        }

        @Override
        List<StripTree> halve() {
            int middle = members.size() / 2;
            return List.of(of(members.subList(0, middle)), of(members.subList(middle, members.size())));
        }
    }
}
