package dev.bandlot.interference.geometry;

/**
 * Computes {@link CartesianPoint#distanceTo} between two lists of points. It keeps the coordinates in flat arrays,
 * which is faster in loops over all pairs.
 */
public final class PairwiseDistances {
    private final CartesianPoint[] sources;
    private final CartesianPoint[] targets;
    private final double[] sourceCoordinates;
    private final double[] targetCoordinates;
    private final boolean planar;

    public PairwiseDistances(CartesianPoint[] sources, CartesianPoint[] targets) {
        this.sources = sources;
        this.targets = targets;
        this.sourceCoordinates = coordinatesOf(sources);
        this.targetCoordinates = coordinatesOf(targets);
        this.planar = sources.length == 0 || sources[0].isPlanar();
    }

    public double between(int source, int target) {
        double alongX = sourceCoordinates[3 * source] - targetCoordinates[3 * target];
        double alongY = sourceCoordinates[3 * source + 1] - targetCoordinates[3 * target + 1];
        double alongZ = sourceCoordinates[3 * source + 2] - targetCoordinates[3 * target + 2];
        double chord = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
        if (planar) {
            return chord;
        }
        return chord <= CartesianPoint.CHORD_REACH
                ? CartesianPoint.arcOver(chord)
                : sources[source].exactDistanceTo(targets[target]);
    }

    private static double[] coordinatesOf(CartesianPoint[] points) {
        double[] coordinates = new double[3 * points.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = points[i / 3].coordinate(i % 3);
        }
        return coordinates;
    }
}
