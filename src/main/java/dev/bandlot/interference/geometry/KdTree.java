package dev.bandlot.interference.geometry;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A k-d tree over places in space. JTS's indexes are flat, and would tear at the antimeridian. */
public final class KdTree {

    private static final int LEAF = 8;
    private static final int AXES = 3;

    private final int[] order;
    /** By axis, and then in the tree's order, so that a search reads few lines of memory. */
    private final double[][] coordinates;

    private final byte[] axes;

    public KdTree(CartesianPoint[] places) {
        order = IntStream.range(0, places.length).toArray();
        coordinates = new double[AXES][places.length];
        for (int i = 0; i < places.length; i++) {
            for (int axis = 0; axis < AXES; axis++) {
                coordinates[axis][i] = places[i].coordinate(axis);
            }
        }
        axes = new byte[places.length];
        split(0, places.length, new SplittableRandom(0));
    }

    /** The places' numbers, with near places mostly side by side. Callers must not change it. */
    public int[] inOrderOfSpace() {
        return order;
    }

    /** Reports every place whose chord to the centre is at most the radius. */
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
        double of(int place, int axis);
    }

    /** The axis along which the places with these numbers spread furthest. */
    static byte widestAxis(Coordinates places, int start, int end) {
        byte widest = 0;
        double widestSpread = -1;
        for (byte axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                double coordinate = places.of(i, axis);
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
