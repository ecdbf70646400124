package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.count.AlternatingBlocks;
import dev.bandlot.mechanism.count.BestColouring;
import dev.bandlot.mechanism.count.CountSolver;
import dev.bandlot.mechanism.count.Demands;
import dev.bandlot.mechanism.count.RunPlacement;
import dev.bandlot.mechanism.count.Solved;
import dev.bandlot.mechanism.count.Strides;
import dev.bandlot.mechanism.solver.Cliques;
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
final class CountSearch implements CountSolver.Findings {

    private static final double LEAST_SHARE_BY_COUNT = 0.8;

    private final Contest contest;
    private final Bracket bracket;
    private final Demands demands;
    private final Strides strides;
    private final Map<Integer, Long> marketBounds = new TreeMap<>();

    private CountSearch(Contest contest, Bracket bracket) {
        this.contest = contest;
        this.bracket = bracket;
        demands = Demands.of(contest.pairs(), contest.valuations());
        strides = new Strides(demands);
    }

    static boolean suits(Contest contest) {
        long byCount = Arrays.stream(contest.sites())
                .filter(site -> mindsOnlyTheCount(contest, site))
                .count();
        return (double) byCount >= LEAST_SHARE_BY_COUNT * contest.size()
                && !contest.isWeighted()
                && contest.pairs().isPlain(contest.tile().channels().all());
    }

    private static boolean mindsOnlyTheCount(Contest contest, int site) {
        return contest.summary(site).best() == null
                || (contest.valuation(site) instanceof CompactValuation compact && compact.mindsOnlyTheCount());
    }

    static void run(Contest contest, Bracket bracket, Work work) {
        if (work.share(0.5).tryToSpend(Cliques.stepsFor(contest.size(), contest.conflictCount()))) {
            new CountSearch(contest, bracket).close(work);
        }
    }

    private void close(Work work) {
        if (isContiguous() && strides.arePromising()) {
            boundByStrides(work.share(0.5));
        }
        if (!isProved()) {
            CountSolver.solve(demands, this, work);
        }
    }

    private boolean isContiguous() {
        return contest.valuation(0).space().contiguous();
    }

    private void boundByStrides(Work work) {
        long bound = 0;
        for (Map.Entry<Integer, Integer> markets : strides.marketsBySize().entrySet()) {
            Demands market = strides.market(markets.getKey());
            BestColouring found = new BestColouring(market);
            CountSolver.solve(market, found, work.share(0.5));
            bound += markets.getValue() * found.bound();
            marketBounds.put(markets.getKey(), found.bound());
            bracket.offer(within(strides.widened(found.channels(), markets.getKey())));
            if (found.wasSolvedNatively()) {
                noteNativeSolve();
            }
        }
        bracket.limit(bound);
    }

    /** Markets of two sizes may each reach their bound and still not fit together. */
    @Override
    public void proveByShape(Work work) {
        Solved solved = isProved() || marketBounds.size() < 2
                ? null
                : AlternatingBlocks.solve(demands, strides, marketBounds, work);
        if (solved != null) {
            noteNativeSolve();
            bracket.offer(within(solved.channels()));
            bracket.limit(solved.bound());
        }
    }

    @Override
    public boolean isProved() {
        return bracket.isProved();
    }

    @Override
    public long bound() {
        return bracket.bound();
    }

    @Override
    public void limit(double bound) {
        bracket.limit(bound);
    }

    @Override
    public void noteNativeSolve() {
        bracket.noteNativeSolve();
    }

    @Override
    public void colour(Demands wanted, int[] targets, Work work) {
        if (isContiguous()) {
            int[][] runs = contest.valuations().stream()
                    .map(valuation -> valuation.space().runs())
                    .toArray(int[][]::new);
            bracket.offer(within(RunPlacement.of(demands, runs, targets, work.share(0.4))));
            Annealing.run(contest, bracket, work);
        } else {
            CountSolver.Findings.super.colour(wanted, targets, work);
        }
    }

    @Override
    public void offer(ChannelSet[] held) {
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
            Offer wanted = mindsOnlyTheCount(contest, site)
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
