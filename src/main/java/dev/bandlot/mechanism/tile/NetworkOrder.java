package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Puts a component's sites in one order by broker, and within a broker by network. The order follows the channels that the
 * sites last held, so that a renewal finds the band as it left it, and otherwise the seed. It reads no bid.
 */
final class NetworkOrder {
    private final Network network;
    private final Seed seed;

    /** By site in the network: its lowest preferred channel, or -1. */
    private final int[] preferred;

    NetworkOrder(Network network, Seed seed) {
        this.network = network;
        this.seed = seed;
        preferred = IntStream.range(0, network.layout().size())
                .map(site ->
                        Arrays.stream(network.preferred(site).toArray()).min().orElse(-1))
                .toArray();
    }

    /** The brokers in their order, each with its sites in theirs. */
    List<int[]> of(int[] component, IntUnaryOperator brokerOf) {
        return inOrder(DisjointSets.byLabel(component, brokerOf), "broker order").stream()
                .map(own -> inOrder(DisjointSets.byLabel(own, network.layout()::networkOf), "network order").stream()
                        .flatMapToInt(Arrays::stream)
                        .toArray())
                .toList();
    }

    /**
     * Takes next the group that has the fewest sites above a rival of a group that is still to come. Where the leases came from
     * an ordered range, some group always has none, so this is a topological sort that finds their order again.
     */
    private List<int[]> inOrder(List<int[]> groups, String purpose) {
        Map<Integer, Integer> groupBySite = new HashMap<>();
        for (int group = 0; group < groups.size(); group++) {
            for (int site : groups.get(group)) {
                groupBySite.put(site, group);
            }
        }
        int[] above = new int[groups.size()];
        groupBySite.forEach((site, group) -> forEachRivalAbove(site, groupBySite, other -> above[other]++));
        long[] ranks =
                groups.stream().mapToLong(sites -> rankOf(sites, purpose)).toArray();
        TreeSet<Integer> toCome = new TreeSet<>(Comparator.<Integer>comparingInt(group -> above[group])
                .thenComparingLong(group -> ranks[group])
                .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, groups.size()).forEach(toCome::add);
        List<int[]> ordered = new ArrayList<>();
        while (!toCome.isEmpty()) {
            int[] next = groups.get(toCome.pollFirst());
            ordered.add(next);
            for (int site : next) {
                forEachRivalAbove(site, groupBySite, other -> {
                    if (toCome.remove(other)) {
                        above[other]--;
                        toCome.add(other);
                    }
                });
            }
        }
        return ordered;
    }

    /** Reports the group of each rival, in another of these groups, whose preferred channels lie above the site's. */
    private void forEachRivalAbove(int site, Map<Integer, Integer> groupBySite, IntConsumer action) {
        for (int rival : preferred[site] < 0 ? new int[0] : network.conflicts().neighbours(site)) {
            Integer group = preferred[rival] > preferred[site] ? groupBySite.get(rival) : null;
            if (group != null && !group.equals(groupBySite.get(site))) {
                action.accept(group);
            }
        }
    }

    private long rankOf(int[] sites, String purpose) {
        return seed.number(purpose, network.layout().site(sites[0]).id());
    }
}
