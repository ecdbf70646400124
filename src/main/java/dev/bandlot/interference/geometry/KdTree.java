package dev.bandlot.interference.geometry;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A static three-dimensional k-d tree, for finding all points within a radius. Each node splits at the median of the
 * widest axis, so building takes expected O(n log n) time. JTS's indexes are planar, and would miss neighbours across
 * the antimeridian.
 */
public final class KdTree {

    private static final int LEAF = 8;
    private static final int AXES = 3;

    private final int[] order;
    /** The coordinates by axis, and then in the tree's order, for cache locality. */
    private final double[][] coordinates;

    private final byte[] axes;

    public KdTree(CartesianPoint[] points) {
        order = IntStream.range(0, points.length).toArray();
        coordinates = new double[AXES][points.length];
        for (int i = 0; i < points.length; i++) {
            for (int axis = 0; axis < AXES; axis++) {
                coordinates[axis][i] = points[i].coordinate(axis);
            }
        }
        axes = new byte[points.length];
        split(0, points.length, new SplittableRandom(0));
    }

    /**
     * The points' indices in the tree's order, in which near points are mostly adjacent. Callers must not change the
     * array.
     */
    public int[] inOrderOfSpace() {
        return order;
    }

    /** Reports every point whose chord to the centre is at most the radius. */
    public void forEachWithin(CartesianPoint centre, double radius, IntConsumer found) {
        search(0, order.length, new double[] {centre.x(), centre.y(), centre.z()}, radius, found);
    }

    private void search(int start, int end, double[] centre, double radius, IntConsumer found) {
        while (end - start > LEAF) {
            int middle = (start + end) >>> 1;
            double offset = centre[axes[middle]] - coordinates[axes[middle]][middle];
            if (offset > radius) {
                start = middle + 1;
            } else if (offset < -radius) {
                end = middle;
            } else {
                search(start, middle, centre, radius, found);
                scan(middle, middle + 1, centre, radius, found);
                start = middle + 1;
            }
        }
        scan(start, end, centre, radius, found);
    }

    private void scan(int start, int end, double[] centre, double radius, IntConsumer found) {
        for (int i = start; i < end; i++) {
            double alongX = coordinates[0][i] - centre[0];
            double alongY = coordinates[1][i] - centre[1];
            double alongZ = coordinates[2][i] - centre[2];
            if (Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ) <= radius) {
                found.accept(order[i]);
            }
        }
    }

    private void split(int start, int end, SplittableRandom pivots) {
        if (end - start > LEAF) {
            int middle = (start + end) >>> 1;
            axes[middle] = widestAxis((i, axis) -> coordinates[axis][i], start, end);
            select(start, end - 1, middle, pivots);
            split(start, middle, pivots);
            split(middle + 1, end, pivots);
        }
    }

    @FunctionalInterface
    interface Coordinates {
        double of(int point, int axis);
    }

    /** The axis along which the points with these numbers spread furthest. */
    static byte widestAxis(Coordinates points, int start, int end) {
        byte widest = 0;
        double widestSpread = -1;
        for (byte axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                double coordinate = points.of(i, axis);
                least = coordinate < least ? coordinate : least;
                most = coordinate > most ? coordinate : most;
            }
            if (most - least > widestSpread) {
                widestSpread = most - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Quickselect: puts the median along its axis at {@code middle}. */
    private void select(int first, int last, int middle, SplittableRandom pivots) {
        double[] along = coordinates[axes[middle]];
        while (first < last) {
            double pivot = along[pivots.nextInt(first, last + 1)];
            int low = first;
            int high = last;
            while (low <= high) {
                while (along[low] < pivot) {
                    low++;
                }
                while (along[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    swap(low++, high--);
                }
            }
            first = high < middle ? low : first;
            last = middle < low ? high : last;
        }
    }

    private void swap(int first, int second) {
        int moved = order[first];
        order[first] = order[second];
        order[second] = moved;
        for (double[] along : coordinates) {
            double coordinate = along[first];
            along[first] = along[second];
            along[second] = coordinate;
        }
    }
}
