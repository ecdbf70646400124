package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Separates clique inequalities in a dense conflict graph in which few sites have a positive weight (their LP value on
 * one channel). It grows cliques greedily by weight, so it may miss violated ones.
 */
final class GreedyCliqueSeparator {

    private final BitSet[] adjacent;
    private final Work work;

    GreedyCliqueSeparator(ConflictGraph graph, Work work) {
        this.work = work;
        adjacent = new BitSet[graph.size()];
        for (int site = 0; site < adjacent.length; site++) {
            adjacent[site] = new BitSet(adjacent.length);
            for (int other : graph.neighbours(site)) {
                adjacent[site].set(other);
            }
            work.spend(3L * graph.neighbours(site).length);
        }
    }

    /** Cliques that weigh more than the limit, each extended to a maximal one in order of decreasing priority. */
    List<BitSet> heavierThan(double limit, double[] weights, IntToDoubleFunction priority) {
        int[] heavy = byFalling(
                IntStream.range(0, weights.length).filter(site -> weights[site] > 1e-9), site -> weights[site]);
        work.spend(5L * weights.length + 200L * heavy.length);
        List<BitSet> found = new ArrayList<>();
        BitSet covered = new BitSet();
        for (int seed : heavy) {
            if (!covered.get(seed)) {
                BitSet clique = new BitSet();
                BitSet candidates = (BitSet) adjacent[seed].clone();
                clique.set(seed);
                extend(clique, candidates, heavy);
                if (clique.stream().mapToDouble(site -> weights[site]).sum() > limit) {
                    covered.or(clique);
                    work.spend(200L * candidates.cardinality());
                    extend(clique, candidates, byFalling(candidates.stream(), priority));
                    found.add(clique);
                }
            }
        }
        return found;
    }

    private void extend(BitSet clique, BitSet candidates, int[] order) {
        long steps = 200 + 3L * order.length;
        for (int site : order) {
            if (candidates.get(site)) {
                clique.set(site);
                candidates.and(adjacent[site]);
                steps += 20 + adjacent.length / Long.SIZE;
            }
        }
        work.spend(steps);
    }

    private static int[] byFalling(IntStream sites, IntToDoubleFunction key) {
        record Keyed(int site, double key) {}
        return sites.mapToObj(site -> new Keyed(site, key.applyAsDouble(site)))
                .sorted(Comparator.comparingDouble(Keyed::key).reversed())
                .mapToInt(Keyed::site)
                .toArray();
    }
}
