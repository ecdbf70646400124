package dev.bandlot.mechanism.tile;

import java.util.List;

/**
 * Tiles of one component that cannot affect each other, so that the optimum of the cut is the sum of theirs.
 *
 * @param fenced the sites that it shuts out, in increasing order
 */
public record Cut(List<Tile> tiles, int[] fenced) {}
