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
 * The paper's Algorithms 1 and 2, derandomised, and Algorithm 3. For any worths it returns a feasible set of quotas
 * worth at least 1/α of the LP point. The paper's proof bounds the value from below by Σ worth·X·(1 − Σ earlier
 * clashes), with clashes doubled under weights. That is linear in each site's choice, so choosing site by site never
 * lets its conditional expectation fall. One pass over the clashes for each half does it.
 */
final class DerandomisedRounding {

    /** Keeps a sum below 1 in whatever order it is added again. */
    private static final double FULL = 1 - 1e-12;

    private final QuotaConflicts clashes;
    private final List<TicketQuota> quotas;
    private final double[] chances;
    private final int channels;
    private final boolean weighted;

    /** @param chances each quota's probability in the randomised rounding stage */
    DerandomisedRounding(
            QuotaConflicts clashes, List<TicketQuota> quotas, double[] chances, int channels, boolean weighted) {
        this.clashes = clashes;
        this.quotas = quotas;
        this.chances = chances;
        this.channels = channels;
        this.weighted = weighted;
    }

    /** The paper's rounding, and then whatever else fits, which only makes the decomposition converge sooner. */
    BitSet allocate(double[] worths) {
        BitSet chosen = round(worths);
        BitSet served = new BitSet();
        double[] loads = new double[worths.length];
        chosen.stream().forEach(quota -> take(quota, served, loads));
        for (int quota : IntStream.range(0, worths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -worths[i]))
                .toList()) {
            if (!served.get(quotas.get(quota).site()) && loads[quota] < FULL && sparesAll(quota, chosen, loads)) {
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

    /** It is positive only if the quota survives conflict resolution, so that stage has no one to remove. */
    private double gain(int quota, double[] worths, BitSet chosen, IntPredicate inHalf) {
        double harm = 0;
        for (int at = 0; at < clashes.others()[quota].length; at++) {
            int other = clashes.others()[quota][at];
            if (chosen.get(other)) {
                harm += clashes.weights()[quota][at] * worths[quota];
            } else if (other > quota && inHalf.test(other)) {
                harm += clashes.weights()[quota][at] * chances[other] * worths[other];
            }
        }
        return worths[quota] - (weighted ? 2 : 1) * harm;
    }

    /**
     * Algorithm 3: at most ⌈log₂ n⌉ feasible sets that partition a partly feasible one. As printed it sums over the sites
     * not yet passed, and so removes no one; this sums over all still in the set, as the proof does.
     */
    List<BitSet> feasibleParts(BitSet partlyFeasible) {
        List<BitSet> parts = new ArrayList<>();
        BitSet left = (BitSet) partlyFeasible.clone();
        while (!left.isEmpty()) {
            Work.stopIfCancelled();
            BitSet part = (BitSet) left.clone();
            for (int quota = part.length() - 1; quota >= 0; quota = part.previousSetBit(quota - 1)) {
                if (clashes.load(quota, part) >= FULL) {
                    part.clear(quota);
                }
            }
            parts.add(part);
            left.andNot(part);
        }
        return parts;
    }

    private boolean sparesAll(int quota, BitSet chosen, double[] loads) {
        for (int at = 0; at < clashes.others()[quota].length; at++) {
            int other = clashes.others()[quota][at];
            if (chosen.get(other) && loads[other] + clashes.weights()[quota][at] >= FULL) {
                return false;
            }
        }
        return true;
    }

    private void take(int quota, BitSet served, double[] loads) {
        served.set(quotas.get(quota).site());
        for (int at = 0; at < clashes.others()[quota].length; at++) {
            loads[clashes.others()[quota][at]] += clashes.weights()[quota][at];
        }
    }
}
