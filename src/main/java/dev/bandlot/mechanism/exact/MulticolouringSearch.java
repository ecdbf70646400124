package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.count.ColouringBounds;
import dev.bandlot.mechanism.count.MulticolouringProblem;
import dev.bandlot.mechanism.count.MulticolouringSolver;
import dev.bandlot.mechanism.count.ResidueClassBound;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.Map;

/**
 * Solves winner determination as a {@link MulticolouringProblem}, where most bids value only the number of channels.
 * Each site is valued at its best offer of each width, on whichever channels, so a bound on the colouring problem is a
 * bound here too. A colouring becomes an allocation by giving each site its best offer within its channels.
 */
final class MulticolouringSearch implements MulticolouringSolver.Findings {

    private static final double LEAST_SHARE_BY_COUNT = 0.8;

    /** To set the problem up. */
    private static final long STEPS_PER_CONFLICT = 50;

    private final WinnerDetermination problem;
    private final PrimalDualBounds bounds;
    private final MulticolouringProblem multicolouring;
    private final ResidueClassBound residues;

    private MulticolouringSearch(WinnerDetermination problem, PrimalDualBounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
        multicolouring = MulticolouringProblem.of(problem.pairs(), problem.valuations());
        residues = new ResidueClassBound(multicolouring);
    }

    static boolean suits(WinnerDetermination problem) {
        long byCount = Arrays.stream(problem.sites())
                .filter(site -> mindsOnlyTheCount(problem, site))
                .count();
        return (double) byCount >= LEAST_SHARE_BY_COUNT * problem.size()
                && !problem.isWeighted()
                && problem.pairs().isPlain(problem.tile().channels().all());
    }

    private static boolean mindsOnlyTheCount(WinnerDetermination problem, int site) {
        return problem.summary(site).best() == null
                || (problem.valuation(site) instanceof CompactValuation compact && compact.mindsOnlyTheCount());
    }

    static void run(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        if (work.share(0.5).tryToSpend(STEPS_PER_CONFLICT * problem.conflictCount())) {
            new MulticolouringSearch(problem, bounds).solve(work);
        }
    }

    private void solve(Work work) {
        if (isContiguous() && residues.isPromising()) {
            boundByResidueClasses(work.share(0.5));
        }
        if (!isProved()) {
            MulticolouringSolver.solve(multicolouring, this, work);
        }
    }

    private boolean isContiguous() {
        return problem.valuation(0).space().contiguous();
    }

    private void boundByResidueClasses(Work work) {
        long bound = 0;
        for (Map.Entry<Integer, Integer> classes : residues.classesBySize().entrySet()) {
            MulticolouringProblem residueClass = residues.classProblem(classes.getKey());
            ColouringBounds found = new ColouringBounds(residueClass);
            MulticolouringSolver.solve(residueClass, found, work.share(0.5));
            bound += classes.getValue() * found.bound();
            bounds.offer(within(residues.widened(found.channels(), classes.getKey())));
            if (found.wasSolvedNatively()) {
                noteNativeSolve();
            }
        }
        bounds.limit(bound);
    }

    @Override
    public boolean isProved() {
        return bounds.isProved();
    }

    @Override
    public long bound() {
        return bounds.bound();
    }

    @Override
    public void limit(double bound) {
        bounds.limit(bound);
    }

    @Override
    public void noteNativeSolve() {
        bounds.noteNativeSolve();
    }

    /** Runs of chosen widths are hard to place, so contiguous bundles are annealed by value. */
    @Override
    public boolean followsTargets() {
        return !isContiguous();
    }

    @Override
    public void colour(MulticolouringProblem wanted, int[] targets, Work work) {
        if (followsTargets()) {
            bounds.noteAnnealing(work.left() / problem.size());
            MulticolouringSolver.Findings.super.colour(wanted, targets, work);
        } else {
            SimulatedAnnealing.run(problem, bounds, work);
        }
    }

    @Override
    public void offer(ChannelSet[] held) {
        bounds.offer(within(held));
        bounds.offer(within(permuted(held)));
    }

    /** Permutes the channels, which keeps a colouring proper, to suit the few sites that care which ones they get. */
    private ChannelSet[] permuted(ChannelSet[] held) {
        int[] names = new int[multicolouring.channels()];
        Arrays.fill(names, -1);
        ChannelSet unused = problem.tile().channels().all();
        for (int site = 0; site < held.length; site++) {
            int[] unnamed = held[site].filter(channel -> names[channel] < 0).toArray();
            Offer wanted = mindsOnlyTheCount(problem, site)
                    ? null
                    : problem.valuation(site).bestWithin(unused, unnamed.length);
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
        return Allocation.of(held.length, site -> problem.valuation(site).bestWithin(held[site], held[site].size()));
    }
}
