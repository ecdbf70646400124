package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What is known of the optimum W of one independent subproblem of a tile, and of W₋ᵦ for each payer b with a site in it:
 * the best allocation found and a proved bound. Searches without different payers may run at once. They see each other's
 * allocations only after {@link #shareFindings}, so the number of threads changes nothing.
 */
final class SubproblemOptima {

    private final WinnerDetermination problem;

    /** In increasing order. The arrays below go by position in it. */
    private final int[] payers;

    private final int[] positionBySite;
    private final PrimalDualBounds optimum;
    private long[] wonInOptimum;

    /** Each may still hold the payer's own offers, which {@link #reachedWithout} does not count. */
    private final Allocation[] bestWithout;

    private final long[] reachedWithout;
    private final long[] boundWithout;
    private final long[] reachedByColdStart;

    /** By the payer whose search found it. Sorted, so that the order in which threads add to it does not matter. */
    private final SortedMap<Integer, Allocation> unshared = Collections.synchronizedSortedMap(new TreeMap<>());

    private volatile boolean portable = true;

    SubproblemOptima(WinnerDetermination problem, int[] payerBySite) {
        this.problem = problem;
        payers = Arrays.stream(payerBySite).sorted().distinct().toArray();
        positionBySite = Arrays.stream(payerBySite).map(this::positionOf).toArray();
        Allocation empty = Allocation.empty(problem.size());
        optimum = problem.bounds(empty);
        wonInOptimum = new long[payers.length];
        bestWithout = new Allocation[payers.length];
        reachedWithout = new long[payers.length];
        boundWithout = new long[payers.length];
        reachedByColdStart = new long[payers.length];
        Arrays.fill(bestWithout, empty);
        Arrays.fill(boundWithout, optimum.bound());
        for (int site = 0; site < problem.size(); site++) {
            boundWithout[positionBySite[site]] -= problem.bestNet(site);
        }
    }

    int[] payers() {
        return payers;
    }

    int size() {
        return problem.size();
    }

    int sizeWithout(int payer) {
        return sitesWithout(payer).length;
    }

    /** Where the offers can be listed: branch and cut for W and, from the same root relaxation, for each W₋ᵦ. */
    void searchTogether(long nodes, Work work, IntFunction<Work> workWithout) {
        SetPackingModel packing =
                optimum.isProved() || problem.isOrdered() || problem.isCapped() || MulticolouringSearch.suits(problem)
                        ? null
                        : SetPackingModel.of(problem, BranchAndCut.MOST_ITEMS, work);
        if (packing != null && packing.suitsBranchAndCut()) {
            BranchAndCut search = packing.branchAndCut(positionBySite, work);
            optimum.limit(search.searchWithout(BranchAndCut.NOBODY, nodes, work));
            boolean proved = optimum.bound() == search.bestValueWithout(BranchAndCut.NOBODY);
            for (int i = 0; proved && i < payers.length; i++) {
                boundWithout[i] =
                        Math.min(boundWithout[i], search.searchWithout(i, nodes, workWithout.apply(payers[i])));
            }
            optimum.offer(packing.allocationOf(search.best()));
            countForAll(optimum.best());
            for (int i = 0; i < payers.length; i++) {
                if (search.bestValueWithout(i) > reachedWithout[i]) {
                    reachedWithout[i] = search.bestValueWithout(i);
                    bestWithout[i] = packing.allocationOf(search.bestPackingWithout(i));
                }
            }
        }
        shareFindings();
    }

    void searchForOptimum(Portfolio.Goal goal, Work work) {
        Portfolio.narrow(problem, optimum, goal, work);
        shareFindings();
    }

    /** See {@link Renewals}. */
    void keepChannels(Work work) {
        optimum.prefer(Renewals.keepingChannels(problem, optimum.best(), optimum.isProved(), work));
        shareFindings();
    }

    /**
     * Tries to prove W₋ᵦ from a warm start. If that fails, only the bound is kept: the allocation would make the price
     * depend on how much work the payer's own bids had left for this search.
     */
    void proveWithout(int payer, Portfolio.Goal goal, Work work) {
        searchFromWarmStart(payer, work, (rest, bounds) -> {
            Portfolio.narrow(rest, bounds, goal, work);
            return bounds.isProved();
        });
    }

    /**
     * Improves W₋ᵦ from a warm start.
     *
     * @param always whether to search even if the cold start has already passed the warm starting point
     */
    void improveWithout(int payer, boolean always, Work work) {
        searchFromWarmStart(payer, work, (rest, bounds) -> {
            Portfolio.fillGreedily(rest, bounds, work);
            if (always || bounds.value() >= reachedByColdStart[positionOf(payer)]) {
                Portfolio.narrow(rest, bounds, Portfolio.Goal.SMALL_GAP, work);
            }
            return true;
        });
    }

    /**
     * Starts from the best allocation for W, less the payer's sites.
     *
     * @param search returns whether its allocation is to be kept
     */
    private void searchFromWarmStart(int payer, Work work, BiPredicate<WinnerDetermination, PrimalDualBounds> search) {
        int[] others = sitesWithout(payer);
        WinnerDetermination rest = problem.amongIfAffordable(others, work);
        if (rest == null) {
            return;
        }
        int position = positionOf(payer);
        PrimalDualBounds bounds = rest.bounds(optimum.best().among(others));
        bounds.limit(boundWithout[position]);
        bounds.noteAnnealing(optimum.annealingPerSite());
        if (search.test(rest, bounds)) {
            offerWithout(position, Allocation.empty(size()).with(others, bounds.best()));
        }
        boundWithout[position] = bounds.bound();
        if (!bounds.isPortable()) {
            portable = false;
        }
    }

    /** @param found holds none of the payer's sites. If the payer has none here, it is a candidate for W itself. */
    void acceptColdStart(int payer, Allocation found) {
        int position = positionOf(payer);
        if (position >= 0) {
            reachedByColdStart[position] = found.value();
            offerWithout(position, found);
        } else if (found.value() > optimum.value()) {
            unshared.put(payer, found);
        }
    }

    private void offerWithout(int position, Allocation found) {
        if (found.value() > reachedWithout[position]) {
            reachedWithout[position] = found.value();
            bestWithout[position] = found;
            unshared.put(payers[position], found);
        }
    }

    private int positionOf(int payer) {
        return Arrays.binarySearch(payers, payer);
    }

    private int[] sitesWithout(int payer) {
        return IntStream.range(0, size())
                .filter(site -> payers[positionBySite[site]] != payer)
                .toArray();
    }

    /** Counts every allocation found for W and for each W₋ᵦ, which keeps each price between 0 and the payer's value. */
    void shareFindings() {
        for (Allocation found : unshared.values()) {
            optimum.offer(found);
            countForAll(found);
        }
        unshared.clear();
        countForAll(optimum.best());
        wonInOptimum = valuesByPayer(optimum.best());
        Arrays.setAll(boundWithout, i -> Math.min(boundWithout[i], optimum.bound()));
    }

    private void countForAll(Allocation found) {
        long[] own = valuesByPayer(found);
        for (int i = 0; i < payers.length; i++) {
            if (found.value() - own[i] > reachedWithout[i]) {
                reachedWithout[i] = found.value() - own[i];
                bestWithout[i] = found;
            }
        }
    }

    private long[] valuesByPayer(Allocation allocation) {
        long[] own = new long[payers.length];
        allocation.forEach((offer, site) -> own[positionBySite[site]] += offer.net());
        return own;
    }

    Allocation best() {
        return optimum.best();
    }

    /** The allocation behind W₋ᵦ. */
    Allocation bestWithout(int payer) {
        int position = positionOf(payer);
        return position < 0
                ? best()
                : Allocation.of(
                        size(), site -> positionBySite[site] == position ? null : bestWithout[position].offerOf(site));
    }

    /** The payer's part of W. */
    long valueOf(int payer) {
        return wonInOptimum[positionOf(payer)];
    }

    OptimumInterval interval() {
        return new OptimumInterval(optimum.value(), optimum.bound());
    }

    OptimumInterval intervalWithout(int payer) {
        int position = positionOf(payer);
        return new OptimumInterval(
                reachedWithout[position], Math.max(reachedWithout[position], boundWithout[position]));
    }

    boolean isPortable() {
        return portable && optimum.isPortable();
    }
}
