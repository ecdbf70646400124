package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The most valuable set of items without a conflict, and the same without each group of owners: branch and cut on
 * cliques and covers. All these searches share one root relaxation, what they learn about branching, and every packing
 * that any of them finds. A general solver would start each from nothing.
 */
public final class BranchAndCut {

    /** The relaxation is dense, so its cost grows with the square of this. */
    public static final int MOST_ITEMS = 2800;

    /** In place of a group, for the search that leaves no one out. */
    public static final int NOBODY = -1;

    /** Past this total a double no longer tells one unit, and bounds get a margin. */
    private static final double LARGEST_EXACT_TOTAL = 1e13;

    private static final double WHOLE = 1e-6;
    private static final int MOST_CUT_ROUNDS = 50;

    private final long[] values;
    private final int[] owners;
    private final int[] groups;
    private final long[][] conflicts;
    private final CliqueCuts cuts;
    private final CoverCuts covers;
    private final ResourceConstraints sharing;
    /** Every packing's value is a multiple of this. */
    private final long unit;

    private final long margin;
    /** The items taken on the way to the current node, and the resources that they use. */
    private final long[] takenItems;

    private long[] takenResources;
    private final RowPool pool;
    private final DenseTableau root;
    private final List<DenseTableau> levels = new ArrayList<>();
    private final PseudoCosts history;
    private final double[] surpluses;
    private final int[] support;
    private final int[] packed;
    /** The best value found so far among packings that leave out each group. */
    private final long[] bestWithout;

    /** The packings behind those values. Each may still hold items of its group, which are to be left out. */
    private final int[][] packingsWithout;

    private long bestValue;
    private int[] best = new int[0];
    private long ceiling;
    private int leftOut = NOBODY;
    private long nodesLeft;
    private Work work;
    /** Bounds whatever the current search has not yet ruled out. */
    private double openBound;

    /**
     * @param values at least 1 each, and best in decreasing order
     * @param owners numbered from 0; an owner's items must all conflict
     * @param groups each owner's group, numbered from 0
     * @param work for the root relaxation
     */
    public BranchAndCut(
            long[] values, int[] owners, int[] groups, BitSet[] conflicts, ResourceConstraints sharing, Work work) {
        this.sharing = sharing;
        this.values = values;
        this.owners = owners;
        this.groups = groups;
        this.work = work;
        this.conflicts =
                Arrays.stream(conflicts).map(set -> Bits.of(set, values.length)).toArray(long[][]::new);
        covers = new CoverCuts(sharing, owners);
        cuts = new CliqueCuts(this.conflicts);
        unit = Arrays.stream(values).reduce(0, BranchAndCut::greatestCommonDivisor);
        takenItems = Bits.empty(values.length);
        takenResources = new long[sharing.resources()];
        history = new PseudoCosts(values);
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
        ceiling = byOwner.stream()
                .mapToLong(items -> Arrays.stream(items)
                        .mapToLong(item -> values[item])
                        .max()
                        .orElseThrow())
                .sum();
        margin = ceiling > LARGEST_EXACT_TOTAL ? (long) (1e-12 * (double) ceiling) : 0;
        root.start(byOwner);
        relax(root, Double.NEGATIVE_INFINITY);
    }

    /** What is known from elsewhere: some packing reaches the one value, and none exceeds the other. */
    public void assume(long reached, long bound) {
        bestValue = Math.max(bestValue, reached);
        ceiling = Math.min(ceiling, bound);
    }

    /** The best packing that any search has found. Unless it beats an assumed value, it may be empty. */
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

