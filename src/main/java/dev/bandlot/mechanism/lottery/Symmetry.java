package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.tile.ChannelClasses;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The channels that neither the tile nor any bid in it tells apart. Averaging an optimum over their permutations gives
 * an optimum, so the program may keep one bundle for each count of channels by class and spread it evenly afterwards.
 * That reads the bids, but only to find the same optimum of the same range with fewer variables.
 */
final class Symmetry {

    private final int[][] members;
    private final int[] classOf;

    static Symmetry of(Tile tile, ConflictGraph conflicts, List<Valuation> valuations) {
        if (tile.spaces()[0].contiguous()) {
            return none(tile);
        }
        ChannelClasses classes = new ChannelClasses(tile.channels()).separateBy(conflicts, tile.layers());
        Arrays.stream(tile.spaces()).forEach(space -> classes.separate(space.open()));
        valuations.forEach(valuation -> valuation.separate(classes));
        return new Symmetry(tile, classes);
    }

    static Symmetry none(Tile tile) {
        return new Symmetry(tile, new ChannelClasses(tile.channels()).separateAll());
    }

    private Symmetry(Tile tile, ChannelClasses classes) {
        members = classes.classes().stream().map(ChannelSet::toArray).toArray(int[][]::new);
        classOf = new int[tile.channels().count()];
        for (int index = 0; index < members.length; index++) {
            for (int channel : members[index]) {
                classOf[channel] = index;
            }
        }
    }

    int channelCount() {
        return classOf.length;
    }

    int classCount() {
        return members.length;
    }

    int classOf(int channel) {
        return classOf[channel];
    }

    int[] members(int index) {
        return members[index];
    }

    /**
     * Bundles with the same counts, with fractions that sum to 1 and use the channels of each class equally. As one clock
     * runs from 0 to 1, each class steps at its own pace through the blocks that tile it.
     */
    Map<ChannelSet, Double> spread(ChannelSet bundle) {
        if (members.length == classOf.length) {
            return Map.of(bundle, 1.0);
        }
        int[] counts = new int[members.length];
        Arrays.stream(bundle.toArray()).forEach(channel -> counts[classOf[channel]]++);
        int[] used = IntStream.range(0, counts.length)
                .filter(index -> counts[index] > 0)
                .toArray();
        TreeSet<Double> changes = new TreeSet<>();
        for (int index : used) {
            int steps = steps(index, counts[index]);
            IntStream.rangeClosed(1, steps).forEach(step -> changes.add((double) step / steps));
        }
        Map<ChannelSet, Double> fractions = new TreeMap<>();
        double start = 0;
        for (double end : changes) {
            BitSet channels = new BitSet();
            for (int index : used) {
                int step = (int) ((start + end) / 2 * steps(index, counts[index]));
                int first = step * counts[index];
                IntStream.range(first, first + counts[index])
                        .forEach(i -> channels.set(members[index][i % members[index].length]));
            }
            fractions.merge(ChannelSet.of(channels), end - start, Double::sum);
            start = end;
        }
        return fractions;
    }

    private int steps(int index, int count) {
        int steps = 1;
        while (steps * count % members[index].length != 0) {
            steps++;
        }
        return steps;
    }
}
