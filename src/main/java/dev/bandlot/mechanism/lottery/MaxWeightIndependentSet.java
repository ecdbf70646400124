package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.Work;
import java.util.BitSet;
import java.util.function.Predicate;

/**
 * The maximum weight of an independent set in a small graph, by branch and bound with greedy clique covers as the
 * bound. The number of nodes is limited, since the worst case is exponential.
 */
final class MaxWeightIndependentSet {

    private final double[] weights;
    private final BitSet[] adjacent;
    private final Predicate<BitSet> feasible;
    private final Work work;
    private double heaviest;
    private int nodesLeft;

    private MaxWeightIndependentSet(
            double[] weights, BitSet[] adjacent, Predicate<BitSet> feasible, double atLeast, int nodes, Work work) {
        this.weights = weights;
        this.adjacent = adjacent;
        this.feasible = feasible;
        this.heaviest = atLeast;
        this.nodesLeft = nodes;
        this.work = work;
    }

    /**
     * The maximum weight, or {@code atLeast} if that is more. If the nodes run out, an upper bound on the maximum.
     *
     * @param weights in decreasing order
     * @param feasible a further condition on the set, which must also hold for every subset of a set that meets it
     */
    static double bound(
            double[] weights, BitSet[] adjacent, Predicate<BitSet> feasible, double atLeast, int nodes, Work work) {
        MaxWeightIndependentSet search = new MaxWeightIndependentSet(weights, adjacent, feasible, atLeast, nodes, work);
        BitSet all = new BitSet();
        all.set(0, weights.length);
        double cover = search.cover(all);
        search.extend(new BitSet(), 0, all);
        return search.nodesLeft < 0 ? cover : search.heaviest;
    }

    private void extend(BitSet chosen, double weight, BitSet candidates) {
        heaviest = Math.max(heaviest, weight);
        while (!candidates.isEmpty() && weight + cover(candidates) > heaviest && --nodesLeft >= 0) {
            int next = candidates.nextSetBit(0);
            candidates.clear(next);
            chosen.set(next);
            if (feasible.test(chosen)) {
                BitSet compatible = (BitSet) candidates.clone();
                compatible.andNot(adjacent[next]);
                extend(chosen, weight + weights[next], compatible);
            }
            chosen.clear(next);
        }
    }

    /** The clique cover bound: an independent set takes at most one vertex of each clique, at best the heaviest. */
    private double cover(BitSet vertices) {
        work.spendOrThrow((long) vertices.cardinality() * (20 + weights.length / Long.SIZE));
        BitSet left = (BitSet) vertices.clone();
        double sum = 0;
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
            sum += weights[first];
            BitSet candidates = (BitSet) left.clone();
            for (int member = first; member >= 0; member = candidates.nextSetBit(member)) {
                left.clear(member);
                candidates.and(adjacent[member]);
            }
        }
        return sum;
    }
}