    /** Returns a bound on the optimum without the group. It equals the best value found if the search could finish. */
    public long searchWithout(int group, long nodes, Work allowance) {
        leftOut = group;
        nodesLeft = nodes;
        work = allowance;
        openBound = (double) ceiling;
        if (!isSettled()) {
            long[] alive = root.alive.clone();
            Arrays.stream(itemsWhere(item -> groups[owners[item]] == group)).forEach(item -> Bits.remove(alive, item));
            level(0).copyFrom(root, alive);
            search(0, NOBODY, 0, 0);
        }
        long open = nodesLeft >= 0 ? 0 : (long) (openBound + 0.5) / unit * unit;
        long bound =
                Math.max(bestValueWithout(group), Math.min(ceiling, Math.max(open, bestValueWithout(group)) + margin));
        ceiling = group == NOBODY ? bound : ceiling;
        return bound;
    }

    private boolean isSettled() {
        return bestValueWithout(leftOut) >= ceiling;
    }

    private boolean mayGoOn() {
        nodesLeft = work.isSpent() || pool.isOverdrawn() ? -1 : nodesLeft - 1;
        return nodesLeft >= 0;
    }

    /** Taking an item goes a level down; leaving it goes on in place. */
    private void search(int depth, int taken, double takenAmount, double parentObjective) {
        DenseTableau node = levels.get(depth);
        int branched = taken;
        boolean up = true;
        double amount = takenAmount;
        double before = parentObjective;
        while (mayGoOn()) {
            relax(node, cutoff());
            if (branched != NOBODY) {
                history.record(branched, up, amount, before - node.objective());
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
        sharing.use(takenResources, item, owners[item]);
        Bits.add(takenItems, item);
        long[] compatible = node.alive.clone();
        Bits.removeAll(compatible, conflicts[item]);
        for (int other = sharing.resources() == 0 ? -1 : Bits.next(compatible, 0);
                other >= 0;
                other = Bits.next(compatible, other + 1)) {
            if (!sharing.fits(takenResources, other, owners[other])) {
                Bits.remove(compatible, other);
            }
        }
        level(depth + 1).copyFrom(node, compatible);
        search(depth + 1, item, amount, node.objective());
        level(depth + 1).release();
        Bits.remove(takenItems, item);
        takenResources = resourcesBefore;
    }

    /** Only a bound near the next possible value is worth a search; the half covers rounding. */
    private double cutoff() {
        return (double) ((bestValueWithout(leftOut) / unit + 1) * unit + margin / 2) - 0.5;
    }

    private void relax(DenseTableau node, double cutoff) {
        node.optimise(cutoff, work);
        for (int round = 0;
                round < MOST_CUT_ROUNDS
                        && node.objective() >= cutoff
                        && !work.isSpent()
                        && (cuts.addViolated(node) || covers.addViolated(node, takenResources));
                round++) {
            node.optimise(cutoff, work);
        }
    }

    /** Packs greedily: first what the relaxation uses most, then by value. */
    private void round(DenseTableau node, int used) {
        long[] free = node.alive.clone();
        long[] inUse = new long[sharing.resources()];
        int count = 0;
        for (int i = 0; i < used; i++) {
            count = pack(support[i], free, inUse, count);
        }
        for (int item = Bits.next(free, 0); item >= 0; item = Bits.next(free, item + 1)) {
            count = pack(item, free, inUse, count);
        }
        work.spend(sharing.drainSteps());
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
        if (!Bits.has(free, item) || !sharing.fits(inUse, item, owners[item])) {
            return count;
        }
        sharing.use(inUse, item, owners[item]);
        Bits.removeAll(free, conflicts[item]);
        Bits.remove(free, item);
        packed[count] = item;
        return count + 1;
    }

    /** The most promising fractional item; failing that, any that is still undecided. */
    private int branchingItem(DenseTableau node, int used) {
        int chosen = NOBODY;
        double highest = -1;
        for (int i = 0; i < used; i++) {
            int item = support[i];
            double amount = node.amountOf(item);
            if (amount < 1 - WHOLE && Bits.has(node.alive, item) && isUndecided(node, item)) {
                double score = history.score(item, amount);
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
        return sharing.resources() == 0 ? Bits.intersect(conflicts[item], node.alive) : !Bits.has(takenItems, item);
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
