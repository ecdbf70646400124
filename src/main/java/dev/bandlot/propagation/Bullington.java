package dev.bandlot.propagation;

import java.util.function.IntToDoubleFunction;

/**
 * The Bullington loss of ITU-R P.452 §4.2.1, which replaces all of a path's obstacles by one knife edge. Distances are in
 * kilometres and heights in metres.
 *
 * <p>The Recommendation raises each point by the earth's bulge, which depends on the path's length. Here each is lowered
 * by the earth's drop below the tangent at the transmitter. Heights over the ray are the same either way, and the points
 * stay valid as the path grows.
 */
final class Bullington {
    /** An edge whose diffraction parameter ν is at most this takes nothing from the signal. */
    private static final double CLEAR = -0.78;

    private final double wavelengthMeters;
    private final double dropPerSquareKm;
    private final double[] kms;
    private final double[] heights;
    private final UpperHull hull;
    private int size;

    Bullington(double wavelengthMeters, double earthRadiusKm, int capacity) {
        this.wavelengthMeters = wavelengthMeters;
        dropPerSquareKm = 500 / earthRadiusKm;
        kms = new double[capacity];
        heights = new double[capacity];
        hull = new UpperHull(capacity);
    }

    /** Adds a point between the two ends, farther than the last. */
    void add(double km, double height) {
        kms[size] = km;
        heights[size] = height - dropPerSquareKm * km * km;
        hull.add(km, heights[size]);
        size++;
    }

    /** To a receiver beyond all the points. */
    double lossDb(double transmitterHeight, double km, double receiverHeight) {
        double end = receiverHeight - dropPerSquareKm * km * km;
        double slope = (end - transmitterHeight) / km;
        double forward = hull.steepestFromLeft(transmitterHeight) - slope;
        double backward = hull.steepestFromRight(km, end) + slope;
        double scale = 0.002 * km / wavelengthMeters;
        // The edge stands where the two ends' horizons cross. On a clear path ν is negative, and at most -nu.
        double nu = Math.sqrt(scale * Math.abs(forward * backward));
        if (forward < 0) {
            nu = -nu <= CLEAR ? CLEAR : -Math.sqrt(scale * leastClearance(transmitterHeight, km, slope));
        }
        if (nu <= CLEAR) {
            return 0;
        }
        double edge = 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
        return edge + (1 - Math.exp(-edge / 6)) * (10 + 0.02 * km);
    }

    /** The least of clearance² / (x (d - x)) over the points, which all lie under the ray. It need not be on the hull. */
    private double leastClearance(double transmitterHeight, double km, double slope) {
        IntToDoubleFunction atPoint = i -> {
            double clearance = transmitterHeight + slope * kms[i] - heights[i];
            return clearance * clearance / (kms[i] * (km - kms[i]));
        };
        if (hull.size() == size) {
            // Over a convex surface, such as the smooth earth, the figure falls to its least and then rises.
            return atPoint.applyAsDouble(hull.firstEdge(i -> atPoint.applyAsDouble(i) <= atPoint.applyAsDouble(i + 1)));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double figure = atPoint.applyAsDouble(i);
            if (figure < least) {
                least = figure;
            }
        }
        return least;
    }
}
