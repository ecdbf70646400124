package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best colouring and the least bound found for some demands. */
public final class ColouringBounds implements MulticolouringSolver.Findings {

    private final MulticolouringProblem demands;
    private ChannelSet[] channels;
    private long value;
    private long bound = Long.MAX_VALUE;
    private boolean solvedNatively;

    public ColouringBounds(MulticolouringProblem demands) {
        this.demands = demands;
        channels = new ChannelSet[demands.size()];
        Arrays.fill(channels, ChannelSet.EMPTY);
        limit((double) IntStream.range(0, demands.size())
                .mapToLong(site -> demands.values()[site][demands.most(site)])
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
                .mapToLong(site -> demands.values()[site][Math.min(demands.most(site), found[site].size())])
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
