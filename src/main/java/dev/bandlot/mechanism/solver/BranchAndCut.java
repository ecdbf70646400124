package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Branch and cut for weighted set packing: the most valuable set of items of which no two conflict and which obeys the
 * {@link ResourceConstraints}. In an auction an item is an offer, its owner is a site, and a group of owners is a
 * payer.
 *
 * <p>The search is depth first. Each node is bounded by an LP ({@link DenseTableau}) with {@link CliqueCuts} and
 * {@link CoverCuts}, rounds its solution greedily, removes items by reduced-cost fixing, and branches by
 * {@link PseudoCosts}. Bounds are recomputed from the true values, so a search that is cut short still returns a valid
 * one. The worst case is exponential.
 *
 * <p>VCG prices also need the optimum without each group. All those searches share the root relaxation, the
 * pseudo-costs and every packing found, where a general MIP solver would start each from nothing.
 */
public final class BranchAndCut {

    /** The tableau is dense, so its cost grows with the square of the number of items. */
    public static final int MOST_ITEMS = 2800;

    /** In place of a group, for the search that leaves no one out. */
    public static final int NOBODY = -1;

    /** Above this total, rounding errors in a bound can reach one unit of value, so bounds get a safety margin. */
    private static final double LARGEST_EXACT_TOTAL = 1e13;

    private static final double INTEGRALITY = 1e-6;
    private static final int MOST_CUT_ROUNDS = 50;

    private final long[] values;
    private final int[] owners;
    private final int[] groups;
    private final long[][] conflicts;
    private final CliqueCuts cliqueCuts;
    private final CoverCuts coverCuts;
    private final ResourceConstraints constraints;
    /** Every packing's value is a multiple of this. */
    private final long unit;

    private final long margin;
    /** The items taken on the way to the current node, and the resources that they use. */
    private final long[] takenItems;

    private long[] takenResources;
    private final RowPool pool;
    private final DenseTableau root;
    private final List<DenseTableau> levels = new ArrayList<>();
    private final PseudoCosts pseudoCosts;
    private final double[] surpluses;
    private final int[] support;
    private final int[] packed;
    /** The best value found so far among packings that leave out each group. */
    private final long[] bestWithout;

    /** The packings behind those values. Each may still hold items of its group, which are to be left out. */
    private final int[][] packingsWithout;

    private long bestValue;
    private int[] best = new int[0];
    private long upperBound;
    private int leftOut = NOBODY;
    private long nodesLeft;
    private Work work;
    /** An upper bound on the part of the tree that the current search has not finished. */
    private double openBound;

    /**
     * Solves the root relaxation.
     *
     * @param values at least 1 each; the rounding works best if they are in decreasing order
     * @param owners each item's owner, numbered from 0; all items of one owner must conflict
     * @param groups each owner's group, numbered from 0
     * @param work for the root relaxation
     */
    public BranchAndCut(
            long[] values, int[] owners, int[] groups, BitSet[] conflicts, ResourceConstraints constraints, Work work) {
        this.constraints = constraints;
        this.values = values;
        this.owners = owners;
        this.groups = groups;
        this.work = work;
        this.conflicts =
                Arrays.stream(conflicts).map(set -> Bits.of(set, values.length)).toArray(long[][]::new);
        coverCuts = new CoverCuts(constraints, owners);
        cliqueCuts = new CliqueCuts(this.conflicts);
        unit = Arrays.stream(values).reduce(0, BranchAndCut::greatestCommonDivisor);
        takenItems = Bits.empty(values.length);
        takenResources = new long[constraints.resources()];
        pseudoCosts = new PseudoCosts(values);
        surpluses = new double[values.length];
        support = new int[values.length];
        packed = new int[values.length];
        bestWithout = new long[Arrays.stream(groups).max().orElseThrow() + 1];
        packingsWithout = new int[bestWithout.length][0];
        pool = new RowPool(values.length);
        root = new DenseTableau(values, pool);
        List<int[]> byOwner = IntStream.range(0, groups.length)
                .mapToObj(owner -> itemsWhere(item -> owners[item] == owner))
                .filter(items -> items.length > 0)
                .toList();
        upperBound = byOwner.stream()
                .mapToLong(items -> Arrays.stream(items)
                        .mapToLong(item -> values[item])
                        .max()
                        .orElseThrow())
                .sum();
        margin = upperBound > LARGEST_EXACT_TOTAL ? (long) (1e-12 * (double) upperBound) : 0;
        root.start(byOwner);
        solveRelaxation(root, Double.NEGATIVE_INFINITY);
    }

