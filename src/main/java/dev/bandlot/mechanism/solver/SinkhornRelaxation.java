package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Approximates the clique LP of a set packing that is too large for {@link BranchAndCut}, by entropic regularisation
 * and Sinkhorn-style scaling.
 *
 * <p>An item's amount is exp(reduced profit / temperature). A sweep rescales each clique in turn so that its items and
 * its slack sum to 1, which is a coordinate step on the clique's dual value, or price. As the temperature falls, the
 * prices approach the LP's duals. Violated cliques are separated greedily between sweeps.
 *
 * <p>Any non-negative prices give a Lagrangian bound, so {@link #bound} is valid wherever the work runs out. A sweep
 * takes time linear in the total size of the cliques.
 */
public final class SinkhornRelaxation {

    private static final double COOLING = 0.7;
    /** As a fraction of the median item's value. */
    private static final double LAST_TEMPERATURE = 4e-4;

    private static final int FEWEST_SWEEPS = 15;
    private static final int MOST_SWEEPS = 400;
    private static final int SEPARATIONS_PER_STAGE = 3;
    private static final double LEAST_VIOLATION = 0.02;
    private static final double LEAST_USED = 0.02;
    /** Exponents are clamped to this, so that no amount is too large or too small for scaling to recover. */
    private static final double LARGEST_EXPONENT = 60;

    private static final double ZERO_BELOW_EXPONENT = 100;

    private static final class Clique {
        final int[] items;
        double price;
        /** The amount of the clique's slack variable. */
        double slack = 1;

        /** The product of the factors applied since the price was last updated. */
        double scaling = 1;

        Clique(int[] items) {
            this.items = items;
        }
    }

    private final long[] values;
    private final int[][] owned;
    private final int[][] conflicts;
    /** The first are the owners' cliques, one for each owner's items. Separated cliques follow. */
    private final List<Clique> cliques = new ArrayList<>();

    private final double[] amounts;
    private final double[] surpluses;
    private final int[] marks;
    private int mark;
    private double temperature;
    private double bound = Double.POSITIVE_INFINITY;

    /**
     * @param values in decreasing order
     * @param owned each owner's items
     * @param conflicts for each item, all that conflict with it
     */
    public SinkhornRelaxation(long[] values, int[][] owned, int[][] conflicts, Work work) {
        this.values = values;
        this.owned = owned;
        this.conflicts = conflicts;
        amounts = new double[values.length];
        surpluses = new double[values.length];
        marks = new int[values.length];
        Arrays.stream(owned).map(Clique::new).forEach(cliques::add);
        double typical = (double) values[values.length / 2];
        temperature = (double) values[0] / 8;
        updatePrices(temperature, work);
        while (temperature > LAST_TEMPERATURE * typical && !work.isSpent()) {
            int sweeps = (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, 2 * typical / temperature));
            for (int round = 0; round < SEPARATIONS_PER_STAGE; round++) {
                for (int i = 0; i < sweeps && !work.isSpent(); i++) {
                    sweep(work);
                }
                addViolatedCliques(work);
            }
            updatePrices(COOLING * temperature, work);
        }
    }

    public double bound() {
        return bound;
    }

    /** A packing that takes items greedily, in decreasing order of their amounts. It minds only pairwise conflicts. */
    public int[] rounded() {
        BitSet blocked = new BitSet();
        IntStream.Builder packed = IntStream.builder();
        for (int item : byFallingAmount(IntStream.range(0, values.length))) {
            if (!blocked.get(item)) {
                packed.add(item);
                Arrays.stream(conflicts[item]).forEach(blocked::set);
            }
        }
        return packed.build().toArray();
    }

    private void sweep(Work work) {
        long steps = 0;
        for (Clique clique : cliques) {
            double total = clique.slack;
            for (int item : clique.items) {
                total += amounts[item];
            }
            double factor = 1 / Math.max(total, 1e-3);
            for (int item : clique.items) {
                amounts[item] *= factor;
            }
            clique.slack *= factor;
            clique.scaling *= factor;
            if (clique.scaling < 1e-20 || clique.scaling > 1e20) {
                updatePrice(clique);
            }
            steps += 15 + 2L * clique.items.length;
        }
        work.spend(steps);
    }

    private void updatePrice(Clique clique) {
        clique.price = Math.max(0, clique.price - temperature * StrictMath.log(clique.scaling));
        clique.scaling = 1;
    }

    /**
     * Folds the scalings into the prices, drops separated cliques that are mostly slack, updates the Lagrangian bound,
     * and recomputes the amounts at the next temperature.
     */
    private void updatePrices(double next, Work work) {
        cliques.forEach(this::updatePrice);
        cliques.subList(owned.length, cliques.size()).removeIf(clique -> clique.slack > 0.5);
        Arrays.setAll(surpluses, item -> (double) values[item]);
        double proved = 0;
        for (Clique clique : cliques.subList(owned.length, cliques.size())) {
            proved += clique.price;
            charge(clique);
        }
        for (int[] items : owned) {
            proved += Arrays.stream(items).mapToDouble(item -> surpluses[item]).reduce(0, Math::max);
        }
        bound = Math.min(bound, proved);
        cliques.subList(0, owned.length).forEach(this::charge);
        temperature = next;
        // A very unprofitable item gets 0 and not the clamped minimum. Otherwise an item in thousands of cliques would
        // be scaled back up as their prices fell, and would keep those prices too high.
        Arrays.setAll(
                amounts, item -> surpluses[item] < -ZERO_BELOW_EXPONENT * temperature ? 0 : amountAt(surpluses[item]));
        cliques.forEach(clique -> clique.slack = amountAt(-clique.price));
        work.spend(150L * (values.length + cliques.size()));
    }

    private void charge(Clique clique) {
        for (int item : clique.items) {
            surpluses[item] -= clique.price;
        }
    }

    private double amountAt(double surplus) {
        return StrictMath.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, surplus / temperature)));
    }

    private void addViolatedCliques(Work work) {
        BitSet covered = new BitSet();
        for (int seed : byFallingAmount(IntStream.range(0, values.length).filter(item -> amounts[item] > LEAST_USED))) {
            if (!covered.get(seed) && !work.isSpent()) {
                int[] members = violatedClique(seed, work);
                if (members.length > 0) {
                    Arrays.stream(members).forEach(covered::set);
                    cliques.add(new Clique(members));
                }
            }
        }
    }

    /** Grows a maximal clique greedily by amount. Returns an empty array if its inequality is not violated. */
    private int[] violatedClique(int seed, Work work) {
        int[] candidates = conflicts[seed].clone();
        int count = candidates.length;
        IntStream.Builder members = IntStream.builder().add(seed);
        double filled = amounts[seed];
        while (count > 0) {
            int next = candidates[0];
            double within = 0;
            for (int i = 0; i < count; i++) {
                within += amounts[candidates[i]];
                next = amounts[candidates[i]] > amounts[next] ? candidates[i] : next;
            }
            if (filled + within <= 1 + LEAST_VIOLATION) {
                return new int[0];
            }
            members.add(next);
            filled += amounts[next];
            work.spend(4L * count + conflicts[next].length);
            count = keepConflicting(next, candidates, count);
        }
        return filled > 1 + LEAST_VIOLATION ? members.build().toArray() : new int[0];
    }

    private int keepConflicting(int item, int[] candidates, int count) {
        mark++;
        for (int other : conflicts[item]) {
            marks[other] = mark;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            candidates[kept] = candidates[i];
            kept += marks[candidates[i]] == mark ? 1 : 0;
        }
        return kept;
    }

    private int[] byFallingAmount(IntStream items) {
        return items.boxed()
                .sorted(Comparator.comparingDouble(item -> -amounts[item]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
