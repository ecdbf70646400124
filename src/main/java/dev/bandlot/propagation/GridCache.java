package dev.bandlot.propagation;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used grids in memory, up to a number of bytes, and gives way when other work needs the heap. It
 * is thread-safe, and terrains may share one.
 */
public final class GridCache {
    private final Map<String, Held> grids = new LinkedHashMap<>(16, 0.75f, true);
    private final Object loading = new Object();
    private final long mostBytes;

    private record Held(SoftReference<ElevationGrid> grid, long bytes) {}

    /** Takes up to a quarter of the heap. Under 2 GB, that holds all the tiles of 1 arc-second within 80 km of a point. */
    public GridCache() {
        this(Runtime.getRuntime().maxMemory() / 4);
    }

    public GridCache(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Grids are loaded one at a time, which bounds memory, and threads that need the same grid load it once. */
    ElevationGrid get(Terrain.Tile tile) {
        ElevationGrid grid = held(tile.key());
        if (grid == null) {
            synchronized (loading) {
                grid = held(tile.key());
                if (grid == null) {
                    grid = tile.loader().get();
                    hold(tile.key(), grid);
                }
            }
        }
        return grid;
    }

    private synchronized @Nullable ElevationGrid held(String key) {
        Held held = grids.get(key);
        return held == null ? null : held.grid().get();
    }

    private synchronized void hold(String key, ElevationGrid grid) {
        grids.put(
                key,
                new Held(
                        new SoftReference<>(grid),
                        (long) Character.BYTES * grid.extent().posts()));
        long bytes = grids.values().stream().mapToLong(Held::bytes).sum();
        Iterator<Held> oldest = grids.values().iterator();
        while (bytes > mostBytes && grids.size() > 1) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }
}
