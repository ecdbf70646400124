package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A tile as the paper's edge-weighted conflict graph: symmetric weights w̄ on each channel, and 1 for a conflict. */
final class PaperGraph {

    private final Tile tile;
    /** Whether the paper's weights for power control apply. If not, the weights are those of the stand-in powers. */
    private final boolean freePowers;

    PaperGraph(Tile tile) {
        this.tile = tile;
        this.freePowers = tile.network().controlsPower()
                && tile.rules().mechanism().tileSize() == null
                && tile.layers().stream().allMatch(weighted -> ((PowerControl) weighted.weights()).suitsPaperWeights());
    }

    int size() {
        return tile.size();
    }

    double weight(WeightedChannels weighted, int first, int second) {
        return freePowers
                ? Math.min(
                        1, ((PowerControl) weighted.weights()).paperWeight(tile.sites()[first], tile.sites()[second]))
                : weighted.weight(first, second) + weighted.weight(second, first);
    }

    /** Whether no feasible allocation has both on one of the channels. */
    boolean exclude(WeightedChannels weighted, int first, int second) {
        return freePowers
                ? weighted.weights().exclude(tile.sites()[first], tile.sites()[second])
                : weighted.weight(first, second) >= 1 || weighted.weight(second, first) >= 1;
    }

    /** Whether the sites may be able to share a channel. It is true for every feasible set, so ρ is never too small. */
    boolean mayShare(WeightedChannels weighted, int[] sites) {
        return freePowers
                || Arrays.stream(sites)
                        .allMatch(to -> Arrays.stream(sites)
                                        .mapToDouble(from -> weighted.weight(from, to))
                                        .sum()
                                < 1);
    }

    /** The sites that may have weight to or from this one, in increasing order. */
    int[] neighbours(int site) {
        IntStream heard = tile.layers().stream().flatMapToInt(weighted -> Arrays.stream(weighted.neighbours(site)));
        return IntStream.concat(Arrays.stream(tile.conflicts().neighbours(site)), heard)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The weight between two bundles: the largest on any channel. */
    double between(int first, ChannelSet firstBundle, int second, ChannelSet secondBundle) {
        double weight = tile.conflicts().clash(first, firstBundle, second, secondBundle) ? 1 : 0;
        for (WeightedChannels weighted : tile.layers()) {
            if (firstBundle.and(weighted.channels()).intersects(secondBundle)) {
                weight = Math.max(weight, weight(weighted, first, second));
            }
        }
        return weight;
    }

    /** The links by which each site loads later sites: one for each conflict, and one for each positive weight. */
    LoadGraph links() {
        List<LoadGraph.Link> weighted = new ArrayList<>();
        for (WeightedChannels layer : tile.layers()) {
            ChannelLoadMap shared = new ChannelLoadMap(
                    ChannelRule.sameChannel(layer.channels()), tile.channels().count());
            for (int site = 0; site < size(); site++) {
                Work.stopIfCancelled();
                for (int later : layer.neighbours(site)) {
                    double weight = later > site ? weight(layer, site, later) : 0;
                    if (weight > 0) {
                        weighted.add(new LoadGraph.Link(site, later, shared, shared, weight));
                    }
                }
            }
        }
        return LoadGraph.of(tile.conflicts(), tile.channels().count(), weighted);
    }
}
