package dev.bandlot.mechanism.exact;

import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.ResourceConstraints;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Winner determination as weighted set packing: one item for each offer of positive net value, the most valuable first.
 * Two items conflict if they belong to one site or if their bundles interfere. It is the input of {@link BranchAndCut}
 * and of the Sinkhorn relaxation.
 */
final class SetPackingModel {

    private static final long STEPS_PER_ITEM = 500;
    private static final long STEPS_PER_PAIR = 8;

    private record Item(int site, Offer offer) {}

    private final WinnerDetermination problem;
    private final Item[] items;
    private final int[][] itemsOf;

    private SetPackingModel(WinnerDetermination problem, List<Item> found) {
        this.problem = problem;
        items = found.stream()
                .sorted(Comparator.comparingLong(item -> -item.offer().net()))
                .toArray(Item[]::new);
        int[] counts = new int[problem.size()];
        found.forEach(item -> counts[item.site()]++);
        itemsOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int item = items.length - 1; item >= 0; item--) {
            itemsOf[items[item].site()][--counts[items[item].site()]] = item;
        }
    }

    /** Null if there are no items, or more than this, or if comparing them would take more than half the work. */
    static @Nullable SetPackingModel of(WinnerDetermination problem, int mostItems, Work work) {
        return of(problem, mostItems, 0, work, (offer, site) -> true);
    }

    /** Which offers to list. */
    @FunctionalInterface
    interface Filter {
        boolean keeps(Offer offer, int site);
    }

    /**
     * The model of the offers that pass the filter. Null if there are none, if there are too many to list or for
     * {@link BranchAndCut}, or if the work does not suffice.
     */
    static @Nullable SetPackingModel filtered(WinnerDetermination problem, Work work, Filter filter) {
        return of(problem, BranchAndCut.MOST_ITEMS, Limits.OFFERS_PER_BID, work, filter);
    }

    private static @Nullable SetPackingModel of(
            WinnerDetermination problem, int mostItems, int mostToSift, Work work, Filter filter) {
        List<Item> found = new ArrayList<>();
        for (int site = 0; site < problem.size(); site++) {
            int most = Math.max(mostToSift, mostItems - found.size());
            List<Offer> offers = problem.valuation(site).list(most);
            work.spend(STEPS_PER_ITEM * (offers == null ? most : offers.size()));
            if (offers == null || work.isSpent()) {
                return null;
            }
            for (Offer offer : offers) {
                if (offer.net() > 0 && filter.keeps(offer, site)) {
                    found.add(new Item(site, offer));
                }
            }
            if (found.size() > mostItems) {
                return null;
            }
        }
        SetPackingModel packing = new SetPackingModel(problem, found);
        return !found.isEmpty() && work.share(0.5).tryToSpend(STEPS_PER_PAIR * packing.pairCount()) ? packing : null;
    }

    /** The pairs of items that could conflict, each counted from both sides. */
    long pairCount() {
        long count = 0;
        for (int site = 0; site < itemsOf.length; site++) {
            long around = itemsOf[site].length;
            for (int other : problem.pairs().neighbours(site)) {
                around += itemsOf[other].length;
            }
            count += around * itemsOf[site].length;
        }
        return count;
    }

    int size() {
        return items.length;
    }

    long[] values() {
        return Arrays.stream(items).mapToLong(item -> item.offer().net()).toArray();
    }

    int[][] itemsBySite() {
        return itemsOf;
    }

    /** Every other item that cannot win together with this one. */
    void forEachConflict(int item, IntConsumer action) {
        int site = items[item].site();
        for (int other : itemsOf[site]) {
            if (other != item) {
                action.accept(other);
            }
        }
        int[] around = problem.pairs().neighbours(site);
        for (int at = 0; at < around.length; at++) {
            ChannelSet shut =
                    problem.pairs().ruleAt(site, at).shutBy(items[item].offer().bundle());
            for (int other : itemsOf[around[at]]) {
                if (shut.intersects(items[other].offer().bundle())) {
                    action.accept(other);
                }
            }
        }
    }

    boolean suitsBranchAndCut() {
        return size() <= BranchAndCut.MOST_ITEMS
                && (!problem.isWeighted() || problem.size() <= ResourceConstraints.MOST_OWNERS);
    }

    /**
     * Sets up branch and cut, and solves its root relaxation.
     *
     * @param groups each site's payer, numbered from 0
     */
    BranchAndCut branchAndCut(int[] groups, Work work) {
        BitSet[] conflicts = new BitSet[items.length];
        for (int item = 0; item < items.length; item++) {
            conflicts[item] = new BitSet(items.length);
            forEachConflict(item, conflicts[item]::set);
        }
        ResourceConstraints constraints = problem.isWeighted()
                ? new ChannelConstraints(
                        problem.tile(), Arrays.stream(items).map(Item::offer).toList())
                : ResourceConstraints.NONE;
        return new BranchAndCut(
                values(), Arrays.stream(items).mapToInt(Item::site).toArray(), groups, conflicts, constraints, work);
    }

    /** Runs branch and cut with no payer left out. It starts from the given bounds, and reports back to them. */
    void solve(PrimalDualBounds bounds, Work work) {
        BranchAndCut search = branchAndCut(new int[problem.size()], work);
        search.assume(bounds.value(), bounds.bound());
        bounds.limit(search.searchWithout(BranchAndCut.NOBODY, Long.MAX_VALUE, work));
        bounds.offer(allocationOf(search.best()));
    }

    Allocation allocationOf(int[] packing) {
        @Nullable Offer[] offers = new Offer[problem.size()];
        Arrays.stream(packing).forEach(item -> offers[items[item].site()] = items[item].offer());
        return Allocation.of(offers.length, site -> offers[site]);
    }
}
