package dev.bandlot.mechanism.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph of at most 64 vertices, with algorithms for independent sets. A set of vertices is the bits of a long. */
final class BitsetGraph {

    static final int MOST_VERTICES = Long.SIZE;

    private final long[] neighbours;
    private double[] weights = new double[0];
    private double heaviestWeight;
    private long heaviest;
    private long steps;

    /** The subgraph on these sites, numbered by their position. */
    BitsetGraph(int[][] graph, int[] sites) {
        neighbours = new long[sites.length];
        for (int i = 0; i < sites.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Arrays.binarySearch(graph[sites[i]], sites[j]) >= 0) {
                    neighbours[i] |= 1L << j;
                    neighbours[j] |= 1L << i;
                }
            }
        }
        steps = 10L * sites.length * sites.length;
    }

    long neighbours(int vertex) {
        return neighbours[vertex];
    }

    static long firstVertices(int count) {
        return count == Long.SIZE ? -1 : (1L << count) - 1;
    }

    /** The steps taken since this was last asked. */
    long drainSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    static double weightOf(long set, double[] weights) {
        double sum = 0;
        for (long left = set; left != 0; left &= left - 1) {
            sum += weights[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }

    /** Extends an independent set greedily, by the heaviest vertex of {@code among} that fits, until none does. */
    long grownGreedily(long set, long among, double[] vertexWeights) {
        long grown = set;
        long open = among & ~set;
        for (long left = set; left != 0; left &= left - 1) {
            open &= ~neighbours[Long.numberOfTrailingZeros(left)];
        }
        while (open != 0) {
            int best = heaviestOf(open, vertexWeights);
            grown |= 1L << best;
            open &= ~neighbours[best] & ~(1L << best);
        }
        return grown;
    }

    /** A maximum-weight independent set among these vertices, by branch and bound with greedy clique covers. */
    long heaviestIndependent(long among, double[] vertexWeights) {
        long useful = 0;
        for (long left = among; left != 0; left &= left - 1) {
            useful |= vertexWeights[Long.numberOfTrailingZeros(left)] > 0 ? Long.lowestOneBit(left) : 0;
        }
        weights = vertexWeights;
        heaviest = 0;
        heaviestWeight = 0;
        branch(0, 0, useful);
        return heaviest;
    }

    private void branch(long taken, double weight, long open) {
        if (open == 0 && weight > heaviestWeight) {
            heaviestWeight = weight;
            heaviest = taken;
        }
        for (long left = open; left != 0 && weight + coverWeight(left) > heaviestWeight; ) {
            int vertex = heaviestOf(left, weights);
            left &= ~(1L << vertex);
            branch(taken | (1L << vertex), weight + weights[vertex], left & ~neighbours[vertex]);
            if ((left & neighbours[vertex]) == 0) {
                return;
            }
        }
    }

    private double coverWeight(long set) {
        double sum = 0;
        for (long left = set; left != 0; ) {
            int first = heaviestOf(left, weights);
            sum += weights[first];
            left &= ~(1L << first);
            for (long common = left & neighbours[first]; common != 0; ) {
                int next = Long.numberOfTrailingZeros(common);
                left &= ~(1L << next);
                common &= neighbours[next];
            }
        }
        return sum;
    }

    private int heaviestOf(long set, double[] vertexWeights) {
        int best = Long.numberOfTrailingZeros(set);
        for (long left = set & (set - 1); left != 0; left &= left - 1) {
            int vertex = Long.numberOfTrailingZeros(left);
            best = vertexWeights[vertex] > vertexWeights[best] ? vertex : best;
        }
        steps += 10 + 3L * Long.bitCount(set);
        return best;
    }

    /** All maximal independent sets among these vertices (Bron and Kerbosch), or null if there are more than this. */
    @Nullable
    List<Long> maximalIndependentSets(long among, int most) {
        List<Long> found = new ArrayList<>();
        extend(0, among, 0, found, most);
        return found.size() > most ? null : found;
    }

    private void extend(long taken, long open, long passed, List<Long> found, int most) {
        if (open == 0 && passed == 0) {
            found.add(taken);
        }
        long fewest = open;
        for (long left = open | passed; left != 0; left &= left - 1) {
            long around = open & (neighbours[Long.numberOfTrailingZeros(left)] | Long.lowestOneBit(left));
            fewest = Long.bitCount(around) < Long.bitCount(fewest) ? around : fewest;
        }
        steps += 100;
        long tried = 0;
        for (long left = fewest; left != 0 && found.size() <= most; left &= left - 1) {
            long bit = Long.lowestOneBit(left);
            long apart = ~neighbours[Long.numberOfTrailingZeros(left)] & ~bit;
            extend(taken | bit, open & ~tried & apart, (passed | tried) & apart, found, most);
            tried |= bit;
        }
    }
}
