package dev.bandlot.propagation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used grids in memory, up to a number of bytes. It is thread-safe, and terrains may share one. */
public final class GridCache {
    private final Map<String, ElevationGrid> grids = new LinkedHashMap<>(16, 0.75f, true);
    private final Object loading = new Object();
    private final long mostBytes;
    private long bytes;

    /** Takes up to an eighth of the heap. */
    public GridCache() {
        this(Runtime.getRuntime().maxMemory() / 8);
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
        return grids.get(key);
    }

    private synchronized void hold(String key, ElevationGrid grid) {
        bytes += sizeOf(grid);
        Iterator<ElevationGrid> oldest = grids.values().iterator();
        while (bytes > mostBytes && oldest.hasNext()) {
            bytes -= sizeOf(oldest.next());
            oldest.remove();
        }
        grids.put(key, grid);
    }

    private static long sizeOf(ElevationGrid grid) {
        return (long) Character.BYTES * grid.extent().posts();
    }
}
