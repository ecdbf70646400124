package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.count.AlternatingBlockSolver;
import dev.bandlot.mechanism.count.BreakoutRunPlacement;
import dev.bandlot.mechanism.count.ColouringBounds;
import dev.bandlot.mechanism.count.MulticolouringProblem;
import dev.bandlot.mechanism.count.MulticolouringResult;
import dev.bandlot.mechanism.count.MulticolouringSolver;
import dev.bandlot.mechanism.count.ResidueClassBound;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * For contests in which most bids mind only how many channels they get. It values each site by its best offer of each
 * width, wherever that lies, which bounds the optimum; and turns colourings back into the best offers within them.
 */
final class MulticolouringSearch implements MulticolouringSolver.Findings {

    private static final double LEAST_SHARE_BY_COUNT = 0.8;

    private final WinnerDetermination problem;
    private final PrimalDualBounds bounds;
    private final MulticolouringProblem demands;
    private final ResidueClassBound strides;
    private final Map<Integer, Long> marketBounds = new TreeMap<>();

    private MulticolouringSearch(WinnerDetermination problem, PrimalDualBounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
        demands = MulticolouringProblem.of(problem.pairs(), problem.valuations());
        strides = new ResidueClassBound(demands);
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
        if (work.share(0.5).tryToSpend(EdgeCliqueCover.stepsFor(problem.size(), problem.conflictCount()))) {
            new MulticolouringSearch(problem, bounds).close(work);
        }
    }

    private void close(Work work) {
        if (isContiguous() && strides.arePromising()) {
            boundByStrides(work.share(0.5));
        }
        if (!isProved()) {
            MulticolouringSolver.solve(demands, this, work);
        }
    }

    private boolean isContiguous() {
        return problem.valuation(0).space().contiguous();
    }

    private void boundByStrides(Work work) {
        long bound = 0;
        for (Map.Entry<Integer, Integer> markets : strides.marketsBySize().entrySet()) {
            MulticolouringProblem market = strides.market(markets.getKey());
            ColouringBounds found = new ColouringBounds(market);
            MulticolouringSolver.solve(market, found, work.share(0.5));
            bound += markets.getValue() * found.bound();
            marketBounds.put(markets.getKey(), found.bound());
            bounds.offer(within(strides.widened(found.channels(), markets.getKey())));
            if (found.wasSolvedNatively()) {
                noteNativeSolve();
            }
        }
        bounds.limit(bound);
    }

    /** Markets of two sizes may each reach their bound and still not fit together. */
    @Override
    public void proveByShape(Work work) {
        MulticolouringResult solved = isProved() || marketBounds.size() < 2
                ? null
                : AlternatingBlockSolver.solve(demands, strides, marketBounds, work);
        if (solved != null) {
            noteNativeSolve();
            bounds.offer(within(solved.channels()));
            bounds.limit(solved.bound());
        }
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

    @Override
    public void colour(MulticolouringProblem wanted, int[] targets, Work work) {
        if (isContiguous()) {
            int[][] runs = problem.valuations().stream()
                    .map(valuation -> valuation.space().runs())
                    .toArray(int[][]::new);
            bounds.offer(within(BreakoutRunPlacement.of(demands, runs, targets, work.share(0.4))));
            SimulatedAnnealing.run(problem, bounds, work);
        } else {
            MulticolouringSolver.Findings.super.colour(wanted, targets, work);
        }
    }

    @Override
    public void offer(ChannelSet[] held) {
        bounds.offer(within(held));
        bounds.offer(within(renamed(held)));
    }

    /** Any renaming of the channels is a colouring too, so the few sites that mind which they get may choose. */
    private ChannelSet[] renamed(ChannelSet[] held) {
        int[] names = new int[demands.channels()];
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
