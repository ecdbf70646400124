package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.count.ChannelSchedule;
import dev.bandlot.mechanism.count.CountRelaxation;
import dev.bandlot.mechanism.count.Demands;
import dev.bandlot.mechanism.count.Multicolouring;
import dev.bandlot.mechanism.solver.Cliques;
import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;

/**
 * For contests in which most bids mind only how many channels they get. It values each site by its best offer of each
 * width, wherever that lies, which bounds the optimum; and turns colourings back into the best offers within them.
 */
final class CountSearch {

    private static final double LEAST_SHARE_BY_COUNT = 0.8;
    private static final int MOST_ROUNDS = 40;
    /** A round of new limits that lowers the bound by less than this share is the last. */
    private static final double LEAST_PROGRESS = 5e-5;

    private static final int MOST_SITES_FOR_PROOF = 150;
    private static final long QUICK_STEPS_PER_SITE = 300_000;
    private static final long STEPS_PER_SITE = 12_000_000;

    private final Contest contest;
    private final Bracket bracket;
    private final Demands demands;
    private final CountRelaxation relaxation;

    private CountSearch(Contest contest, Bracket bracket) {
        this.contest = contest;
        this.bracket = bracket;
        demands = Demands.of(contest.pairs(), contest.valuations());
        relaxation = new CountRelaxation(demands);
    }

    static boolean suits(Contest contest) {
        long byCount = contest.valuations().stream()
                .filter(CountSearch::mindsOnlyTheCount)
                .count();
        return (double) byCount >= LEAST_SHARE_BY_COUNT * contest.size()
                && !contest.isWeighted()
                && contest.pairs().isPlain(contest.tile().channels().all());
    }

    private static boolean mindsOnlyTheCount(Valuation valuation) {
        return valuation.best() == null
                || (valuation instanceof CompactValuation compact && compact.mindsOnlyTheCount());
    }

    static void run(Contest contest, Bracket bracket, Work work) {
        if (work.share(0.5).tryToSpend(Cliques.STEPS_PER_EDGE * contest.conflictCount())) {
            new CountSearch(contest, bracket).close(work);
        }
    }

    private void close(Work work) {
        int[] targets = relaxFractionally(work.share(0.4));
        if (!bracket.isProved() && contest.size() <= MOST_SITES_FOR_PROOF) {
            proveInWholeNumbers(work.share(0.7));
        }
        colour(targets, STEPS_PER_SITE, work);
    }

    private int[] relaxFractionally(Work work) {
        int[] targets = new int[contest.size()];
        double before = Double.POSITIVE_INFINITY;
        try {
            for (int round = 0; round < MOST_ROUNDS && !bracket.isProved(); round++) {
                CountRelaxation.Relaxed relaxed = relaxation.solveFractionally(work);
                bracket.limit(relaxed.bound());
                targets = relaxation.rounded(relaxed.counts());
                if (bracket.isProved()
                        || relaxed.bound() > before * (1 - LEAST_PROGRESS)
                        || !relaxation.tighten(relaxed.counts(), work)) {
                    break;
                }
                before = relaxed.bound();
            }
        } catch (SolverException unfinished) {
            return targets;
        }
        if (contest.size() <= MOST_SITES_FOR_PROOF) {
            colour(targets, QUICK_STEPS_PER_SITE, work);
        }
        return targets;
    }

    private void proveInWholeNumbers(Work work) {
        bracket.noteNativeSolve();
        boolean scheduled = false;
        for (int round = 0; round < MOST_ROUNDS && !bracket.isProved() && !work.isSpent(); round++) {
            CountRelaxation.Relaxed whole = relaxation.solveWhole(work.share(0.5));
            bracket.limit(whole.bound());
            if (bracket.isProved()) {
                return;
            }
            boolean uncolourable = relaxation.tighten(whole.counts(), work);
            if (!uncolourable) {
                colour(relaxation.rounded(whole.counts()), 4 * QUICK_STEPS_PER_SITE, work);
            }
            if (!bracket.isProved() && !scheduled && (round > 0 || !uncolourable)) {
                scheduled = true;
                ChannelSchedule.Solved solved = ChannelSchedule.solve(demands, work.share(0.7));
                if (solved != null) {
                    bracket.limit(solved.bound());
                    offer(solved.channels());
                    return;
                }
            }
            if (!uncolourable) {
                return;
            }
        }
    }

    private void colour(int[] targets, long stepsPerSite, Work allowance) {
        Work work = allowance.atMost(stepsPerSite * contest.size());
        if (bracket.isProved()) {
            return;
        }
        if (contest.valuation(0).space().contiguous()) {
            Annealing.run(contest, bracket, work);
            return;
        }
        Multicolouring colouring = new Multicolouring(demands, work.left());
        colouring.reach(targets, work.share(0.3));
        colouring.anneal(bracket.bound(), work);
        offer(colouring.best());
    }

    private void offer(ChannelSet[] held) {
        bracket.offer(within(held));
        bracket.offer(within(renamed(held)));
    }

    /** Any renaming of the channels is a colouring too, so the few sites that mind which they get may choose. */
    private ChannelSet[] renamed(ChannelSet[] held) {
        int[] names = new int[demands.channels()];
        Arrays.fill(names, -1);
        ChannelSet unused = contest.tile().channels().all();
        for (int site = 0; site < held.length; site++) {
            int[] unnamed = held[site].filter(channel -> names[channel] < 0).toArray();
            Offer wanted = mindsOnlyTheCount(contest.valuation(site))
                    ? null
                    : contest.valuation(site).bestWithin(unused, unnamed.length);
            for (int i = 0; wanted != null && i < wanted.channels().length; i++) {
                names[unnamed[i]] = wanted.channels()[i];
            }
            unused = wanted == null ? unused : unused.without(wanted.bundle());
        }
        int[] rest = unused.toArray();
        for (int channel = 0, next = 0; channel < names.length; channel++) {
            names[channel] = names[channel] < 0 ? rest[next++] : names[channel];
        }
        return Arrays.stream(held)
                .map(set -> ChannelSet.of(Arrays.stream(set.toArray())
                        .map(channel -> names[channel])
                        .toArray()))
                .toArray(ChannelSet[]::new);
    }

    private Allocation within(ChannelSet[] held) {
        return Allocation.of(held.length, site -> contest.valuation(site).bestWithin(held[site], held[site].size()));
    }
}
