package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Rules;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the range of {@code auto} on one component: every feasible allocation if the component can be solved whole,
 * and otherwise the union of up to {@link #MOST_CUTS} fenced cuts. Cuts are added until each site is admitted (not
 * fenced out) by at least one, and if that fails the tiles grow by half.
 *
 * <p>The range is independent of the bids: it depends only on the network, which holds no site's own channel limits,
 * the number of brokers and the seed. Sites are taken in the order of their seeded ranks, so a broker cannot steer it
 * by its choice of ids either.
 */
public final class AutoRange {

    /**
     * Every site is admitted by one of at most this many cuts, so under binary conflicts some cut holds at least an
     * eighth of any allocation's value.
     */
    public static final int MOST_CUTS = 8;

    private static final double PULL_OF_UNADMITTED = 6;

    private static final int MOST_DEGREE_TO_PARTITION = 80;

    /** A hub is a site with more neighbours than a tile has sites, and over this many times the mean degree. */
    private static final int HUB_FACTOR = 4;

    private final Rules rules;
    private final Network network;
    private final Occupancy incumbents;
    private final Seed seed;
    private final int sitesInMarket;

    /** A cut before its tiles are built. Both arrays are in the order of the sites' ranks. */
    private record Draft(int[] sites, int[] tiles, CrossTileInterference crossTile) {}

    public AutoRange(Rules rules, Network network, Seed seed, int sitesInMarket) {
        this.rules = rules;
        this.network = network;
        this.incumbents = new Occupancy(network);
        this.seed = seed;
        this.sitesInMarket = sitesInMarket;
    }

    /** @param component in increasing order */
    public List<Cut> of(int[] component, int brokers) {
        return component.length <= TileSizeModel.ALWAYS_WHOLE
                ? whole(component)
                : of(
                        component,
                        meanDegree -> TileSizeModel.tileSize(
                                component.length,
                                meanDegree,
                                brokers,
                                !network.layers().isEmpty(),
                                sitesInMarket));
    }

