package dev.bandlot.formats.terrain;

import dev.bandlot.propagation.ElevationGrid;
import java.util.List;

/**
 * One elevation file that was read.
 *
 * @param name without its folders
 * @param notes what the user should know of how it was read
 */
public record TerrainFile(String name, ElevationGrid grid, List<String> notes) {}
