package dev.bandlot.trading.contour;

import dev.bandlot.propagation.GridExtent;
import java.util.List;

/**
 * A {@link TerrainGrid} as a key reads it.
 *
 * @param bounds in degrees: west, south, east and north, as a GeoJSON {@code bbox} has them
 * @param spacingMeters between its rows
 * @param voids how many of its points have no height
 */
record TerrainGridView(
        String digest,
        String name,
        List<Double> bounds,
        int rows,
        int columns,
        long spacingMeters,
        int voids,
        double lowestMeters,
        double highestMeters,
        long bytes) {

    static TerrainGridView of(TerrainGrid grid) {
        GridExtent extent = grid.extent();
        return new TerrainGridView(
                grid.digest(),
                grid.name(),
                List.of(extent.west(), extent.south(), extent.east(), extent.north()),
                extent.rows(),
                extent.columns(),
                extent.spacingMeters(),
                grid.voids(),
                grid.lowestMeters(),
                grid.highestMeters(),
                grid.bytes());
    }
}
