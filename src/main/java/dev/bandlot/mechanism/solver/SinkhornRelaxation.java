package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The clique relaxation of a packing too large for a tableau. Each item's amount is e to the power of its surplus over
 * a temperature, and each clique in turn moves its price until it is exactly full, as in Sinkhorn's scaling. As the
 * temperature falls the prices approach the LP's, and overfull cliques are added on the way. Any prices prove a bound.
 * A sweep is linear in the cliques' sizes.
 */
public final class SinkhornRelaxation {

    private static final double COOLING = 0.7;
    /** Of a typical item's value. */
    private static final double LAST_TEMPERATURE = 4e-4;

    private static final int FEWEST_SWEEPS = 15;
    private static final int MOST_SWEEPS = 400;
    private static final int SEPARATIONS_PER_STAGE = 3;
    private static final double LEAST_VIOLATION = 0.02;
    private static final double LEAST_USED = 0.02;
    /** Keeps every amount within what scaling can bring back. */
    private static final double LARGEST_EXPONENT = 60;

    private static final double HOPELESS_EXPONENT = 100;

    private static final class Clique {
        final int[] items;
        double price;
        /** What is left of it, and by how much it has been scaled since its price was last brought up to date. */
        double slack = 1;

        double scaling = 1;

        Clique(int[] items) {
            this.items = items;
        }
    }

    private final long[] values;
    private final int[][] owned;
    private final int[][] conflicts;
    /** The owners' own come first. */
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
        settlePrices(temperature, work);
        while (temperature > LAST_TEMPERATURE * typical && !work.isSpent()) {
            int sweeps = (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, 2 * typical / temperature));
            for (int round = 0; round < SEPARATIONS_PER_STAGE; round++) {
                for (int i = 0; i < sweeps && !work.isSpent(); i++) {
                    sweep(work);
                }
                addOverfullCliques(work);
            }
            settlePrices(COOLING * temperature, work);
        }
    }

    public double bound() {
        return bound;
    }

    /** Packs greedily, first what the relaxation uses most. */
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
                settlePrice(clique);
            }
            steps += 15 + 2L * clique.items.length;
        }
        work.spend(steps);
    }

    private void settlePrice(Clique clique) {
        clique.price = Math.max(0, clique.price - temperature * StrictMath.log(clique.scaling));
        clique.scaling = 1;
    }

    /** Turns the scalings into prices, takes the bound that they prove, and starts from them at the next temperature. */
    private void settlePrices(double next, Work work) {
        cliques.forEach(this::settlePrice);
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
        // Raised to the least amount, an item in thousands of cliques would return as their prices fell, and hold them
        // up.
        Arrays.setAll(
                amounts, item -> surpluses[item] < -HOPELESS_EXPONENT * temperature ? 0 : amountAt(surpluses[item]));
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

    private void addOverfullCliques(Work work) {
        BitSet covered = new BitSet();
        for (int seed : byFallingAmount(IntStream.range(0, values.length).filter(item -> amounts[item] > LEAST_USED))) {
            if (!covered.get(seed) && !work.isSpent()) {
                int[] members = overfullClique(seed, work);
                if (members.length > 0) {
                    Arrays.stream(members).forEach(covered::set);
                    cliques.add(new Clique(members));
                }
            }
        }
    }

    /** Grows a maximal clique by the most used item that fits. Empty if it is not overfull. */
    private int[] overfullClique(int seed, Work work) {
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
