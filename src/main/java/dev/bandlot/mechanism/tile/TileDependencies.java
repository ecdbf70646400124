package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds the earlier tiles that each tile must wait for, so that the others can be cleared in parallel with the same
 * outcome.
 */
public final class TileDependencies {

    private static final int[] NONE = {};

    private TileDependencies() {}

    /**
     * For each tile, the earlier tiles that it conflicts with and, under additive interference, for each site that it
     * affects, the last earlier tile that affects that site too.
     */
    public static List<int[]> of(Network network, List<int[]> tiles) {
        int[] tileOf = new int[network.layout().size()];
        int[] lastReachedBy = new int[tileOf.length];
        Arrays.fill(tileOf, -1);
        Arrays.fill(lastReachedBy, -1);
        int[] lastAwaitedBy = new int[tiles.size()];
        List<int[]> earlier = new ArrayList<>();
        for (int[] sites : tiles) {
            int tile = earlier.size();
            List<Integer> awaited = new ArrayList<>();
            IntConsumer await = other -> {
                if (other >= 0 && other != tile && lastAwaitedBy[other] != tile) {
                    lastAwaitedBy[other] = tile;
                    awaited.add(other);
                }
            };
            for (int site : sites) {
                tileOf[site] = tile;
                for (int neighbour : network.conflicts().neighbours(site)) {
                    await.accept(tileOf[neighbour]);
                }
                for (Network.Layer layer : network.layers()) {
                    for (int reached : layer.weights().neighbours(site)) {
                        await.accept(lastReachedBy[reached]);
                        lastReachedBy[reached] = tile;
                    }
                    await.accept(lastReachedBy[site]);
                    lastReachedBy[site] = tile;
                }
            }
            earlier.add(
                    awaited.isEmpty()
                            ? NONE
                            : awaited.stream().mapToInt(Integer::intValue).toArray());
        }
        return earlier;
    }
}
