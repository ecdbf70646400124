package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Closes in on the best multicolouring: counts from a relaxation, a search for a colouring that meets them, and for small
 * graphs whole-number programs that prove the rest.
 */
public final class MulticolouringSolver {

    private static final int MOST_ROUNDS = 40;
    /** A round of new limits that lowers the bound by less than this share is the last. */
    private static final double LEAST_PROGRESS = 5e-5;

    private static final int MOST_SITES_FOR_PROOF = 150;
    private static final long QUICK_STEPS_PER_SITE = 300_000;
    private static final long STEPS_PER_SITE = 8_000_000;

    /** Takes what the solver finds. */
    public interface Findings {

        boolean isProved();

        long bound();

        void limit(double bound);

        /** Each site's channels, of which it may use fewer. */
        void offer(ChannelSet[] channels);

        void noteNativeSolve();

        /** The turn of a proof that knows the bundles' shape, which the counts cannot see. */
        default void proveByShape(Work work) {}

        /** Looks for a colouring with about these counts. Bundles that have a shape need a search of their own. */
        default void colour(MulticolouringProblem demands, int[] targets, Work work) {
            ColouringLocalSearch colouring = new ColouringLocalSearch(demands, work.left());
            colouring.reach(targets, work.share(0.3));
            offer(colouring.best());
            if (!isProved()) {
                colouring.anneal(bound(), work);
                offer(colouring.best());
            }
        }
    }

    private final MulticolouringProblem demands;
    private final Findings findings;
    private final CountRelaxation relaxation;
    /** Every colouring's value is a multiple of this. */
    private final long unit;

    private MulticolouringSolver(MulticolouringProblem demands, Findings findings) {
        this.demands = demands;
        this.findings = findings;
        relaxation = new CountRelaxation(demands);
        unit = Math.max(
                1,
                Arrays.stream(demands.values())
                        .flatMapToLong(Arrays::stream)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    public static void solve(MulticolouringProblem demands, Findings findings, Work work) {
        new MulticolouringSolver(demands, findings).close(work);
    }

    private void close(Work work) {
        int[] targets = relaxFractionally(work.share(0.4));
        if (demands.size() <= MOST_SITES_FOR_PROOF) {
            colour(targets, QUICK_STEPS_PER_SITE, work);
            findings.proveByShape(work.share(0.6));
            proveInWholeNumbers(work.share(0.7));
        }
        colour(targets, STEPS_PER_SITE, work);
    }

    private void limit(double bound) {
        findings.limit(Math.floor((bound * (1 + 1e-12) + 1e-3) / (double) unit) * (double) unit);
    }

    private int[] relaxFractionally(Work work) {
        int[] targets = new int[demands.size()];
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

    /** Limits on the counts settle sparse graphs. A dense one needs too many, and has few enough sets for a schedule. */
    private void proveInWholeNumbers(Work work) {
        boolean uncolourable = true;
        for (int round = 0; uncolourable && round < MOST_ROUNDS && !findings.isProved() && !work.isSpent(); round++) {
            findings.noteNativeSolve();
            CountRelaxation.Relaxed whole = relaxation.solveWhole(work.share(0.5));
            limit(whole.bound());
            uncolourable = !findings.isProved() && relaxation.tighten(whole.counts(), work);
            if (!uncolourable) {
                colour(relaxation.rounded(whole.counts()), 4 * QUICK_STEPS_PER_SITE, work);
            }
            MulticolouringResult solved = !findings.isProved() && (round == 1 || (round == 0 && !uncolourable))
                    ? IndependentSetProgram.solve(demands, work.share(0.7))
                    : null;
            if (solved != null) {
                limit((double) solved.bound());
                findings.offer(solved.channels());
                colour(
                        IntStream.range(0, demands.size())
                                .map(site -> Math.min(demands.most(site), solved.channels()[site].size()))
                                .toArray(),
                        4 * QUICK_STEPS_PER_SITE,
                        work);
                return;
            }
        }
    }

    private void colour(int[] targets, long stepsPerSite, Work work) {
        if (!findings.isProved() && !work.isSpent()) {
            findings.colour(demands, targets, work.atMost(stepsPerSite * demands.size()));
        }
    }
}
