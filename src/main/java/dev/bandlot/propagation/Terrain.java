package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground's height, from any number of grids. Where they overlap, the finest counts, and of equally fine ones the
 * latest; a void falls through to the next. It is thread-safe.
 */
public final class Terrain {
    /** No grids: the earth is a smooth ball. */
    public static final Terrain SMOOTH = of(List.of());

    /** Keeps positions in one square degree together. Work done in this order seldom loads a grid again. */
    public static final Comparator<Position.Geographic> BY_TILE = Comparator.comparingDouble(
                    (Position.Geographic place) -> Math.floor(place.lat()))
            .thenComparingDouble(Position.Geographic::lon);

    /** Grids are chosen for this many points of a path at once. */
    private static final int STRETCH = 64;
    /** In steps. A point on the edge that two tiles share must not slip between them by rounding. */
    private static final double ROUNDING = 1e-6;
    /** In steps. The cells of two GeoTIFFs meet half a step beyond the outer posts of each. */
    private static final double HALF_CELL = 0.5 + ROUNDING;

    /** In order of precedence. */
    private final List<Tile> tiles;

    private final Function<Tile, ElevationGrid> grids;

    /**
     * A grid that is loaded when a path first crosses it.
     *
     * @param key names its content in a {@link GridCache}, as {@link ElevationGrid#digest} does
     */
    public record Tile(String key, GridExtent extent, Supplier<ElevationGrid> loader) {}

    private Terrain(List<Tile> tiles, Function<Tile, ElevationGrid> grids) {
        this.tiles = tiles;
        this.grids = grids;
    }

    /** Of grids that are in memory already, the oldest first. */
    public static Terrain of(List<ElevationGrid> grids) {
        List<Tile> tiles = grids.stream()
                .map(grid -> new Tile("", grid.extent(), () -> grid))
                .toList();
        return new Terrain(byPrecedence(tiles), tile -> tile.loader().get());
    }

    /** Of grids that need not fit in memory together, the oldest first. */
    public static Terrain lazy(List<Tile> tiles, GridCache cache) {
        return new Terrain(byPrecedence(tiles), cache::get);
    }

    private static List<Tile> byPrecedence(List<Tile> oldestFirst) {
        List<Tile> tiles = new ArrayList<>(oldestFirst);
        Collections.reverse(tiles);
        tiles.sort(Comparator.comparingLong(tile -> tile.extent().spacingMeters()));
        return tiles;
    }

    /** Whether it has no grid. */
    public boolean isSmooth() {
        return tiles.isEmpty();
    }

    /** The part that meets a box of longitudes and latitudes. */
    Terrain within(Envelope box) {
        return new Terrain(
                tiles.stream().filter(tile -> tile.extent().meets(box)).toList(), grids);
    }

    /** The ground at each of the path's points. */
    GroundProfile along(GeodesicPath path) {
        double[] heights = new double[path.size()];
        boolean[] tiled = new boolean[path.size()];
        Arrays.fill(heights, Double.NaN);
        for (int from = 0; from < path.size(); from += STRETCH) {
            int to = Math.min(from + STRETCH, path.size());
            List<Tile> near = within(path.box(from, to)).tiles;
            for (double margin : new double[] {ROUNDING, HALF_CELL}) {
                for (Tile tile : near) {
                    int[] unknown = IntStream.range(from, to)
                            .filter(i -> Double.isNaN(heights[i]))
                            .toArray();
                    sample(tile, margin, path, unknown, heights, tiled);
                }
            }
        }
        return new GroundProfile(heights, tiled);
    }

    /** Reads the heights of those of the points that lie on the tile, or within a margin of it. */
    private void sample(Tile tile, double margin, GeodesicPath path, int[] points, double[] heights, boolean[] tiled) {
        GridExtent extent = tile.extent();
        ElevationGrid grid = null;
        for (int i : points) {
            double row = extent.rowAt(path.lat(i));
            double column = extent.columnAt(path.lon(i));
            double nearestRow = Math.max(0, Math.min(row, extent.rows() - 1));
            double nearestColumn = Math.max(0, Math.min(column, extent.columns() - 1));
            if (Math.abs(row - nearestRow) <= margin && Math.abs(column - nearestColumn) <= margin) {
                grid = grid == null ? grids.apply(tile) : grid;
                heights[i] = grid.metersBetween(nearestRow, nearestColumn);
                tiled[i] = true;
            }
        }
    }
}
