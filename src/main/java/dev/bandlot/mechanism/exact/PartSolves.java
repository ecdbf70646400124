package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.PackingSearch;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one independent part's optimum W, and of W₋ᵦ for each payer b with a site in it. Searches without
 * different payers may run at once; {@link #shareFindings} is the barrier between them.
 */
final class PartSolves {

    /** For each site and conflict. */
    private static final long STEPS_TO_START = 150;

    private final Contest contest;
    /** In increasing order. Arrays below go by position in it. */
    private final int[] payers;

    private final int[] positionBySite;
    private final Bracket optimum;
    private final long[] reachedWithout;
    private final long[] boundWithout;
    private final @Nullable Allocation[] unshared;
    private volatile boolean portable = true;

    PartSolves(Contest contest, int[] payerBySite) {
        this.contest = contest;
        payers = Arrays.stream(payerBySite).sorted().distinct().toArray();
        positionBySite = Arrays.stream(payerBySite)
                .map(payer -> Arrays.binarySearch(payers, payer))
                .toArray();
        optimum = contest.bracket(Allocation.empty(contest.size()));
        reachedWithout = new long[payers.length];
        boundWithout = new long[payers.length];
        unshared = new Allocation[payers.length];
        Arrays.fill(boundWithout, optimum.bound());
        for (int site = 0; site < contest.size(); site++) {
            boundWithout[positionBySite[site]] -= contest.bestNet(site);
        }
    }

    int[] payers() {
        return payers;
    }

    int size() {
        return contest.size();
    }

    int sizeWithout(int payer) {
        return sitesWithout(payer).length;
    }

    /** Where the offers can be listed: one search for the optimum and, from its root, one without each winning payer. */
    void searchTogether(long nodes, Work work, IntFunction<Work> workWithout) {
        Listing listing = optimum.isProved() || CountSearch.suits(contest)
                ? null
                : Listing.of(contest, PackingSearch.MOST_ITEMS, work);
        if (listing != null && listing.suitsSearch()) {
            PackingSearch search = listing.search(positionBySite, work);
            optimum.limit(search.searchWithout(PackingSearch.NOBODY, nodes, work));
            boolean proved = optimum.bound() == search.bestValueWithout(PackingSearch.NOBODY);
            for (int i = 0; proved && i < payers.length; i++) {
                boundWithout[i] =
                        Math.min(boundWithout[i], search.searchWithout(i, nodes, workWithout.apply(payers[i])));
            }
            optimum.offer(listing.allocationOf(search.best()));
            Arrays.setAll(reachedWithout, search::bestValueWithout);
        }
        shareFindings();
    }

    void searchThoroughly(Portfolio.Goal goal, Work work) {
        Portfolio.narrow(contest, optimum, goal, work);
        shareFindings();
    }

    /** The payer's bids are no part of this search. They only chose the allocation that it starts from. */
    void searchThoroughlyWithout(int payer, Portfolio.Goal goal, Work work) {
        int[] others = sitesWithout(payer);
        // The first, greedy allocation asks each of them once, however little work is left.
        long asking = Arrays.stream(others)
                .mapToLong(site -> contest.summary(site).workPerDemand())
                .sum();
        if (work.left() < asking || !work.tryToSpend(STEPS_TO_START * (contest.conflictCount() + size()))) {
            return;
        }
        int position = Arrays.binarySearch(payers, payer);
        Contest rest = contest.among(others);
        Bracket bracket = rest.bracket(optimum.best().among(others));
        bracket.limit(boundWithout[position]);
        Portfolio.narrow(rest, bracket, goal, work);
        boundWithout[position] = bracket.bound();
        reachedWithout[position] = Math.max(reachedWithout[position], bracket.value());
        unshared[position] = Allocation.empty(size()).with(others, bracket.best());
        if (!bracket.isPortable()) {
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

    Estimate estimate() {
        return new Estimate(optimum.value(), optimum.bound());
    }

    Estimate estimateWithout(int payer) {
        int position = Arrays.binarySearch(payers, payer);
        return position < 0
                ? estimate()
                : new Estimate(reachedWithout[position], Math.max(reachedWithout[position], boundWithout[position]));
    }

    boolean isPortable() {
        return portable && optimum.isPortable();
    }
}