    /** Supplies bounds found by other methods: a value that some packing reaches, and one that none exceeds. */
    public void assume(long reached, long bound) {
        bestValue = Math.max(bestValue, reached);
        upperBound = Math.min(upperBound, bound);
    }

    /** The best packing that any search has found. It may be empty if none beat the value given to {@link #assume}. */
    public int[] best() {
        return best;
    }

    /** The packing whose items outside the group are worth {@link #bestValueWithout}. */
    public int[] bestPackingWithout(int group) {
        return packingsWithout[group];
    }

    public long bestValueWithout(int group) {
        return group == NOBODY ? bestValue : bestWithout[group];
    }

    /**
     * Searches for the best packing without the group's items, within a limit on nodes and on work.
     *
     * @return an upper bound on that optimum. If the search finished, it equals {@link #bestValueWithout}, unless the
     *     values are so large that they need a safety margin.
     */
    public long searchWithout(int group, long nodes, Work allowance) {
        leftOut = group;
        nodesLeft = nodes;
        work = allowance;
        openBound = (double) upperBound;
        if (!isSettled()) {
            long[] alive = root.alive.clone();
            Arrays.stream(itemsWhere(item -> groups[owners[item]] == group)).forEach(item -> Bits.remove(alive, item));
            level(0).copyFrom(root, alive);
            search(0, NOBODY, 0, 0);
        }
        long open = nodesLeft >= 0 ? 0 : (long) (openBound + 0.5) / unit * unit;
        long bound = Math.max(
                bestValueWithout(group), Math.min(upperBound, Math.max(open, bestValueWithout(group)) + margin));
        upperBound = group == NOBODY ? bound : upperBound;
        return bound;
    }

    private boolean isSettled() {
        return bestValueWithout(leftOut) >= upperBound;
    }

    private boolean mayGoOn() {
        nodesLeft = work.isSpent() || pool.isOverdrawn() ? -1 : nodesLeft - 1;
        return nodesLeft >= 0;
    }

    /** Searches a subtree. The branch that takes an item recurses; the branch that drops it continues the loop. */
    private void search(int depth, int taken, double takenAmount, double parentObjective) {
        DenseTableau node = levels.get(depth);
        int branched = taken;
        boolean up = true;
        double amount = takenAmount;
        double before = parentObjective;
        while (mayGoOn()) {
            solveRelaxation(node, cutoff());
            if (branched != NOBODY) {
                pseudoCosts.record(branched, up, amount, before - node.objective());
            }
            double bound = node.provedBound(surpluses);
            openBound = depth == 0 ? Math.min(openBound, bound) : openBound;
            if (bound < cutoff() || isSettled()) {
                return;
            }
            int used = node.support(support);
            round(node, used);
            if (bound < cutoff()) {
                return;
            }
            for (int item = Bits.next(node.alive, 0); item >= 0; item = Bits.next(node.alive, item + 1)) {
                if (bound + surpluses[item] < cutoff()) {
                    node.kill(item);
                }
            }
            branched = branchingItem(node, used);
            if (branched == NOBODY) {
                round(node, 0);
                return;
            }
            amount = node.amountOf(branched);
            before = node.objective();
            take(branched, depth, amount);
            if (bound < cutoff()) {
                return;
            }
            node.kill(branched);
            up = false;
        }
    }

