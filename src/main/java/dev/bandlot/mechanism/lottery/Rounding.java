package dev.bandlot.mechanism.lottery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The paper's Algorithms 1 and 2, derandomised, and Algorithm 3. For any worths it returns a feasible set of stakes
 * worth at least 1/α of the LP point. The paper's proof bounds the value from below by Σ worth·X·(1 − Σ earlier
 * clashes), with clashes doubled under weights. That is linear in each site's choice, so choosing site by site never
 * lets its conditional expectation fall. One pass over the clashes for each half does it.
 */
final class Rounding {

    /** Keeps a sum below 1 in whatever order it is added again. */
    private static final double FULL = 1 - 1e-12;

    private final Clashes clashes;
    private final List<Stake> stakes;
    private final double[] chances;
    private final int channels;
    private final boolean weighted;

    /** @param chances each stake's probability in the randomised rounding stage */
    Rounding(Clashes clashes, List<Stake> stakes, double[] chances, int channels, boolean weighted) {
        this.clashes = clashes;
        this.stakes = stakes;
        this.chances = chances;
        this.channels = channels;
        this.weighted = weighted;
    }

    /** The paper's rounding, and then whatever else fits, which only makes the decomposition converge sooner. */
    BitSet allocate(double[] worths) {
        BitSet chosen = round(worths);
        BitSet served = new BitSet();
        double[] loads = new double[worths.length];
        chosen.stream().forEach(stake -> take(stake, served, loads));
        for (int stake : IntStream.range(0, worths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -worths[i]))
                .toList()) {
            if (!served.get(stakes.get(stake).site()) && loads[stake] < FULL && sparesAll(stake, chosen, loads)) {
                chosen.set(stake);
                take(stake, served, loads);
            }
        }
        return chosen;
    }

    BitSet round(double[] worths) {
        List<BitSet> candidates = new ArrayList<>(List.of(new BitSet()));
        for (boolean narrow : new boolean[] {true, false}) {
            BitSet partlyFeasible = roundHalf(worths, stake -> isNarrow(stake) == narrow);
            candidates.addAll(weighted ? feasibleParts(partlyFeasible) : List.of(partlyFeasible));
        }
        return Collections.max(
                candidates,
                Comparator.comparingDouble(
                        set -> set.stream().mapToDouble(stake -> worths[stake]).sum()));
    }

    private boolean isNarrow(int stake) {
        int width = stakes.get(stake).offer().channels().length;
        return width * width <= channels;
    }

    private BitSet roundHalf(double[] worths, IntPredicate inHalf) {
        BitSet chosen = new BitSet();
        for (int stake = 0; stake < worths.length; ) {
            int site = stakes.get(stake).site();
            int best = -1;
            double bestGain = 0;
            for (; stake < worths.length && stakes.get(stake).site() == site; stake++) {
                double gain = worths[stake] > 0 && inHalf.test(stake) ? gain(stake, worths, chosen, inHalf) : 0;
                if (gain > bestGain) {
                    bestGain = gain;
                    best = stake;
                }
            }
            if (best >= 0) {
                chosen.set(best);
            }
        }
        return chosen;
    }

    /** It is positive only if the stake survives conflict resolution, so that stage has no one to remove. */
    private double gain(int stake, double[] worths, BitSet chosen, IntPredicate inHalf) {
        double harm = 0;
        for (int at = 0; at < clashes.others()[stake].length; at++) {
            int other = clashes.others()[stake][at];
            if (chosen.get(other)) {
                harm += clashes.weights()[stake][at] * worths[stake];
            } else if (other > stake && inHalf.test(other)) {
                harm += clashes.weights()[stake][at] * chances[other] * worths[other];
            }
        }
        return worths[stake] - (weighted ? 2 : 1) * harm;
    }

    /**
     * Algorithm 3: at most ⌈log₂ n⌉ feasible sets that partition a partly feasible one. As printed it sums over the sites
     * not yet passed, and so removes no one; this sums over all still in the set, as the proof does.
     */
    List<BitSet> feasibleParts(BitSet partlyFeasible) {
        List<BitSet> parts = new ArrayList<>();
        BitSet left = (BitSet) partlyFeasible.clone();
        while (!left.isEmpty()) {
            BitSet part = (BitSet) left.clone();
            for (int stake = part.length() - 1; stake >= 0; stake = part.previousSetBit(stake - 1)) {
                if (clashes.load(stake, part) >= FULL) {
                    part.clear(stake);
                }
            }
            parts.add(part);
            left.andNot(part);
        }
        return parts;
    }

    private boolean sparesAll(int stake, BitSet chosen, double[] loads) {
        for (int at = 0; at < clashes.others()[stake].length; at++) {
            int other = clashes.others()[stake][at];
            if (chosen.get(other) && loads[other] + clashes.weights()[stake][at] >= FULL) {
                return false;
            }
        }
        return true;
    }

    private void take(int stake, BitSet served, double[] loads) {
        served.set(stakes.get(stake).site());
        for (int at = 0; at < clashes.others()[stake].length; at++) {
            loads[clashes.others()[stake][at]] += clashes.weights()[stake][at];
        }
    }
}
