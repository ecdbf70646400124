package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A tile as the paper sees it: symmetric weights w̄ between sites on each channel, a binary conflict counting 1. */
final class PaperGraph implements Loads {

    private final Tile tile;
    private final Loads binary;
    /** The paper's own weights for power control, where they apply, in place of those of the stand-in powers. */
    private final boolean freePowers;

    PaperGraph(Tile tile) {
        this.tile = tile;
        this.binary = Loads.of(tile.conflicts());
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

    /** Never false for a feasible set, so that ρ covers every one. */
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

    @Override
    public void forEach(int site, ChannelSet bundle, Sink sink) {
        binary.forEach(site, bundle, sink);
        for (WeightedChannels weighted : tile.layers()) {
            int[] channels = bundle.and(weighted.channels()).toArray();
            for (int later : channels.length == 0 ? channels : weighted.neighbours(site)) {
                double weight = later > site ? weight(weighted, site, later) : 0;
                for (int i = 0; weight > 0 && i < channels.length; i++) {
                    sink.accept(later, channels[i], weight);
                }
            }
        }
    }
}
