package dev.bandlot.propagation;

import java.util.function.IntPredicate;

/**
 * The upper convex hull of points that arrive from left to right (Andrew's monotone chain). Adding a point takes
 * amortised constant time, and each query is a binary search. With no points, a query gives negative infinity.
 */
final class UpperHull {
    private final double[] xs;
    private final double[] ys;
    /** Of the edge from each vertex to the next. They fall from left to right. */
    private final double[] slopes;

    private int size;

    UpperHull(int capacity) {
        xs = new double[capacity];
        ys = new double[capacity];
        slopes = new double[capacity];
    }

    void add(double x, double y) {
        while (size > 1 && edgeAt(size - 2, x) <= y) {
            size--;
        }
        if (size > 0) {
            slopes[size - 1] = (y - ys[size - 1]) / (x - xs[size - 1]);
        }
        xs[size] = x;
        ys[size] = y;
        size++;
    }

    /** How many of the points are its vertices. */
    int size() {
        return size;
    }

    /** The steepest rise from (0, y), left of all the points, to any of them. */
    double steepestFromLeft(double y) {
        int vertex = firstEdge(edge -> edgeAt(edge, 0) >= y);
        return size == 0 ? Double.NEGATIVE_INFINITY : (ys[vertex] - y) / xs[vertex];
    }

    /** The steepest rise from (x, y), right of all the points, back to any of them. */
    double steepestFromRight(double x, double y) {
        int vertex = firstEdge(edge -> edgeAt(edge, x) <= y);
        return size == 0 ? Double.NEGATIVE_INFINITY : (ys[vertex] - y) / (x - xs[vertex]);
    }

    /** The greatest height of any point over the line through (0, y) with this slope. */
    double highestOver(double y, double slope) {
        int vertex = firstEdge(edge -> slopes[edge] <= slope);
        return size == 0 ? Double.NEGATIVE_INFINITY : ys[vertex] - y - slope * xs[vertex];
    }

    /** The height at x of the line through an edge. */
    private double edgeAt(int edge, double x) {
        return ys[edge] + slopes[edge] * (x - xs[edge]);
    }

    /** The vertex at which the first edge that passes the test starts, or the last vertex if none does. All later edges must pass too. */
    int firstEdge(IntPredicate passes) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
