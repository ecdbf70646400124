package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.SinkhornRelaxation;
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

    private final WinnerDetermination problem;
    private final PrimalDualBounds bounds;
    private final Goal goal;
    private final Work work;

    private Portfolio(WinnerDetermination problem, PrimalDualBounds bounds, Goal goal, Work work) {
        this.goal = goal;
        this.problem = problem;
        this.bounds = bounds;
        this.work = work;
    }

    /** Parts share the work by their number of sites, and pass on what they leave. */
    static void narrow(WinnerDetermination problem, PrimalDualBounds bounds, Goal goal, Work work) {
        List<int[]> parts = problem.independentParts();
        if (parts.size() == 1) {
            new Portfolio(problem, bounds, goal, work).run();
            return;
        }
        List<Allocation> found = new ArrayList<>();
        long bound = 0;
        int sitesLeft = problem.size();
        for (int[] sites : parts) {
            WinnerDetermination part = problem.among(sites);
            PrimalDualBounds own = part.bounds(bounds.best().among(sites));
            if (sites.length == sitesLeft) {
                own.limit(bounds.bound()
                        - found.stream().mapToLong(Allocation::value).sum());
            }
            new Portfolio(part, own, goal, work.share((double) sites.length / sitesLeft)).run();
            sitesLeft -= sites.length;
            found.add(own.best());
            bound += own.bound();
            if (!own.isPortable()) {
                bounds.noteNativeSolve();
            }
        }
        bounds.offer(bounds.best().with(parts, found));
        bounds.limit(bound);
    }

    private void run() {
        if (!bounds.isProved()) {
            SimulatedAnnealing.fill(problem, bounds, work);
        }
        boolean counted = !bounds.isProved() && MulticolouringSearch.suits(problem);
        if (counted) {
            MulticolouringSearch.run(problem, bounds, work.share(0.8));
        }
        SetPackingModel packing = smallPacking();
        if (packing != null && packing.suitsSearch()) {
            searchDirectly(packing);
        } else if (goal == Goal.SMALL_GAP && !siftCrowd()) {
            askLibrary(0.4);
            approximate(counted ? null : packing(MOST_SMOOTHED_ITEMS));
        }
        askLibrary(1);
    }

    private @Nullable SetPackingModel smallPacking() {
        DominanceFilter filter = bounds.isProved() ? null : DominanceFilter.of(problem, work.share(0.1));
        return filter == null
                ? packing(BranchAndCut.MOST_ITEMS)
                : SetPackingModel.sifted(problem, work.share(0.2), filter);
    }

    private @Nullable SetPackingModel packing(int mostItems) {
        return bounds.isProved() ? null : SetPackingModel.of(problem, mostItems, work.share(0.2));
    }

    private void askLibrary(double share) {
        if (goal == Goal.PROOF) {
            IntegerProgramSearch.run(problem, bounds, IntegerSolver::suitedTo, Long.MAX_VALUE, work.share(share));
        } else if (problem.size() <= MOST_SITES_FOR_LIBRARY) {
            IntegerProgramSearch.run(
                    problem, bounds, program -> IntegerSolver.metered(), MOST_ENTRIES_FOR_LIBRARY, work.share(share));
        }
    }

    /** Either solver can be a hundred times faster than the other, so each has a short turn before a long one. */
    private void searchDirectly(SetPackingModel packing) {
        packing.searchFor(bounds, work.share(0.03));
        askLibrary(0.06);
        priceCliques(work.share(0.05));
        anneal(0.05);
        if (!bounds.isProved()) {
            packing.searchFor(bounds, work.share(0.7));
        }
    }

    /** Where few can win the LP is small, and its prices rule out most offers. Returns false if that is not so. */
    private boolean siftCrowd() {
        if (bounds.isProved() || !CliqueColumnGeneration.suits(problem)) {
            return false;
        }
        Work allowance = work.share(0.4);
        ReducedCostFixing prices = CliqueColumnGeneration.settle(problem, bounds, allowance);
        if (allowance.isSpent()) {
            return false;
        }
        prices.searchFavourites(problem, bounds, work.share(0.5));
        prices.searchPromising(problem, bounds, work.share(0.8));
        anneal(0.6);
        return true;
    }

    private void approximate(@Nullable SetPackingModel packing) {
        ReducedCostFixing prices = priceCliques(work.share(0.08));
        if (packing != null && packing.pairCount() <= MOST_SMOOTHED_PAIRS) {
            relaxAndImprove(packing);
        } else {
            anneal(0.7);
        }
        if (prices != null) {
            prices.searchPromising(problem, bounds, work.share(0.5));
        }
    }

    private void relaxAndImprove(SetPackingModel packing) {
        int[][] conflicts = new int[packing.size()][];
        Arrays.setAll(conflicts, item -> {
            IntStream.Builder found = IntStream.builder();
            packing.forEachConflict(item, found);
            return found.build().toArray();
        });
        SinkhornRelaxation relaxation =
                new SinkhornRelaxation(packing.values(), packing.itemsBySite(), conflicts, work.share(0.4));
        bounds.limit(relaxation.bound());
        if (problem.isWeighted()) {
            anneal(0.7);
        } else {
            bounds.offer(packing.allocationOf(relaxation.rounded()));
            new LargeNeighbourhoodSearch(problem, packing, bounds).improve(work.share(0.7));
        }
    }

    private @Nullable ReducedCostFixing priceCliques(Work allowance) {
        if (bounds.isProved()
                || !allowance.tryToSpend(EdgeCliqueCover.stepsFor(problem.size(), problem.conflictCount()))) {
            return null;
        }
        LagrangianCliqueBound prices =
                new LagrangianCliqueBound(problem.tile().channels(), problem.pairs(), problem.valuations());
        long forWideOffers = Arrays.stream(problem.sites())
                .mapToLong(site -> problem.summary(site).workPerDemand()
                        - problem.valuation(site).workPerDemand())
                .sum();
        long perStep = 2 * (long) prices.workPerStep() + 4 * forWideOffers;
        int steps = (int) Math.min(MOST_PRICE_STEPS, allowance.left() / perStep);
        allowance.spend(steps * perStep);
        return prices.settle(steps, bounds);
    }

    private void anneal(double share) {
        SimulatedAnnealing.run(
                problem,
                bounds,
                work.share(share)
                        .atMost(ANNEALING_STEPS_PER_SITE * problem.size() * Math.min(problem.size(), 100) / 100));
    }
}
