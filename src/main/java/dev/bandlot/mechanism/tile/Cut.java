package dev.bandlot.mechanism.tile;

import java.util.List;

/**
 * A division of one component into tiles that cannot affect each other, so that the optimum of the cut is the sum of
 * the tiles' optima.
 *
 * @param fenced the sites that are left out to separate the tiles, in increasing order
 */
public record Cut(List<Tile> tiles, int[] fenced) {}
