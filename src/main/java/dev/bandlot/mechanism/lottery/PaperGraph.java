package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.mechanism.tile.Band;
import dev.bandlot.mechanism.tile.Tile;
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
                && tile.bands().stream().allMatch(band -> ((PowerControl) band.weights()).suitsPaperWeights());
    }

    int size() {
        return tile.size();
    }

    double weight(Band band, int first, int second) {
        return freePowers
                ? Math.min(1, ((PowerControl) band.weights()).paperWeight(tile.sites()[first], tile.sites()[second]))
                : band.weight(first, second) + band.weight(second, first);
    }

    /** Whether no feasible allocation has both on a channel of the band. */
    boolean exclude(Band band, int first, int second) {
        return freePowers
                ? band.weights().exclude(tile.sites()[first], tile.sites()[second])
                : band.weight(first, second) >= 1 || band.weight(second, first) >= 1;
    }

    /** Never false for a feasible set, so that ρ covers every one. */
    boolean mayShare(Band band, int[] sites) {
        return freePowers
                || Arrays.stream(sites)
                        .allMatch(to -> Arrays.stream(sites)
                                        .mapToDouble(from -> band.weight(from, to))
                                        .sum()
                                < 1);
    }

    /** The sites that may have weight to or from this one, in increasing order. */
    int[] neighbours(int site) {
        IntStream weighted = tile.bands().stream().flatMapToInt(band -> Arrays.stream(band.neighbours(site)));
        return IntStream.concat(Arrays.stream(tile.conflicts().neighbours(site)), weighted)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The weight between two bundles: the largest on any channel. */
    double between(int first, ChannelSet firstBundle, int second, ChannelSet secondBundle) {
        double weight = tile.conflicts().clash(first, firstBundle, second, secondBundle) ? 1 : 0;
        for (Band band : tile.bands()) {
            if (firstBundle.and(band.channels()).intersects(secondBundle)) {
                weight = Math.max(weight, weight(band, first, second));
            }
        }
        return weight;
    }

    @Override
    public void forEach(int site, ChannelSet bundle, Sink sink) {
        binary.forEach(site, bundle, sink);
        for (Band band : tile.bands()) {
            int[] channels = bundle.and(band.channels()).toArray();
            for (int later : channels.length == 0 ? channels : band.neighbours(site)) {
                double weight = later > site ? weight(band, site, later) : 0;
                for (int i = 0; weight > 0 && i < channels.length; i++) {
                    sink.accept(later, channels[i], weight);
                }
            }
        }
    }
}
