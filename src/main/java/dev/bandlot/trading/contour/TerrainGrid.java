package dev.bandlot.trading.contour;

import dev.bandlot.propagation.GridExtent;

/**
 * One grid of a market's terrain, without its heights.
 *
 * @param digest the SHA-256 of its content, whatever file that came in
 * @param bytes what it takes in the database
 */
public record TerrainGrid(
        String digest,
        String name,
        GridExtent extent,
        int voids,
        double lowestMeters,
        double highestMeters,
        long bytes) {}
