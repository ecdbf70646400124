package dev.bandlot.mechanism.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The most valuable set of items without a conflict, and the same without each owner: branch and cut on cliques and covers. All
 * these searches share one root relaxation, what they learn about branching, and every packing that any of them finds.
 * A general solver would start each from nothing. The answers are exact while the total stays below 10^13.
 */
public final class PackingSearch {

    /** The relaxation is dense, so its cost grows with the square of this. */
    public static final int MOST_ITEMS = 1200;

    public static final long LARGEST_EXACT_TOTAL = 10_000_000_000_000L;

    private static final double WHOLE = 1e-6;
    private static final int MOST_CUT_ROUNDS = 50;
    private static final int NOBODY = -1;

    private final long[] values;
    private final int[] owners;
    private final long[][] conflicts;
    private final CliqueCuts cuts;
    private final CoverCuts covers;
    private final Sharing sharing;
    /** The items taken on the way to the current node, and the resources that they use. */
    private final long[] takenItems;

    private long[] takenResources;
    private final Tableau root;
    private final List<Tableau> levels = new ArrayList<>();
    private final BranchingHistory history;
    private final double[] surpluses;
    private final int[] support;
    private final int[] packed;

    /** The best value found so far among packings that leave out each owner. */
    private final long[] bestWithout;

    private long bestValue;
    private int[] best = new int[0];
    private int leftOut = NOBODY;
    private long nodesLeft;

    /**
     * @param values at least 1 each, and best in decreasing order
     * @param owners numbered from 0; an owner's items must all conflict
     */
    public PackingSearch(long[] values, int[] owners, BitSet[] conflicts, Sharing sharing) {
        this.sharing = sharing;
        covers = new CoverCuts(sharing, owners);
        takenItems = Bits.empty(values.length);
        takenResources = new long[sharing.resources()];
        this.values = values;
        this.owners = owners;
        this.conflicts =
                Arrays.stream(conflicts).map(set -> Bits.of(set, values.length)).toArray(long[][]::new);
        cuts = new CliqueCuts(this.conflicts);
        history = new BranchingHistory(values);
        surpluses = new double[values.length];
        support = new int[values.length];
        packed = new int[values.length];
        bestWithout = new long[Arrays.stream(owners).max().orElseThrow() + 1];
        root = new Tableau(values);
        root.start(IntStream.range(0, bestWithout.length)
                .mapToObj(this::itemsOf)
                .filter(items -> items.length > 0)
                .toList());
        relax(root, Double.NEGATIVE_INFINITY);
    }

    /** The items of an optimum, or null if it takes more nodes than this to prove one. */
    public int @Nullable [] best(long nodes) {
        return searchWithout(NOBODY, nodes) ? best : null;
    }

    /** The optimal value without this owner, or -1 if it takes more nodes. {@link #best} must have succeeded. */
    public long valueWithout(int owner, long nodes) {
        return bestWithout[owner] == bestValue || searchWithout(owner, nodes) ? bestWithout[owner] : -1;
    }

    private boolean searchWithout(int owner, long nodes) {
        leftOut = owner;
        nodesLeft = nodes;
        long[] alive = root.alive.clone();
        Arrays.stream(itemsOf(owner)).forEach(item -> Bits.remove(alive, item));
        level(0).copyFrom(root, alive);
        search(0, NOBODY, 0, 0);
        return nodesLeft >= 0;
    }

    /** Taking an item goes a level down; leaving it goes on in place. */
    private void search(int depth, int taken, double takenAmount, double parentObjective) {
        Tableau node = levels.get(depth);
        int branched = taken;
        boolean up = true;
        double amount = takenAmount;
        double before = parentObjective;
        while (--nodesLeft >= 0) {
            relax(node, cutoff());
            if (branched != NOBODY) {
                history.record(branched, up, amount, before - node.objective());
            }
            double bound = node.provedBound(surpluses);
            if (bound < cutoff() || (leftOut != NOBODY && bestWithout[leftOut] == bestValue)) {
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
        Tableau node = levels.get(depth);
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
        Bits.remove(takenItems, item);
        takenResources = resourcesBefore;
    }

    /** Values are whole, so only a bound near the next whole number is worth a search; the rest covers rounding. */
    private double cutoff() {
        return (double) (leftOut == NOBODY ? bestValue : bestWithout[leftOut]) + 0.5;
    }

    private void relax(Tableau node, double cutoff) {
        node.optimise(cutoff);
        for (int round = 0;
                round < MOST_CUT_ROUNDS
                        && node.objective() >= cutoff
                        && (cuts.addViolated(node) || covers.addViolated(node, takenResources));
                round++) {
            node.optimise(cutoff);
        }
    }

    /** Packs greedily: first what the relaxation uses most, then by value. */
    private void round(Tableau node, int used) {
        long[] free = node.alive.clone();
        long[] inUse = new long[sharing.resources()];
        int count = 0;
        for (int i = 0; i < used; i++) {
            count = pack(support[i], free, inUse, count);
        }
        for (int item = Bits.next(free, 0); item >= 0; item = Bits.next(free, item + 1)) {
            count = pack(item, free, inUse, count);
        }
        long total = 0;
        long[] shares = new long[bestWithout.length];
        for (int i = 0; i < count; i++) {
            total += values[packed[i]];
            shares[owners[packed[i]]] = values[packed[i]];
        }
        for (int owner = 0; owner < shares.length; owner++) {
            bestWithout[owner] = Math.max(bestWithout[owner], total - shares[owner]);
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
    private int branchingItem(Tableau node, int used) {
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

    private boolean isUndecided(Tableau node, int item) {
        return sharing.resources() == 0 ? Bits.intersect(conflicts[item], node.alive) : !Bits.has(takenItems, item);
    }

    private Tableau level(int depth) {
        if (depth == levels.size()) {
            levels.add(new Tableau(values));
        }
        return levels.get(depth);
    }

    private int[] itemsOf(int owner) {
        return IntStream.range(0, owners.length)
                .filter(item -> owners[item] == owner)
                .toArray();
    }
}
