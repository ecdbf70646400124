package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.Work;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves a {@link MulticolouringProblem} as far as the work allows. Upper bounds come from the {@link CountRelaxation},
 * colourings come from local search towards its counts, and on small graphs integer programs close the remaining gap.
 * The package's overview gives the order.
 */
public final class MulticolouringSolver {

    private static final int MOST_ROUNDS = 40;
    /** The cutting-plane loop ends once a round lowers the bound by less than this fraction. */
    private static final double LEAST_PROGRESS = 5e-5;

    private static final int MOST_SITES_FOR_PROOF = 150;

    private static final long QUICK_STEPS_PER_SITE = 300_000;
    private static final long STEPS_PER_SITE = 8_000_000;

    /** Keeps the incumbent and the upper bound, and lets a caller colour in its own way for bundles that must be contiguous. */
    public interface Findings {

        /** Whether the incumbent's value has reached the bound. */
        boolean isProved();

        long bound();

        /** Reports a proved upper bound. */
        void limit(double bound);

        /** Reports a colouring, which may give a site more channels than it can use. */
        void offer(ChannelSet[] channels);

        /** Reports that a native solver ran, whose results may differ between platforms. */
        void noteNativeSolve();

        /** Whether {@link #colour} makes use of its targets. */
        default boolean followsTargets() {
            return true;
        }

        /** Looks for a colouring with about these counts. Contiguous bundles need this overridden. */
        default void colour(MulticolouringProblem problem, int[] targets, Work work) {
            ColouringLocalSearch colouring = new ColouringLocalSearch(problem, work.left());
            colouring.reach(targets, work.share(0.3));
            offer(colouring.best());
            if (!isProved()) {
                colouring.anneal(bound(), work);
                offer(colouring.best());
            }
        }
    }

    private final MulticolouringProblem problem;
    private final Findings findings;
    private final CountRelaxation relaxation;
    /** Every colouring's value is a multiple of this. */
    private final long unit;

    private MulticolouringSolver(MulticolouringProblem problem, Findings findings, List<int[]> cliques) {
        this.problem = problem;
        this.findings = findings;
        relaxation = new CountRelaxation(problem, cliques);
        unit = Math.max(
                1,
                Arrays.stream(problem.values())
                        .flatMapToLong(Arrays::stream)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    public static void solve(MulticolouringProblem problem, Findings findings, Work work) {
        new MulticolouringSolver(problem, findings, firstCliques(problem, findings, work)).run(work);
    }

    /**
     * An edge clique cover, which the integer programs need and which keeps the rounded counts colourable. Where the LP serves only as
     * a bound, it gets just the cliques that bind it: they are far fewer, and among networks they include many that a cover misses.
     */
    private static List<int[]> firstCliques(MulticolouringProblem problem, Findings findings, Work work) {
        long conflicts = Arrays.stream(problem.graph())
                        .mapToLong(around -> around.length)
                        .sum()
                / 2;
        long coverSteps = EdgeCliqueCover.stepsFor(problem.size(), conflicts);
        boolean suitsCover = problem.size() <= MOST_SITES_FOR_PROOF || findings.followsTargets();
        if (suitsCover && work.share(0.5).tryToSpend(coverSteps)) {
            return EdgeCliqueCover.within(problem.graph(), EdgeCliqueCover.GRACE_STEPS + coverSteps);
        }
        CountCliqueBound cliques = CountCliqueBound.of(problem, work.share(0.3));
        findings.limit(cliques.bound());
        return cliques.bindingCliques();
    }

    private void run(Work work) {
        int[] targets = runCuttingPlanes(work.share(0.4));
        if (problem.size() <= MOST_SITES_FOR_PROOF) {
            colour(targets, QUICK_STEPS_PER_SITE, work);
            proveInIntegers(work.share(0.7));
        }
        colour(targets, STEPS_PER_SITE, work);
    }

    private void limit(double bound) {
        findings.limit(Math.floor((bound * (1 + 1e-12) + 1e-3) / (double) unit) * (double) unit);
    }

    private int[] runCuttingPlanes(Work work) {
        int[] targets = new int[problem.size()];
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !findings.isProved(); round++) {
            CountRelaxation.Relaxed relaxed = relaxation.solveFractionally(work);
            if (relaxed == null) {
                break;
            }
            limit(relaxed.bound());
            targets = relaxation.rounded(relaxed.counts());
            if (findings.isProved()
                    || relaxed.bound() > before * (1 - LEAST_PROGRESS)
                    || !relaxation.tighten(relaxed.counts(), work)) {
                break;
            }
            before = relaxed.bound();
        }
        return targets;
    }

    /**
     * Solves the count relaxation in integers, adding cuts while its counts violate any. That suffices on sparse
     * graphs. A dense graph would need too many cuts, but has few maximal independent sets, so
     * {@link IndependentSetProgram} is tried once, by the second round.
     */
    private void proveInIntegers(Work work) {
        boolean uncolourable = true;
        for (int round = 0; uncolourable && round < MOST_ROUNDS && !findings.isProved() && !work.isSpent(); round++) {
            findings.noteNativeSolve();
            CountRelaxation.Relaxed integral = relaxation.solveInIntegers(work.share(0.5));
            limit(integral.bound());
            uncolourable = !findings.isProved() && relaxation.tighten(integral.counts(), work);
            if (!uncolourable) {
                colour(relaxation.rounded(integral.counts()), 4 * QUICK_STEPS_PER_SITE, work);
            }
            MulticolouringResult solved = !findings.isProved() && (round == 1 || (round == 0 && !uncolourable))
                    ? IndependentSetProgram.solve(problem, work.share(0.7))
                    : null;
            if (solved != null) {
                limit((double) solved.bound());
                findings.offer(solved.channels());
                colour(
                        IntStream.range(0, problem.size())
                                .map(site -> Math.min(problem.most(site), solved.channels()[site].size()))
                                .toArray(),
                        4 * QUICK_STEPS_PER_SITE,
                        work);
                return;
            }
        }
    }

    private void colour(int[] targets, long stepsPerSite, Work work) {
        if (!findings.isProved() && !work.isSpent()) {
            findings.colour(problem, targets, work.atMost(stepsPerSite * problem.size()));
        }
    }
}
