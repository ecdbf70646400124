package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one independent part's optimum W, and of W₋ᵦ for each payer b with a site in it. Searches without
 * different payers may run at once; {@link #shareFindings} is the barrier between them.
 */
final class SubproblemOptima {

    /** For each site and conflict. */
    private static final long STEPS_TO_START = 150;

    private final WinnerDetermination problem;
    /** In increasing order. Arrays below go by position in it. */
    private final int[] payers;

    private final int[] positionBySite;
    private final PrimalDualBounds optimum;
    private final long[] reachedWithout;
    private final long[] boundWithout;
    private final @Nullable Allocation[] unshared;
    private volatile boolean portable = true;

    SubproblemOptima(WinnerDetermination problem, int[] payerBySite) {
        this.problem = problem;
        payers = Arrays.stream(payerBySite).sorted().distinct().toArray();
        positionBySite = Arrays.stream(payerBySite)
                .map(payer -> Arrays.binarySearch(payers, payer))
                .toArray();
        optimum = problem.bounds(Allocation.empty(problem.size()));
        reachedWithout = new long[payers.length];
        boundWithout = new long[payers.length];
        unshared = new Allocation[payers.length];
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

    /** Where the offers can be listed: one search for the optimum and, from its root, one without each winning payer. */
    void searchTogether(long nodes, Work work, IntFunction<Work> workWithout) {
        SetPackingModel packing = optimum.isProved() || MulticolouringSearch.suits(problem)
                ? null
                : SetPackingModel.of(problem, BranchAndCut.MOST_ITEMS, work);
        if (packing != null && packing.suitsSearch()) {
            BranchAndCut search = packing.search(positionBySite, work);
            optimum.limit(search.searchWithout(BranchAndCut.NOBODY, nodes, work));
            boolean proved = optimum.bound() == search.bestValueWithout(BranchAndCut.NOBODY);
            for (int i = 0; proved && i < payers.length; i++) {
                boundWithout[i] =
                        Math.min(boundWithout[i], search.searchWithout(i, nodes, workWithout.apply(payers[i])));
            }
            optimum.offer(packing.allocationOf(search.best()));
            Arrays.setAll(reachedWithout, search::bestValueWithout);
        }
        shareFindings();
    }

    void searchThoroughly(Portfolio.Goal goal, Work work) {
        Portfolio.narrow(problem, optimum, goal, work);
        shareFindings();
    }

    /** The payer's bids are no part of this search. They only chose the allocation that it starts from. */
    void searchThoroughlyWithout(int payer, Portfolio.Goal goal, Work work) {
        int[] others = sitesWithout(payer);
        // The first, greedy allocation asks each of them once, however little work is left.
        long asking = Arrays.stream(others)
                .mapToLong(site -> problem.summary(site).workPerDemand())
                .sum();
        if (work.left() < asking || !work.tryToSpend(STEPS_TO_START * (problem.conflictCount() + size()))) {
            return;
        }
        int position = Arrays.binarySearch(payers, payer);
        WinnerDetermination rest = problem.among(others);
        PrimalDualBounds bounds = rest.bounds(optimum.best().among(others));
        bounds.limit(boundWithout[position]);
        Portfolio.narrow(rest, bounds, goal, work);
        boundWithout[position] = bounds.bound();
        reachedWithout[position] = Math.max(reachedWithout[position], bounds.value());
        unshared[position] = Allocation.empty(size()).with(others, bounds.best());
        if (!bounds.isPortable()) {
            portable = false;
        }
    }

    private int[] sitesWithout(int payer) {
        return IntStream.range(0, size())
                .filter(site -> payers[positionBySite[site]] != payer)
                .toArray();
    }

    /** Every allocation counts for W and for each W₋ᵦ, which keeps each price between 0 and the payer's value. */
    void shareFindings() {
        for (int i = 0; i < payers.length; i++) {
            Allocation found = unshared[i];
            if (found != null) {
                optimum.offer(found);
                countForAll(found);
                unshared[i] = null;
            }
        }
        countForAll(optimum.best());
        Arrays.setAll(boundWithout, i -> Math.min(boundWithout[i], optimum.bound()));
    }

    private void countForAll(Allocation found) {
        long[] own = new long[payers.length];
        found.forEach((offer, site) -> own[positionBySite[site]] += offer.net());
        Arrays.setAll(reachedWithout, i -> Math.max(reachedWithout[i], found.value() - own[i]));
    }

    Allocation best() {
        return optimum.best();
    }

    OptimumInterval estimate() {
        return new OptimumInterval(optimum.value(), optimum.bound());
    }

    OptimumInterval estimateWithout(int payer) {
        int position = Arrays.binarySearch(payers, payer);
        return position < 0
                ? estimate()
                : new OptimumInterval(
                        reachedWithout[position], Math.max(reachedWithout[position], boundWithout[position]));
    }

    boolean isPortable() {
        return portable && optimum.isPortable();
    }
}
