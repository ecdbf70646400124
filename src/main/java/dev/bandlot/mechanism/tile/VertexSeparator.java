package dev.bandlot.mechanism.tile;

import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Turns a partition into tiles with no conflict between them, by shutting out a set of sites of low total worth: a
 * vertex separator, which the docs call a fence. It starts from a greedy vertex cover of the conflicts between parts,
 * and improves that by simulated annealing. A move admits a site to a neighbouring tile, and shuts out its neighbours
 * in other tiles. The result always separates the tiles, but need not be minimal. The cost is at most
 * {@link #MOST_SWEEPS} passes over the edges, and a tenth more at zero temperature.
 */
final class VertexSeparator {

    static final int SHUT_OUT = -1;

    /**
     * The least edge strength that counts as a conflict. Weaker edges occur only under additive interference, and are
     * left to {@link CrossTileInterference}.
     */
    private static final double LEAST_CONFLICT = 0.45;

    private static final double PROTECTION = 12;
    private static final int FEWEST_SWEEPS = 10;
    private static final int MOST_SWEEPS = 150;
    private static final long MOST_EDGE_VISITS = 100_000_000;
    private static final double FIRST_TEMPERATURE = 0.35;

    private final int[][] conflicts;
    private final int[] tiles;
    private final int[] sizes;
    private final int limit;
    /**
     * The cost of shutting each site out. It falls with the site's degree, since a site with many rivals wins less
     * often.
     */
    private final double[] worths;

    private final Random random;

    private VertexSeparator(AffinityGraph graph, int[] partition, int limit, BitSet isProtected, Random random) {
        this.limit = limit;
        this.random = random;
        conflicts = new int[graph.size()][];
        Arrays.setAll(
                conflicts,
                site -> IntStream.range(0, graph.neighbours()[site].length)
                        .filter(at -> graph.strengths()[site][at] >= LEAST_CONFLICT)
                        .map(at -> graph.neighbours()[site][at])
                        .distinct()
                        .toArray());
        tiles = partition.clone();
        sizes = new int[tiles.length];
        Arrays.stream(tiles).forEach(tile -> sizes[tile]++);
        worths = new double[tiles.length];
        Arrays.setAll(worths, site -> (isProtected.get(site) ? PROTECTION : 1) / (8.0 + conflicts[site].length));
    }

    /** Returns each site's tile, or {@link #SHUT_OUT}. Protected sites are the last to be shut out. */
    static int[] around(AffinityGraph graph, int[] partition, int limit, BitSet isProtected, Random random) {
        VertexSeparator separator = new VertexSeparator(graph, partition, limit, isProtected, random);
        separator.coverSeveredConflicts();
        separator.anneal();
        return separator.tiles;
    }

    private void coverSeveredConflicts() {
        double[] harm = IntStream.range(0, tiles.length)
                .mapToDouble(site -> worthOutside(site, tiles[site]) / worths[site])
                .toArray();
        IntStream.range(0, tiles.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -harm[site]))
                .forEach(site -> {
                    if (worthOutside(site, tiles[site]) > 0) {
                        shutOut(site);
                    }
                });
    }

    private double worthOutside(int site, int tile) {
        double sum = 0;
        for (int other : conflicts[site]) {
            sum += isOutside(other, tile) ? worths[other] : 0;
        }
        return sum;
    }

    private boolean isOutside(int site, int tile) {
        return tiles[site] != tile && tiles[site] != SHUT_OUT;
    }

    private void anneal() {
        long edges =
                1 + Arrays.stream(conflicts).mapToLong(around -> around.length).sum();
        int sweeps = (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, MOST_EDGE_VISITS / edges));
        for (int sweep = sweeps; sweep >= -sweeps / 10; sweep--) {
            Work.stopIfCancelled();
            double temperature = FIRST_TEMPERATURE * Math.max(0, sweep) / sweeps;
            for (int site = 0; site < tiles.length; site++) {
                if (tiles[site] == SHUT_OUT) {
                    tryToAdmit(site, temperature / (8.0 + conflicts[site].length));
                }
            }
        }
    }

    private void tryToAdmit(int site, double temperature) {
        int tile = SHUT_OUT;
        int offset = random.nextInt(conflicts[site].length + 1);
        for (int at = 0; at < conflicts[site].length && tile == SHUT_OUT; at++) {
            tile = tiles[conflicts[site][(offset + at) % conflicts[site].length]];
        }
        if (tile == SHUT_OUT) {
            tile = emptyTile();
        }
        if (sizes[tile] < limit
                && worths[site] - worthOutside(site, tile) >= temperature * StrictMath.log(1 - random.nextDouble())) {
            for (int other : conflicts[site]) {
                if (isOutside(other, tile)) {
                    shutOut(other);
                }
            }
            tiles[site] = tile;
            sizes[tile]++;
        }
    }

    private int emptyTile() {
        int tile = random.nextInt(sizes.length);
        while (sizes[tile] > 0) {
            tile = (tile + 1) % sizes.length;
        }
        return tile;
    }

    private void shutOut(int site) {
        sizes[tiles[site]]--;
        tiles[site] = SHUT_OUT;
    }
}
