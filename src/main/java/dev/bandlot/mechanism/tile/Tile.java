package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.interference.Weights;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of sites that are solved together, with all that their range may depend on: what each may win given the holders
 * (incumbents and winners of earlier tiles), and how they interfere. It holds no bid. Sites are numbered from 0 in the
 * order of {@link SiteOrdering}.
 *
 * @param sites each site's index in the network
 * @param layers the additive interference; empty under a binary model
 * @param order only in an ordered range. It then stands for the conflicts and the cap, and keeps the constraints of all the
 *     component's sites even in a sub-tile, since a price may drop a bidder's values but not its constraints.
 */
public record Tile(
        Network network,
        Rules rules,
        int[] sites,
        BundleSpace[] spaces,
        ConflictGraph conflicts,
        List<WeightedChannels> layers,
        ChannelCap cap,
        @Nullable BandOrder order) {

    /** @param seed breaks ties in the ordering where brokers pay */
    public static Tile of(Rules rules, Network network, Occupancy occupancy, int[] members, Seed seed) {
        occupancy.admit(members);
        int[] sites = SiteOrdering.of(
                network, members, rules.mechanism().pricesBrokers() ? seed.ranks(network, members) : null);
        List<WeightedChannels> layers = new ArrayList<>();
        network.layers().forEach(layer -> layers.addAll(WeightedChannels.of(layer, occupancy, sites)));
        Tile tile = new Tile(
                network,
                rules,
                sites,
                new BundleSpace[sites.length],
                network.conflicts().among(sites),
                layers,
                ChannelCap.of(rules, network, occupancy, sites),
                null);
        ChannelSet[] open = new ChannelSet[sites.length];
        if (layers.isEmpty() || tile.choosesPowersFreely()) {
            Arrays.setAll(open, site -> occupancy.unblocked(sites[site]));
        } else {
            Parallel.forEach(sites.length, site -> open[site] = occupancy.openTo(sites[site]));
        }
        if (rules.maxChannelsPerBroker() != null) {
            IntPredicate inTile = other -> Arrays.binarySearch(members, other) >= 0;
            Arrays.setAll(
                    open,
                    site -> open[site].and(ChannelCap.openInTile(rules, network, occupancy, sites[site], inTile)));
        }
        if (rules.mechanism() instanceof Mechanism.LaviSwamy) {
            layers.forEach(weighted -> admitWeakest(weighted, open));
        } else if (tile.choosesPowersFreely()) {
            for (WeightedChannels weighted : layers) {
                Arrays.setAll(
                        open,
                        site -> tile.canShare(weighted, new int[] {site})
                                ? open[site]
                                : open[site].without(weighted.channels()));
            }
        }
        Arrays.setAll(tile.spaces, site -> BundleSpace.of(rules, network, sites[site], open[site]));
        return tile;
    }

    /** A whole component under its ordered range, with its sites in the order of the band. */
    static Tile of(Rules rules, Network network, BandOrder order) {
        BundleSpace[] spaces = new BundleSpace[order.size()];
        Arrays.setAll(spaces, site -> BundleSpace.of(rules, network, order.sites()[site], order.windowOf(site)));
        return new Tile(
                network,
                rules,
                order.sites(),
                spaces,
                new ConflictGraph.Builder(order.size()).build(),
                List.of(),
                ChannelCap.NONE,
                order);
    }

    /** This tile as part of a fenced cut, with room reserved for the worst interference from the cut's other tiles. */
    Tile beside(CrossTileInterference crossTile) {
        Tile charged = new Tile(
                network,
                rules,
                sites,
                spaces.clone(),
                conflicts,
                layers.stream().map(weighted -> weighted.beside(crossTile)).toList(),
                cap,
                order);
        for (WeightedChannels weighted : charged.layers) {
            for (int site = 0; site < size(); site++) {
                if (weighted.rooms()[site] <= 0 || !charged.canShare(weighted, new int[] {site})) {
                    charged.spaces[site] = BundleSpace.of(
                            rules,
                            network,
                            sites[site],
                            charged.spaces[site].open().without(weighted.channels()));
                }
            }
        }
        return charged;
    }

    /**
     * This tile without the holders that all its sites together could not harm. The feasible allocations are the same,
     * with fewer constraints.
     */
    public Tile withoutSafeHolders() {
        Map<Weights, Map<Integer, Double>> totals = new HashMap<>();
        return layers.isEmpty()
                ? this
                : new Tile(
                        network,
                        rules,
                        sites,
                        spaces,
                        conflicts,
                        layers.stream()
                                .map(weighted -> weighted.withoutSafeHolders(
                                        totals.computeIfAbsent(weighted.weights(), unused -> new HashMap<>())))
                                .toList(),
                        cap,
                        order);
    }

    /** The sub-tile of these sites, renumbered by their position in the array, with the same holders. */
    public Tile among(int[] some) {
        return new Tile(
                network,
                rules,
                Arrays.stream(some).map(site -> sites[site]).toArray(),
                Arrays.stream(some).mapToObj(site -> spaces[site]).toArray(BundleSpace[]::new),
                conflicts.among(some),
                layers.stream().map(weighted -> weighted.among(some)).toList(),
                cap.among(some),
                order);
    }

    /** The same tile with only the limit on each site's own bundle left of the cap. Its optimum bounds this one's. */
    public Tile withoutCap() {
        return new Tile(network, rules, sites, spaces, conflicts, layers, ChannelCap.NONE, order);
    }

    /**
     * Whether each of the sites conflicts with all that are not in its own network, as on a lot.
     *
     * @param conflicts among the sites, by their position in the array
     */
    public static boolean allMeet(Network network, int[] sites, ConflictGraph conflicts) {
        return DisjointSets.byLabel(
                        IntStream.range(0, sites.length).toArray(),
                        at -> network.layout().networkOf(sites[at]))
                .stream()
                .allMatch(own -> Arrays.stream(own)
                        .allMatch(at -> conflicts.neighbours(at).length == sites.length - own.length));
    }

    public int size() {
        return sites.length;
    }

    public Channels channels() {
        return network.channels();
    }

    public String idOf(int site) {
        return network.layout().site(sites[site]).id();
    }

    /**
     * Whether feasibility is judged over all possible powers, as it is for untiled VCG under power control. Every other
     * mechanism uses the fixed stand-in powers of {@link PowerControl}.
     */
    public boolean choosesPowersFreely() {
        return network.controlsPower()
                && rules.mechanism() instanceof Mechanism.Vcg
                && rules.mechanism().tileSize() == null;
    }

    /** Whether additive interference lets these sites share one of the channels with each other and the holders. */
    public boolean canShare(WeightedChannels weighted, int[] sharing) {
        if (choosesPowersFreely()) {
            return ((PowerControl) weighted.weights())
                    .feasible(Arrays.stream(sharing).map(site -> sites[site]).toArray());
        }
        for (int to : sharing) {
            if (!fitsIn(sharing, from -> weighted.weight(from, to))) {
                return false;
            }
        }
        for (WeightedChannels.Holder holder : weighted.holders()) {
            if (!fitsIn(sharing, from -> weighted.weightOn(holder, from))) {
                return false;
            }
        }
        return true;
    }

    private static boolean fitsIn(int[] senders, IntToDoubleFunction weight) {
        double sum = 0;
        for (int sender : senders) {
            sum += weight.applyAsDouble(sender);
        }
        return sum < 1;
    }

    /** The binary conflicts, and the pairs that additive interference keeps off a shared channel. */
    public ConflictGraph pairwiseConflicts() {
        if (layers.isEmpty()) {
            return conflicts;
        }
        ConflictGraph.Builder pairs = conflicts.toBuilder();
        for (WeightedChannels weighted : layers) {
            ChannelRule rule = ChannelRule.sameChannel(weighted.channels());
            for (int site = 0; site < size(); site++) {
                Work.stopIfCancelled();
                for (int other : weighted.neighbours(site)) {
                    if (other < site && !canShare(weighted, new int[] {other, site})) {
                        pairs.add(site, other, rule);
                    }
                }
            }
        }
        return pairs.build();
    }

    /**
     * Closes the channels to a holder's strongest interferers, until the rest could all transmit at once without
     * harming it. The lottery's range has no constraint for a holder's room, so it relies on this.
     */
    private static void admitWeakest(WeightedChannels weighted, ChannelSet[] open) {
        for (WeightedChannels.Holder holder : weighted.holders()) {
            int[] wanting = IntStream.range(0, open.length)
                    .filter(site -> open[site].intersects(weighted.channels()))
                    .toArray();
            if (!fitsIn(wanting, site -> weighted.weightOn(holder, site))) {
                BitSet admitted = WeightedChannels.weakestThatFit(wanting, site -> weighted.weightOn(holder, site));
                Arrays.stream(wanting)
                        .filter(site -> !admitted.get(site))
                        .forEach(site -> open[site] = open[site].without(weighted.channels()));
            }
        }
    }
}
