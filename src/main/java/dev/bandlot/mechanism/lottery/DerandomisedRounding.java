package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The pricing oracle of {@link ConvexDecomposition}: the paper's randomised rounding (Algorithms 1 and 2), derandomised
 * by the method of conditional expectations, and its Algorithm 3 for weighted conflicts. Given any non-negative worth
 * for each quota, it returns a feasible set of quotas worth at least 1/α of the LP point.
 *
 * <p>The paper's proof bounds the rounded value from below by Σ worth · X · (1 − Σ conflicts with earlier choices),
 * where X says whether a quota is chosen, and weighted conflicts count twice. That bound is linear in each site's
 * choice, so choosing the best quota site by site never lowers its conditional expectation. As in the paper, bundles of
 * at most √k of the k channels and wider ones are rounded apart, and the better result is kept. Each half takes one
 * pass over the conflicts.
 */
final class DerandomisedRounding {

    /** A load counts as 1 from here on. The margin keeps an accepted load below 1 in any order of summation. */
    private static final double FULL = 1 - 1e-12;

    private final QuotaConflicts conflicts;
    private final List<TicketQuota> quotas;
    private final double[] chances;
    private final int channels;
    private final boolean weighted;

    /** @param chances each quota's probability in the randomised rounding stage */
    DerandomisedRounding(
            QuotaConflicts conflicts, List<TicketQuota> quotas, double[] chances, int channels, boolean weighted) {
        this.conflicts = conflicts;
        this.quotas = quotas;
        this.chances = chances;
        this.channels = channels;
        this.weighted = weighted;
    }

    /** The paper's rounding, extended greedily with every quota that still fits, which speeds up the decomposition. */
    BitSet allocate(double[] worths) {
        BitSet chosen = round(worths);
        BitSet served = new BitSet();
        double[] loads = new double[worths.length];
        chosen.stream().forEach(quota -> take(quota, served, loads));
        for (int quota : IntStream.range(0, worths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -worths[i]))
                .toList()) {
            if (!served.get(quotas.get(quota).site()) && loads[quota] < FULL && overloadsNone(quota, chosen, loads)) {
                chosen.set(quota);
                take(quota, served, loads);
            }
        }
        return chosen;
    }

    BitSet round(double[] worths) {
        List<BitSet> candidates = new ArrayList<>(List.of(new BitSet()));
        for (boolean narrow : new boolean[] {true, false}) {
            BitSet partlyFeasible = roundHalf(worths, quota -> isNarrow(quota) == narrow);
            candidates.addAll(weighted ? feasibleParts(partlyFeasible) : List.of(partlyFeasible));
        }
        return Collections.max(
                candidates,
                Comparator.comparingDouble(
                        set -> set.stream().mapToDouble(quota -> worths[quota]).sum()));
    }

    private boolean isNarrow(int quota) {
        int width = quotas.get(quota).offer().channels().length;
        return width * width <= channels;
    }

    private BitSet roundHalf(double[] worths, IntPredicate inHalf) {
        BitSet chosen = new BitSet();
        for (int quota = 0; quota < worths.length; ) {
            int site = quotas.get(quota).site();
            Work.stopIfCancelled();
            int best = -1;
            double bestGain = 0;
            for (; quota < worths.length && quotas.get(quota).site() == site; quota++) {
                double gain = worths[quota] > 0 && inHalf.test(quota) ? gain(quota, worths, chosen, inHalf) : 0;
                if (gain > bestGain) {
                    bestGain = gain;
                    best = quota;
                }
            }
            if (best >= 0) {
                chosen.set(best);
            }
        }
        return chosen;
    }

    /**
     * How much choosing the quota raises the conditional expectation. It is positive only if the quota would survive
     * the paper's conflict resolution, so that stage can be left out.
     */
    private double gain(int quota, double[] worths, BitSet chosen, IntPredicate inHalf) {
        double harm = 0;
        for (int at = 0; at < conflicts.others()[quota].length; at++) {
            int other = conflicts.others()[quota][at];
            if (chosen.get(other)) {
                harm += conflicts.weights()[quota][at] * worths[quota];
            } else if (other > quota && inHalf.test(other)) {
                harm += conflicts.weights()[quota][at] * chances[other] * worths[other];
            }
        }
        return worths[quota] - (weighted ? 2 : 1) * harm;
    }

    /**
     * Algorithm 3: partitions a partly feasible set into at most ⌈log₂ n⌉ feasible ones. As printed, the algorithm sums
     * a site's load only over the sites not yet visited, and so would remove none. This sums over all the sites still
     * in the set, as the paper's proof does.
     */
    List<BitSet> feasibleParts(BitSet partlyFeasible) {
        List<BitSet> parts = new ArrayList<>();
        BitSet left = (BitSet) partlyFeasible.clone();
        while (!left.isEmpty()) {
            Work.stopIfCancelled();
            BitSet part = (BitSet) left.clone();
            for (int quota = part.length() - 1; quota >= 0; quota = part.previousSetBit(quota - 1)) {
                if (conflicts.load(quota, part) >= FULL) {
                    part.clear(quota);
                }
            }
            parts.add(part);
            left.andNot(part);
        }
        return parts;
    }

    private boolean overloadsNone(int quota, BitSet chosen, double[] loads) {
        for (int at = 0; at < conflicts.others()[quota].length; at++) {
            int other = conflicts.others()[quota][at];
            if (chosen.get(other) && loads[other] + conflicts.weights()[quota][at] >= FULL) {
                return false;
            }
        }
        return true;
    }

    private void take(int quota, BitSet served, double[] loads) {
        served.set(quotas.get(quota).site());
        for (int at = 0; at < conflicts.others()[quota].length; at++) {
            loads[conflicts.others()[quota][at]] += conflicts.weights()[quota][at];
        }
    }
}
