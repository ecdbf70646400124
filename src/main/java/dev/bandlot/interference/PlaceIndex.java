package dev.bandlot.interference;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A k-d tree over places in space. JTS's indexes are flat, and would tear at the antimeridian. */
final class PlaceIndex {

    private static final int LEAF = 8;
    private static final int AXES = 3;

    private final Place[] places;
    private final int[] order;
    private final byte[] axes;

    PlaceIndex(Place[] places) {
        this.places = places;
        this.order = IntStream.range(0, places.length).toArray();
        this.axes = new byte[places.length];
        split(0, places.length, new SplittableRandom(0));
    }

    /** Reports every place whose chord to the centre is at most the radius. */
    void forEachWithin(Place centre, double radius, IntConsumer found) {
        search(0, places.length, centre, radius, found);
    }

    private void search(int start, int end, Place centre, double radius, IntConsumer found) {
        if (end - start <= LEAF) {
            for (int i = start; i < end; i++) {
                if (places[order[i]].chordTo(centre) <= radius) {
                    found.accept(order[i]);
                }
            }
            return;
        }
        int middle = (start + end) >>> 1;
        double offset = centre.coordinate(axes[middle]) - coordinate(middle, axes[middle]);
        search(middle, middle + 1, centre, radius, found);
        if (offset <= radius) {
            search(start, middle, centre, radius, found);
        }
        if (offset >= -radius) {
            search(middle + 1, end, centre, radius, found);
        }
    }

    private void split(int start, int end, SplittableRandom pivots) {
        if (end - start > LEAF) {
            int middle = (start + end) >>> 1;
            axes[middle] = widestAxis(i -> places[order[i]], start, end);
            select(start, end - 1, middle, pivots);
            split(start, middle, pivots);
            split(middle + 1, end, pivots);
        }
    }

    /** The axis along which the places with these numbers spread furthest. */
    static byte widestAxis(IntFunction<Place> places, int start, int end) {
        byte widest = 0;
        double widestSpread = -1;
        for (byte axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                least = Math.min(least, places.apply(i).coordinate(axis));
                most = Math.max(most, places.apply(i).coordinate(axis));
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
        int axis = axes[middle];
        while (first < last) {
            double pivot = coordinate(pivots.nextInt(first, last + 1), axis);
            int low = first;
            int high = last;
            while (low <= high) {
                while (coordinate(low, axis) < pivot) {
                    low++;
                }
                while (coordinate(high, axis) > pivot) {
                    high--;
                }
                if (low <= high) {
                    int moved = order[low];
                    order[low++] = order[high];
                    order[high--] = moved;
                }
            }
            first = high < middle ? low : first;
            last = middle < low ? high : last;
        }
    }

    private double coordinate(int position, int axis) {
        return places[order[position]].coordinate(axis);
    }
}
