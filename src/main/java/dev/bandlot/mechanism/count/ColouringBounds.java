package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The incumbent colouring and the least upper bound that a {@link MulticolouringSolver} has found for a problem. */
public final class ColouringBounds implements MulticolouringSolver.Findings {

    private final MulticolouringProblem problem;
    private ChannelSet[] channels;
    private long value;
    private long bound = Long.MAX_VALUE;
    private boolean solvedNatively;

    public ColouringBounds(MulticolouringProblem problem) {
        this.problem = problem;
        channels = new ChannelSet[problem.size()];
        Arrays.fill(channels, ChannelSet.EMPTY);
        limit((double) IntStream.range(0, problem.size())
                .mapToLong(site -> problem.values()[site][problem.most(site)])
                .sum());
    }

    public ChannelSet[] channels() {
        return channels;
    }

    public boolean wasSolvedNatively() {
        return solvedNatively;
    }

    @Override
    public boolean isProved() {
        return value >= bound;
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public void limit(double proved) {
        bound = Math.min(bound, (long) (proved * (1 + 1e-12) + 1e-3));
    }

    @Override
    public void offer(ChannelSet[] found) {
        long worth = IntStream.range(0, found.length)
                .mapToLong(site -> problem.values()[site][Math.min(problem.most(site), found[site].size())])
                .sum();
        if (worth > value) {
            value = worth;
            channels = found;
        }
    }

    @Override
    public void noteNativeSolve() {
        solvedNatively = true;
    }
}
