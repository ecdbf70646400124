package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Cliques;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.SmoothedPacking;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Closes in on a contest's optimum within a budget, by whichever methods suit its bids. Each method can only raise the
 * best allocation or lower the proved bound, so the choice among them changes the work and never the range.
 */
public final class Portfolio {

    private static final int MOST_SMOOTHED_ITEMS = 60_000;
    private static final long MOST_SMOOTHED_PAIRS = 30_000_000;
    private static final long ANNEALING_STEPS_PER_SITE = 30_000_000;
    private static final int MOST_PRICE_STEPS = 3000;

    /** SCIP proves most for its time, and may overrun; CP-SAT keeps to its budget. */
    public enum Library {
        FASTEST(IntegerSolver::suitedTo),
        METERED(program -> IntegerSolver.metered());

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<IntegerProgram, IntegerSolver> solverFor;

        Library(Function<IntegerProgram, IntegerSolver> solverFor) {
            this.solverFor = solverFor;
        }
    }

    private final Contest contest;
    private final Bracket bracket;
    private final Work work;

    private Portfolio(Contest contest, Bracket bracket, Work work) {
        this.contest = contest;
        this.bracket = bracket;
        this.work = work;
    }

    /** Parts share the work by their number of sites, and pass on what they leave. */
    static void narrow(Contest contest, Bracket bracket, Library library, Work work) {
        List<int[]> parts = contest.independentParts();
        if (parts.size() == 1) {
            new Portfolio(contest, bracket, work).run(library);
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
            new Portfolio(part, own, work.share((double) sites.length / sitesLeft)).run(library);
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

    private void run(Library library) {
        if (!bracket.isProved()) {
            Annealing.fill(contest, bracket, work);
        }
        boolean counted = !bracket.isProved() && CountSearch.suits(contest);
        if (counted) {
            CountSearch.run(contest, bracket, work.share(0.8));
        }
dbg("count");
        Listing listing = bracket.isProved() ? null : Listing.of(contest, MOST_SMOOTHED_ITEMS, work.share(0.2));
        if (listing != null && listing.suitsSearch()) {
            searchDirectly(listing);
        } else if (listing != null && !counted && listing.pairCount() <= MOST_SMOOTHED_PAIRS) {
            relaxAndImprove(listing);
        } else if (!bracket.isProved()) {
            priceCliques(work.share(0.1));
            anneal(0.5);
        }
dbg("mid");
        LibrarySearch.run(contest, bracket, library.solverFor, work);
dbg("lib");
    }

    /** Most searches end at once. The others go faster from a good allocation, and may have to publish it. */
    private void searchDirectly(Listing listing) {
        listing.searchFor(bracket, work.share(0.15));
        anneal(0.1);
        if (!bracket.isProved()) {
            listing.searchFor(bracket, work.share(0.7));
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

    private void priceCliques(Work allowance) {
        if (allowance.tryToSpend(Cliques.STEPS_PER_EDGE * contest.conflictCount())) {
            CliquePrices prices = new CliquePrices(contest.tile().channels(), contest.pairs(), contest.valuations());
            long perStep = 3 * (long) prices.workPerStep();
            int steps = (int) Math.min(MOST_PRICE_STEPS, allowance.left() / perStep);
            allowance.spend(steps * perStep);
            bracket.limit(prices.lowestBound(steps));
        }
    }

    long t0=java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(),w0=-1; boolean fin; void dbg(String s){ if(!Boolean.getBoolean("dbg")||fin||contest.size()<8)return; fin=bracket.isProved(); System.out.printf("  %s n=%d %d..%d cpu %.2f left %.2f%n",s,contest.size(),bracket.value(),bracket.bound(),(java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()-t0)/1e9,work.left()/1e9);}//DBG
    private void anneal(double share) {
        Annealing.run(
                contest,
                bracket,
                work.share(share)
                        .atMost(ANNEALING_STEPS_PER_SITE * contest.size() * Math.min(contest.size(), 100) / 100));
    }
}
