package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.solver.Work;
import java.util.BitSet;
import java.util.function.Predicate;

/** The heaviest feasible independent set of a small graph, by branch and bound on greedy clique covers. */
final class MaxWeightIndependentSet {

    private final double[] weights;
    private final BitSet[] adjacent;
    private final Predicate<BitSet> feasible;
    private final Work work;
    private double heaviest;
    private int stepsLeft;

    private MaxWeightIndependentSet(
            double[] weights, BitSet[] adjacent, Predicate<BitSet> feasible, double atLeast, int steps, Work work) {
        this.weights = weights;
        this.adjacent = adjacent;
        this.feasible = feasible;
        this.heaviest = atLeast;
        this.stepsLeft = steps;
        this.work = work;
    }

    /**
     * Its weight, or {@code atLeast} if that is more; or an upper bound if the steps run out.
     *
     * @param weights in decreasing order
     * @param feasible a further condition, which subsets inherit
     */
    static double bound(
            double[] weights, BitSet[] adjacent, Predicate<BitSet> feasible, double atLeast, int steps, Work work) {
        MaxWeightIndependentSet search = new MaxWeightIndependentSet(weights, adjacent, feasible, atLeast, steps, work);
        BitSet all = new BitSet();
        all.set(0, weights.length);
        double cover = search.cover(all);
        search.extend(new BitSet(), 0, all);
        return search.stepsLeft < 0 ? cover : search.heaviest;
    }

    private void extend(BitSet chosen, double weight, BitSet candidates) {
        heaviest = Math.max(heaviest, weight);
        while (!candidates.isEmpty() && weight + cover(candidates) > heaviest && --stepsLeft >= 0) {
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

    /** A set takes at most the heaviest vertex of each clique. */
    private double cover(BitSet vertices) {
        LotteryBudget.charge(work, (long) vertices.cardinality() * (20 + weights.length / Long.SIZE));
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
