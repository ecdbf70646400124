package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Cliques;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.PackingSearch;
import dev.bandlot.mechanism.solver.SmoothedPacking;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on a contest's optimum within a budget, by whichever methods suit its bids. Each method can only raise the
 * best allocation or lower the proved bound, so the choice among them changes the work and never the range.
 */
public final class Portfolio {

    private static final int MOST_SMOOTHED_ITEMS = 60_000;
    private static final long MOST_SMOOTHED_PAIRS = 30_000_000;
    private static final long ANNEALING_STEPS_PER_SITE = 30_000_000;
    private static final int MOST_PRICE_STEPS = 3000;

    /** Beyond this a library's solver rarely gets past its first relaxation within a solve's budget. */
    private static final int MOST_SITES_FOR_LIBRARY = 150;

    /** So that no bid can fill the memory, however large the budget. */
    private static final long MOST_ENTRIES_FOR_LIBRARY = 3_000_000;

    /** What the search is for. */
    public enum Goal {
        /** Anything less fails the round. It uses SCIP, which proves most for its time and may overrun. */
        PROOF,
        /** Whatever it finds is published. It uses CP-SAT, which keeps to its budget, and local search. */
        SMALL_GAP
    }

    private final Contest contest;
    private final Bracket bracket;
    private final Goal goal;
    private final Work work;

    private Portfolio(Contest contest, Bracket bracket, Goal goal, Work work) {
        this.goal = goal;
        this.contest = contest;
        this.bracket = bracket;
        this.work = work;
    }

    /** Parts share the work by their number of sites, and pass on what they leave. */
    static void narrow(Contest contest, Bracket bracket, Goal goal, Work work) {
        List<int[]> parts = contest.independentParts();
        if (parts.size() == 1) {
            new Portfolio(contest, bracket, goal, work).run();
            return;
        }
        List<Allocation> found = new ArrayList<>();
        long bound = 0;
        int sitesLeft = contest.size();
        for (int[] sites : parts) {
            Contest part = contest.among(sites);
            Bracket own = part.bracket(bracket.best().among(sites));
            if (sites.length == sitesLeft) {
                own.limit(bracket.bound()
                        - found.stream().mapToLong(Allocation::value).sum());
            }
            new Portfolio(part, own, goal, work.share((double) sites.length / sitesLeft)).run();
            sitesLeft -= sites.length;
            found.add(own.best());
            bound += own.bound();
            if (!own.isPortable()) {
                bracket.noteNativeSolve();
            }
        }
        bracket.offer(bracket.best().with(parts, found));
        bracket.limit(bound);
    }

    private void run() {
        if (!bracket.isProved()) {
            Annealing.fill(contest, bracket, work);
        }
        boolean counted = !bracket.isProved() && CountSearch.suits(contest);
        if (counted) {
            CountSearch.run(contest, bracket, work.share(0.8));
        }
        Listing listing = shortListing();
        if (listing != null && listing.suitsSearch()) {
            searchDirectly(listing);
        } else if (goal == Goal.SMALL_GAP && !siftCrowd()) {
            askLibrary(0.4);
            approximate(counted ? null : listing(MOST_SMOOTHED_ITEMS));
        }
        askLibrary(1);
    }

    private @Nullable Listing shortListing() {
        Leaders leaders = bracket.isProved() ? null : Leaders.of(contest, work.share(0.1));
        return leaders == null ? listing(PackingSearch.MOST_ITEMS) : Listing.sifted(contest, work.share(0.2), leaders);
    }

    private @Nullable Listing listing(int mostItems) {
        return bracket.isProved() ? null : Listing.of(contest, mostItems, work.share(0.2));
    }

    private void askLibrary(double share) {
        if (goal == Goal.PROOF) {
            LibrarySearch.run(contest, bracket, IntegerSolver::suitedTo, Long.MAX_VALUE, work.share(share));
        } else if (contest.size() <= MOST_SITES_FOR_LIBRARY) {
            LibrarySearch.run(
                    contest, bracket, program -> IntegerSolver.metered(), MOST_ENTRIES_FOR_LIBRARY, work.share(share));
        }
    }

    /** Either solver can be a hundred times faster than the other, so each has a short turn before a long one. */
    private void searchDirectly(Listing listing) {
        listing.searchFor(bracket, work.share(0.03));
        askLibrary(0.06);
        priceCliques(work.share(0.05));
        anneal(0.05);
        if (!bracket.isProved()) {
            listing.searchFor(bracket, work.share(0.7));
        }
    }

    /** Where few can win the LP is small, and its prices rule out most offers. Returns false if that is not so. */
    private boolean siftCrowd() {
        if (bracket.isProved() || !CliqueProgram.suits(contest)) {
            return false;
        }
        Work allowance = work.share(0.4);
        SitePrices prices = CliqueProgram.settle(contest, bracket, allowance);
        if (allowance.isSpent()) {
            return false;
        }
        prices.searchFavourites(contest, bracket, work.share(0.5));
        prices.searchPromising(contest, bracket, work.share(0.8));
        anneal(0.6);
        return true;
    }

    private void approximate(@Nullable Listing listing) {
        SitePrices prices = priceCliques(work.share(0.08));
        if (listing != null && listing.pairCount() <= MOST_SMOOTHED_PAIRS) {
            relaxAndImprove(listing);
        } else {
            anneal(0.7);
        }
        if (prices != null) {
            prices.searchPromising(contest, bracket, work.share(0.5));
        }
    }

    private void relaxAndImprove(Listing listing) {
        int[][] conflicts = new int[listing.size()][];
        Arrays.setAll(conflicts, item -> {
            IntStream.Builder found = IntStream.builder();
            listing.forEachConflict(item, found);
            return found.build().toArray();
        });
        SmoothedPacking relaxation =
                new SmoothedPacking(listing.values(), listing.itemsBySite(), conflicts, work.share(0.4));
        bracket.limit(relaxation.bound());
        if (contest.isWeighted()) {
            anneal(0.7);
        } else {
            bracket.offer(listing.allocationOf(relaxation.rounded()));
            new Neighbourhoods(contest, listing, bracket).improve(work.share(0.7));
        }
    }

    private @Nullable SitePrices priceCliques(Work allowance) {
        if (bracket.isProved() || !allowance.tryToSpend(Cliques.stepsFor(contest.size(), contest.conflictCount()))) {
            return null;
        }
        CliquePrices prices = new CliquePrices(contest.tile().channels(), contest.pairs(), contest.valuations());
        long forWideOffers = Arrays.stream(contest.sites())
                .mapToLong(site -> contest.summary(site).workPerDemand()
                        - contest.valuation(site).workPerDemand())
                .sum();
        long perStep = 2 * (long) prices.workPerStep() + 4 * forWideOffers;
        int steps = (int) Math.min(MOST_PRICE_STEPS, allowance.left() / perStep);
        allowance.spend(steps * perStep);
        return prices.settle(steps, bracket);
    }

    private void anneal(double share) {
        Annealing.run(
                contest,
                bracket,
                work.share(share)
                        .atMost(ANNEALING_STEPS_PER_SITE * contest.size() * Math.min(contest.size(), 100) / 100));
    }
}