    private void take(int item, int depth, double amount) {
        DenseTableau node = levels.get(depth);
        long[] resourcesBefore = takenResources;
        takenResources = takenResources.clone();
        constraints.use(takenResources, item, owners[item]);
        Bits.add(takenItems, item);
        long[] compatible = node.alive.clone();
        Bits.removeAll(compatible, conflicts[item]);
        for (int other = constraints.resources() == 0 ? -1 : Bits.next(compatible, 0);
                other >= 0;
                other = Bits.next(compatible, other + 1)) {
            if (!constraints.fits(takenResources, other, owners[other])) {
                Bits.remove(compatible, other);
            }
        }
        level(depth + 1).copyFrom(node, compatible);
        search(depth + 1, item, amount, node.objective());
        level(depth + 1).release();
        Bits.remove(takenItems, item);
        takenResources = resourcesBefore;
    }

    /**
     * A node whose bound is below this is pruned: it cannot reach the next multiple of the unit above the incumbent.
     * The 0.5 allows for rounding errors.
     */
    private double cutoff() {
        return (double) ((bestValueWithout(leftOut) / unit + 1) * unit + margin / 2) - 0.5;
    }

    private void solveRelaxation(DenseTableau node, double cutoff) {
        node.optimise(cutoff, work);
        for (int round = 0;
                round < MOST_CUT_ROUNDS
                        && node.objective() >= cutoff
                        && !work.isSpent()
                        && (cliqueCuts.addViolated(node) || coverCuts.addViolated(node, takenResources));
                round++) {
            node.optimise(cutoff, work);
        }
    }

    /** The rounding heuristic: takes items greedily by their LP value and then by index, and updates the incumbents. */
    private void round(DenseTableau node, int used) {
        long[] free = node.alive.clone();
        long[] inUse = new long[constraints.resources()];
        int count = 0;
        for (int i = 0; i < used; i++) {
            count = pack(support[i], free, inUse, count);
        }
        for (int item = Bits.next(free, 0); item >= 0; item = Bits.next(free, item + 1)) {
            count = pack(item, free, inUse, count);
        }
        work.spend(constraints.drainSteps());
        long total = 0;
        long[] shares = new long[bestWithout.length];
        for (int i = 0; i < count; i++) {
            total += values[packed[i]];
            shares[groups[owners[packed[i]]]] += values[packed[i]];
        }
        int[] packing = null;
        for (int group = 0; group < shares.length; group++) {
            if (total - shares[group] > bestWithout[group]) {
                packing = packing == null ? Arrays.copyOf(packed, count) : packing;
                bestWithout[group] = total - shares[group];
                packingsWithout[group] = packing;
            }
        }
        if (total > bestValue) {
            bestValue = total;
            best = Arrays.copyOf(packed, count);
        }
    }

    private int pack(int item, long[] free, long[] inUse, int count) {
        if (!Bits.has(free, item) || !constraints.fits(inUse, item, owners[item])) {
            return count;
        }
        constraints.use(inUse, item, owners[item]);
        Bits.removeAll(free, conflicts[item]);
        Bits.remove(free, item);
        packed[count] = item;
        return count + 1;
    }

    /** The fractional item with the best pseudo-cost score, or else any item that is still undecided. */
    private int branchingItem(DenseTableau node, int used) {
        int chosen = NOBODY;
        double highest = -1;
        for (int i = 0; i < used; i++) {
            int item = support[i];
            double amount = node.amountOf(item);
            if (amount < 1 - INTEGRALITY && Bits.has(node.alive, item) && isUndecided(node, item)) {
                double score = pseudoCosts.score(item, amount);
                if (score > highest) {
                    highest = score;
                    chosen = item;
                }
            }
        }
        for (int item = Bits.next(node.alive, 0);
                chosen == NOBODY && item >= 0;
                item = Bits.next(node.alive, item + 1)) {
            chosen = isUndecided(node, item) ? item : NOBODY;
        }
        return chosen;
    }

    private boolean isUndecided(DenseTableau node, int item) {
        return constraints.resources() == 0 ? Bits.intersect(conflicts[item], node.alive) : !Bits.has(takenItems, item);
    }

    private DenseTableau level(int depth) {
        if (depth == levels.size()) {
            levels.add(new DenseTableau(values, pool));
        }
        return levels.get(depth);
    }

    private int[] itemsWhere(IntPredicate wanted) {
        return IntStream.range(0, owners.length).filter(wanted).toArray();
    }

    private static long greatestCommonDivisor(long first, long second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }
}