    /**
     * The cuts for the tile size that the function gives for the mean degree, or for a larger size if eight such cuts
     * cannot admit every site.
     */
    public List<Cut> of(int[] component, DoubleToIntFunction sizeForDegree) {
        long[] ranks = seed.ranks(network, component);
        int[] order = IntStream.range(0, component.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> ranks[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] sites = Arrays.stream(order).map(i -> component[i]).toArray();
        AffinityGraph graph = AffinityGraph.among(network, component).reordered(order);
        Random random = new Random(ranks[order[0]]);
        for (int size = sizeForDegree.applyAsInt(graph.meanDegree()); size < sites.length; size += (size + 1) / 2) {
            List<Draft> drafts = admittingAll(sites, graph, size, random);
            if (!drafts.isEmpty()) {
                return drafts.stream().map(this::build).toList();
            }
        }
        return whole(component);
    }

    private List<Cut> whole(int[] component) {
        return List.of(new Cut(List.of(Tile.of(rules, network, incumbents, component, seed)), new int[0]));
    }

    /** Cuts that together admit every site, or an empty list if {@link #MOST_CUTS} are not enough. */
    private List<Draft> admittingAll(int[] sites, AffinityGraph graph, int size, Random random) {
        List<Draft> ordinary = admittingAllBut(hubsOf(graph, size), sites, graph, size, random);
        return ordinary.isEmpty() ? ordinary : withHubCut(ordinary, graph, size);
    }

    /**
     * Cuts that together admit every site but the hubs. Each cut protects, that is, prefers to admit, the sites that no
     * earlier cut admits. Returns an empty list if {@link #MOST_CUTS} are unlikely to be enough.
     */
    private List<Draft> admittingAllBut(BitSet hubs, int[] sites, AffinityGraph graph, int size, Random random) {
        List<Draft> drafts = new ArrayList<>();
        AffinityGraph shape = graph.thinnedTo(MOST_DEGREE_TO_PARTITION, random.nextLong());
        BitSet isProtected = new BitSet();
        while (true) {
            int[] partition = GraphPartitioner.of(shape.holdingTogether(isProtected, PULL_OF_UNADMITTED), size, random);
            drafts.add(draft(sites, VertexSeparator.around(graph, partition, size, isProtected, random), isProtected));
            isProtected = unadmittedBy(drafts);
            long unadmitted = isProtected.cardinality();
            isProtected.andNot(hubs);
            if (isProtected.isEmpty()) {
                return drafts;
            }
            // Give up if the cuts so far admit less than an eighth of the sites each. Later cuts
            // are unlikely to do better, as the remaining sites are the hardest to admit.
            if (MOST_CUTS * unadmitted > (long) (MOST_CUTS - drafts.size()) * sites.length) {
                return List.of();
            }
        }
    }

    /**
     * Adds one cut for the hubs that the ordinary cuts leave out. Returns an empty list if that makes too many cuts, or
     * the hubs do not fit in one tile.
     */
    private List<Draft> withHubCut(List<Draft> ordinary, AffinityGraph graph, int size) {
        BitSet hubs = unadmittedBy(ordinary);
        if (hubs.isEmpty()) {
            return ordinary;
        }
        if (ordinary.size() == MOST_CUTS || hubs.cardinality() > size) {
            return List.of();
        }
        Draft first = ordinary.get(0);
        Draft own = draft(first.sites(), clearedFor(hubs, graph, first.tiles()), hubs);
        return Stream.concat(ordinary.stream(), Stream.of(own)).toList();
    }

    private Draft draft(int[] sites, int[] tiles, BitSet isProtected) {
        return new Draft(sites, tiles, new CrossTileInterference(network, sites, tiles, isProtected));
    }

    private static BitSet unadmittedBy(List<Draft> drafts) {
        BitSet unadmitted = new BitSet();
        IntStream.range(0, drafts.get(0).sites().length)
                .filter(i -> drafts.stream().allMatch(draft -> draft.tiles()[i] == VertexSeparator.SHUT_OUT))
                .forEach(unadmitted::set);
        return unadmitted;
    }

    /**
     * The hubs. Ordinary cuts rarely admit them, so they get a cut of their own: enlarging the tiles instead would let
     * one wide site make any market hard to solve.
     */
    private static BitSet hubsOf(AffinityGraph graph, int size) {
        double usual = Arrays.stream(graph.neighbours())
                .mapToInt(around -> around.length)
                .average()
                .orElseThrow();
        BitSet hubs = new BitSet();
        IntStream.range(0, graph.size())
                .filter(i -> graph.neighbours()[i].length > Math.max(size, HUB_FACTOR * usual))
                .forEach(hubs::set);
        return hubs;
    }

    /** A copy of another cut, with the hubs in a tile of their own and all their neighbours shut out. */
    private static int[] clearedFor(BitSet hubs, AffinityGraph graph, int[] other) {
        int[] tiles = other.clone();
        int own = Arrays.stream(other).max().orElseThrow() + 1;
        hubs.stream()
                .flatMap(hub -> Arrays.stream(graph.neighbours()[hub]))
                .forEach(i -> tiles[i] = VertexSeparator.SHUT_OUT);
        hubs.stream().forEach(hub -> tiles[hub] = own);
        return tiles;
    }

    private Cut build(Draft draft) {
        List<Tile> tiles = new ArrayList<>();
        int[] fenced = new int[0];
        for (int[] group :
                DisjointSets.byLabel(IntStream.range(0, draft.sites().length).toArray(), i -> draft.tiles()[i])) {
            int[] members =
                    Arrays.stream(group).map(i -> draft.sites()[i]).sorted().toArray();
            if (draft.tiles()[group[0]] == VertexSeparator.SHUT_OUT) {
                fenced = members;
            } else {
                tiles.add(Tile.of(rules, network, incumbents, members, seed).beside(draft.crossTile()));
            }
        }
        return new Cut(tiles, fenced);
    }
}
