package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.ChannelClasses;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Computes ρ, the inductive independence number of the tile's ordering: the largest load that a feasible set of earlier
 * (site, channel) pairs can put on any one pair, and at least 1. It solves a {@link MaxWeightIndependentSet} problem
 * for each site and each class of interchangeable channels. The result is exact where those bounded searches finish, as
 * they do on disks, and an upper bound otherwise.
 */
final class InductiveIndependence {

    /** Only this many of the heaviest weighted neighbours are searched. The others count in full, which is safe. */
    private static final int MOST_WEIGHTED = 150;

    private static final int BINARY_NODES = 200_000;
    private static final int WEIGHTED_NODES = 300;

    private static final long STEPS_PER_PAIR = 100;
    private static final long STEPS_PER_EXCLUSION = 30;

    private record Pair(int site, int channel, double load) {}

    private final Tile tile;
    private final PaperGraph graph;
    private final Work work;

    private InductiveIndependence(Tile tile, PaperGraph graph, Work work) {
        this.tile = tile;
        this.graph = graph;
        this.work = work;
    }

    static double of(Tile tile, PaperGraph graph, Work work) {
        InductiveIndependence search = new InductiveIndependence(tile, graph, work);
        double rho = 1;
        for (ChannelSet alike : new ChannelClasses(tile.channels())
                .separateBy(tile.conflicts(), tile.layers())
                .classes()) {
            for (int site = tile.size() - 1; site > 0; site--) {
                rho = search.largestLoad(site, alike.toArray()[0], rho);
            }
        }
        return rho;
    }

    private double largestLoad(int site, int channel, double atLeast) {
        WeightedChannels weighted = tile.layers().stream()
                .filter(candidate -> candidate.channels().contains(channel))
                .findFirst()
                .orElse(null);
        List<Pair> all = earlierPairs(site, channel, weighted);
        work.spendOrThrow(STEPS_PER_PAIR * all.size());
        if (all.stream().mapToDouble(Pair::load).sum() <= atLeast) {
            return atLeast;
        }
        List<Pair> pairs = weighted == null ? all : all.subList(0, Math.min(all.size(), MOST_WEIGHTED));
        double rest = all.stream().skip(pairs.size()).mapToDouble(Pair::load).sum();
        BitSet[] excluded = new BitSet[pairs.size()];
        Arrays.setAll(excluded, unused -> new BitSet());
        for (int i = 0; i < pairs.size(); i++) {
            work.spendOrThrow(STEPS_PER_EXCLUSION * i);
            for (int j = 0; j < i; j++) {
                if (exclude(pairs.get(i), pairs.get(j), weighted)) {
                    excluded[i].set(j);
                    excluded[j].set(i);
                }
            }
        }
        Predicate<BitSet> feasible = chosen -> weighted == null
                || graph.mayShare(
                        weighted,
                        chosen.stream()
                                .mapToObj(pairs::get)
                                .filter(pair -> pair.channel() == channel)
                                .mapToInt(Pair::site)
                                .toArray());
        double[] loads = pairs.stream().mapToDouble(Pair::load).toArray();
        return Math.max(
                atLeast,
                rest
                        + MaxWeightIndependentSet.bound(
                                loads,
                                excluded,
                                feasible,
                                atLeast - rest,
                                weighted == null ? BINARY_NODES : WEIGHTED_NODES,
                                work));
    }

    /**
     * The earlier pairs that load this one, heaviest first. A pair may occur twice, for a conflict and for a weight.
     */
    private List<Pair> earlierPairs(int site, int channel, @Nullable WeightedChannels weighted) {
        List<Pair> pairs = new ArrayList<>();
        int[] around = tile.conflicts().neighbours(site);
        for (int at = 0; at < around.length && around[at] < site; at++) {
            for (int theirs : tile.conflicts().ruleAt(site, at).clashesOf(ChannelSet.of(channel))) {
                pairs.add(new Pair(around[at], theirs, 1));
            }
        }
        if (weighted != null) {
            Arrays.stream(weighted.neighbours(site))
                    .filter(other -> other < site)
                    .mapToObj(other -> new Pair(other, channel, graph.weight(weighted, other, site)))
                    .filter(pair -> pair.load() > 0)
                    .forEach(pairs::add);
        }
        pairs.sort(Comparator.comparingDouble(Pair::load).reversed());
        return pairs;
    }

    private boolean exclude(Pair first, Pair second, @Nullable WeightedChannels weighted) {
        if (first.site() == second.site()) {
            return false;
        }
        ChannelRule rule = tile.conflicts().rule(first.site(), second.site());
        return (rule != null && rule.clash(first.channel(), second.channel()))
                || (weighted != null
                        && first.channel() == second.channel()
                        && weighted.channels().contains(first.channel())
                        && graph.exclude(weighted, first.site(), second.site()));
    }
}
