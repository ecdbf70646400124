package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ordering of a tile's sites that the paper's algorithms use: by decreasing size if the model gives sizes, and
 * otherwise the smallest-last (degeneracy) ordering.
 */
final class SiteOrdering {

    private record Remaining(double degree, int position) {}

    private SiteOrdering() {}

    /**
     * @param members in increasing order, which is that of their ids
     * @param ranks the tie-breaker for each member, or null to break ties by id
     */
    static int[] of(Network network, int[] members, long @Nullable [] ranks) {
        IntToLongFunction rank = position -> ranks == null ? position : ranks[position];
        double[] sizes = network.sizes();
        if (members.length == 1) {
            return members;
        }
        if (sizes == null) {
            return smallestLast(AffinityGraph.among(network, members), members, rank);
        }
        Integer[] positions = new Integer[members.length];
        Arrays.setAll(positions, position -> position);
        Arrays.sort(positions, (first, second) -> {
            int bySize = Double.compare(sizes[members[second]], sizes[members[first]]);
            return bySize == 0 ? Long.compare(rank.applyAsLong(first), rank.applyAsLong(second)) : bySize;
        });
        int[] order = new int[members.length];
        Arrays.setAll(order, place -> members[positions[place]]);
        return order;
    }

    /**
     * Matula and Beck's smallest-last ordering: repeatedly removes the site of least weighted degree, and puts it in
     * the last free place.
     */
    private static int[] smallestLast(AffinityGraph graph, int[] members, IntToLongFunction rank) {
        double[] degrees = Arrays.stream(graph.strengths())
                .mapToDouble(strengths -> Arrays.stream(strengths).sum())
                .toArray();
        TreeSet<Remaining> remaining = new TreeSet<>(Comparator.comparingDouble(Remaining::degree)
                .thenComparingLong(site -> -rank.applyAsLong(site.position()))
                .thenComparingInt(Remaining::position));
        for (int position = 0; position < members.length; position++) {
            remaining.add(new Remaining(degrees[position], position));
        }
        int[] order = new int[members.length];
        for (int place = members.length - 1; place >= 0; place--) {
            int last = Objects.requireNonNull(remaining.pollFirst()).position();
            order[place] = members[last];
            for (int at = 0; at < graph.neighbours()[last].length; at++) {
                int other = graph.neighbours()[last][at];
                if (remaining.remove(new Remaining(degrees[other], other))) {
                    degrees[other] -= graph.strengths()[last][at];
                    remaining.add(new Remaining(degrees[other], other));
                }
            }
        }
        return order;
    }
}
