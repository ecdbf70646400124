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
 * An algorithm portfolio for winner determination: it runs the methods that suit the bids, one after another, until the
 * optimum is proved or the work is spent. Each method can only raise the best allocation or lower the proved bound, so the
 * choice among them changes the work and never the range.
 *
 * <p>Each {@code _SHARE} is the most that a method may spend, as a fraction of the work that is <em>left</em> when its turn
 * comes. What it does not spend stays for the later ones, so the fractions need not add up to 1. They are of three sizes:
 *
 * <ul>
 *   <li>Up to 0.1, a trial: the method either ends early or is unlikely to end at all.
 *   <li>From 0.2 to 0.5, a preparation: a model, a relaxation or a partial search that a later method builds on, or that
 *       may fail and must then leave enough for another way.
 *   <li>From 0.6, the main method for these bids. It still leaves some work, since the next one may finish the proof.
 * </ul>
 *
 * The exact values are judgements, not derived. They decide how soon a gap closes, and no result depends on them for its
 * correctness.
 */
public final class Portfolio {

    // Trials.
    private static final double BRANCH_AND_CUT_TRIAL_SHARE = 0.03;
    private static final double INTEGER_PROGRAM_TRIAL_SHARE = 0.06;

    private static final double ANNEALING_TRIAL_SHARE = 0.05;
    private static final double LAGRANGIAN_SHARE = 0.08;

    // Preparations.
    private static final double LISTING_SHARE = 0.2;
    private static final double RELAXATION_SHARE = 0.4;
    private static final double INTEGER_PROGRAM_SHARE = 0.4;
    private static final double REDUCED_PROBLEM_SHARE = 0.5;

    // Main methods.
    private static final double CROWD_ANNEALING_SHARE = 0.6;
    private static final double MAIN_SEARCH_SHARE = 0.7;
    private static final double MULTICOLOURING_SHARE = 0.8;
    private static final double CROWD_PROOF_SHARE = 0.8;

    /** These two keep the conflict lists of the Sinkhorn relaxation to about 120 MB. */
    private static final int MOST_SINKHORN_ITEMS = 60_000;

    private static final long MOST_SINKHORN_PAIRS = 30_000_000;

    /** Annealing cools over all the work that it is given, so without a limit a small problem would use the whole budget. */
    private static final long ANNEALING_STEPS_PER_SITE = 30_000_000;

    private static final int MOST_SUBGRADIENT_STEPS = 3000;

    /** Beyond this CP-SAT rarely gets past its first relaxation within a solve's budget. */
    private static final int MOST_SITES_FOR_CP_SAT = 150;

    /** So that no bid can fill the memory, however large the budget. */
    private static final long MOST_ENTRIES_FOR_CP_SAT = 3_000_000;

    /** What the search is for. */
    public enum Goal {
        /** Anything less than a proof fails the round. It uses SCIP, which proves most for its time and may overrun. */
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

    /** Improves the bounds. Independent subproblems share the work by their number of sites, and pass on what they leave. */
    static void narrow(WinnerDetermination problem, PrimalDualBounds bounds, Goal goal, Work work) {
        List<int[]> parts = problem.independentParts();
        if (parts.size() == 1) {
            new Portfolio(problem, bounds, goal, work).run();
            return;
        }
        List<Allocation> found = new ArrayList<>();
        long annealedBefore = bounds.annealingPerSite();
        long bound = 0;
        int sitesLeft = problem.size();
        for (int[] sites : parts) {
            WinnerDetermination part = problem.among(sites);
            PrimalDualBounds own = part.bounds(bounds.best().among(sites));
            own.noteAnnealing(annealedBefore);
            if (sites.length == sitesLeft) {
                own.limit(bounds.bound()
                        - found.stream().mapToLong(Allocation::value).sum());
            }
            new Portfolio(part, own, goal, work.share((double) sites.length / sitesLeft)).run();
            sitesLeft -= sites.length;
            found.add(own.best());
            bound += own.bound();
            bounds.noteAnnealing(own.annealingPerSite());
            if (!own.isPortable()) {
                bounds.noteNativeSolve();
            }
        }
        bounds.offer(bounds.best().with(parts, found));
        bounds.limit(bound);
    }

    /** Each site, highest bid first, takes its best offer that still fits. It runs even if no work is left. */
    static void fillGreedily(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        if (problem.isOrdered()) {
            bounds.offer(new OrderedSearch(problem).filled(bounds.best()));
        } else {
            SimulatedAnnealing.fillGreedily(problem, bounds, work);
        }
    }

    private void run() {
        if (bounds.isProved()) {
            return;
        }
        if (problem.isOrdered()) {
            new OrderedSearch(problem).narrow(bounds, work);
            return;
        }
        SingleLotSearch.run(problem, bounds, work);
        if (!bounds.isProved()) {
            fillGreedily(problem, bounds, work);
        }
        if (problem.isCapped()) {
            searchUnderCap();
        } else {
            searchAmongConflicts();
        }
    }

    /** Without the cap every method applies. That optimum is a bound, and often keeps to the cap or nearly does. */
    private void searchUnderCap() {
        if (!bounds.isProved()) {
            PrimalDualBounds relaxed = problem.withoutCap().bounds(bounds.best());
            narrow(problem.withoutCap(), relaxed, goal, work.share(RELAXATION_SHARE));
            if (!relaxed.isPortable()) {
                bounds.noteNativeSolve();
            }
            bounds.limit(relaxed.bound());
            bounds.noteAnnealing(relaxed.annealingPerSite());
            PrimalDualBounds repaired = problem.bounds(problem.keptToCap(relaxed.best()));
            fillGreedily(problem, repaired, work);
            bounds.offer(repaired.best());
        }
        solveIntegerProgram(INTEGER_PROGRAM_SHARE);
        anneal(MAIN_SEARCH_SHARE);
        solveIntegerProgram(1);
    }

