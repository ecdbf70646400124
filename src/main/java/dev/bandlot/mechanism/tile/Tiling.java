package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.Network;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides the sites that entered into tiles, and orders the tiles. A tile is a connected component or, if that is
 * larger than the tile size, one of its parts from {@link GraphPartitioner}. Tiles and order depend only on the network
 * and the seed. A site takes part in one tile and cannot affect an earlier one, so each tile's truthfulness carries
 * over to the round.
 */
public final class Tiling {

    private record Ranked(long rank, int[] sites) implements Comparable<Ranked> {

        @Override
        public int compareTo(Ranked other) {
            return rank == other.rank ? Integer.compare(sites[0], other.sites[0]) : Long.compare(rank, other.rank);
        }
    }

    private Tiling() {}

    /** Each tile lists its sites in increasing order. */
    public static List<int[]> cut(Network network, int[] entered, @Nullable Integer tileSize, Seed seed) {
        List<int[]> tiles = components(network, entered).parallelStream()
                .flatMap(component -> tileSize == null || component.length <= tileSize
                        ? Stream.of(component)
                        : split(network, component, tileSize, seed).stream())
                .toList();
        return inOrder(network, tiles, seed);
    }

    private static List<int[]> inOrder(Network network, List<int[]> tiles, Seed seed) {
        return tiles.stream()
                .map(sites -> new Ranked(
                        seed.number("order", network.layout().site(sites[0]).id()), sites))
                .sorted()
                .map(Ranked::sites)
                .toList();
    }

    /**
     * The connected components. Sites that put weight on the same incumbent are in one component too, since they share
     * its tolerance. Under a cap, so are a broker's sites that meet each other or the same lease of its own.
     */
    private static List<int[]> components(Network network, int[] entered) {
        DisjointSets groups = new DisjointSets(network.layout().size());
        BitSet newcomers = new BitSet();
        Arrays.stream(entered).forEach(newcomers::set);
        for (int site : entered) {
            Work.stopIfCancelled();
            for (int other : network.conflicts().neighbours(site)) {
                if (newcomers.get(other)) {
                    groups.join(site, other);
                }
            }
            for (int other : network.ownMeetings().neighbours(site)) {
                groups.join(site, other);
            }
            for (Network.Layer layer : network.layers()) {
                for (int other : layer.weights().neighbours(site)) {
                    groups.join(other, site);
                }
            }
        }
        return groups.split(entered);
    }

    private static List<int[]> split(Network network, int[] component, int tileSize, Seed seed) {
        Random random = new Random(
                seed.number("cut", network.layout().site(component[0]).id()));
        int[] labels = GraphPartitioner.of(AffinityGraph.among(network, component), tileSize, random);
        return DisjointSets.byLabel(component, site -> labels[Arrays.binarySearch(component, site)]);
    }
}