    private void searchAmongConflicts() {
        boolean byCount = !bounds.isProved() && MulticolouringSearch.suits(problem);
        if (byCount) {
            MulticolouringSearch.run(problem, bounds, work.share(MULTICOLOURING_SHARE));
        }
        SetPackingModel packing = listOffers(BranchAndCut.MOST_ITEMS);
        if (packing != null && packing.suitsBranchAndCut()) {
            searchExactly(packing);
        } else if (goal == Goal.SMALL_GAP && !searchCrowd()) {
            solveIntegerProgram(INTEGER_PROGRAM_SHARE);
            approximate(byCount ? null : listOffers(MOST_SINKHORN_ITEMS));
        }
        solveIntegerProgram(1);
    }

    private @Nullable SetPackingModel listOffers(int mostItems) {
        return bounds.isProved() ? null : SetPackingModel.of(problem, mostItems, work.share(LISTING_SHARE));
    }

    private void solveIntegerProgram(double share) {
        if (goal == Goal.PROOF) {
            IntegerProgramSearch.run(problem, bounds, IntegerSolver::suitedTo, Long.MAX_VALUE, work.share(share));
        } else if (problem.size() <= MOST_SITES_FOR_CP_SAT) {
            IntegerProgramSearch.run(
                    problem, bounds, program -> IntegerSolver.metered(), MOST_ENTRIES_FOR_CP_SAT, work.share(share));
        }
    }

    /**
     * Our branch and cut and the library's solver can each be a hundred times faster than the other, so both have a trial
     * before either has a long turn. A good allocation lets the long turn prune more. Where that turn fails, its bound and its
     * allocation are both poor, so a search for a small gap spends the rest on better ones.
     */
    private void searchExactly(SetPackingModel packing) {
        packing.solve(bounds, work.share(BRANCH_AND_CUT_TRIAL_SHARE));
        solveIntegerProgram(INTEGER_PROGRAM_TRIAL_SHARE);
        anneal(ANNEALING_TRIAL_SHARE);
        if (!bounds.isProved()) {
            packing.solve(bounds, work.share(MAIN_SEARCH_SHARE));
        }
        if (goal == Goal.SMALL_GAP && !bounds.isProved()) {
            relaxAndImprove(packing);
        }
    }

    /**
     * A crowd is a problem so dense that few of its sites can win. Its clique LP needs few columns, and the reduced costs
     * rule out most offers.
     *
     * @return false if the problem is no such crowd, or the LP did not finish
     */
    private boolean searchCrowd() {
        if (bounds.isProved() || !CliqueColumnGeneration.suits(problem)) {
            return false;
        }
        Work allowance = work.share(RELAXATION_SHARE);
        ReducedCostFixing fixing = CliqueColumnGeneration.solve(problem, bounds, allowance);
        if (allowance.isSpent()) {
            return false;
        }
        fixing.searchCheapestOffers(problem, bounds, work.share(REDUCED_PROBLEM_SHARE));
        fixing.searchRemainingOffers(problem, bounds, work.share(CROWD_PROOF_SHARE));
        anneal(CROWD_ANNEALING_SHARE);
        return true;
    }

    /** A bound and a local search. */
    private void approximate(@Nullable SetPackingModel packing) {
        boundByLagrangian(work.share(LAGRANGIAN_SHARE));
        if (packing != null && packing.pairCount() <= MOST_SINKHORN_PAIRS) {
            relaxAndImprove(packing);
        } else {
            anneal(MAIN_SEARCH_SHARE);
        }
    }

    private void relaxAndImprove(SetPackingModel packing) {
        int[][] conflicts = new int[packing.size()][];
        Arrays.setAll(conflicts, item -> {
            IntStream.Builder found = IntStream.builder();
            packing.forEachConflict(item, found);
            return found.build().toArray();
        });
        SinkhornRelaxation relaxation = new SinkhornRelaxation(
                packing.values(), packing.itemsBySite(), conflicts, work.share(RELAXATION_SHARE));
        bounds.limit(relaxation.bound());
        if (problem.isWeighted()) {
            anneal(MAIN_SEARCH_SHARE);
        } else {
            bounds.offer(packing.allocationOf(relaxation.rounded()));
            new LargeNeighbourhoodSearch(problem, packing, bounds).improve(work.share(MAIN_SEARCH_SHARE));
        }
    }

    private void boundByLagrangian(Work allowance) {
        long cliqueSteps = EdgeCliqueCover.stepsFor(problem.size(), problem.conflictCount());
        if (bounds.isProved() || !allowance.tryToSpend(cliqueSteps)) {
            return;
        }
        LagrangianCliqueBound lagrangian = new LagrangianCliqueBound(
                problem.tile().channels(),
                problem.pairs(),
                problem.valuations(),
                cliqueSteps + EdgeCliqueCover.GRACE_STEPS);
        long perStep = lagrangian.chargePerStep();
        int steps = (int) Math.min(MOST_SUBGRADIENT_STEPS, allowance.left() / perStep);
        allowance.spend(steps * perStep);
        bounds.limit(lagrangian.lowestBound(steps));
    }

    private void anneal(double share) {
        SimulatedAnnealing.run(
                problem,
                bounds,
                work.share(share)
                        .atMost(ANNEALING_STEPS_PER_SITE * problem.size() * Math.min(problem.size(), 100) / 100));
    }
}
