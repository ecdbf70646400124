package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * For contiguous bundles of at most s channels. No site holds two channels that lie s apart, so every s-th channel forms
 * a market of its own in which each site has at most one, and the sum of those markets' optima bounds the whole. It is
 * sharp where values grow in step with the width, as under a list price, which is where ties defeat a search.
 */
public final class ResidueClassBound {

    private final MulticolouringProblem demands;
    private final int stride;

    public ResidueClassBound(MulticolouringProblem demands) {
        this.demands = demands;
        stride = IntStream.range(0, demands.size()).map(demands::most).reduce(1, Math::max);
    }

    /** Whether the bound can be sharp: no site's value for each channel falls by more than a hundredth with the width. */
    public boolean arePromising() {
        return stride > 1
                && IntStream.range(0, demands.size())
                        .allMatch(site -> demands.most(site) == 0
                                || 100 * demands.values()[site][demands.most(site)]
                                        >= 99L * demands.most(site) * ofOneChannel(site));
    }

    /** How many of the markets have this many channels. */
    public Map<Integer, Integer> marketsBySize() {
        Map<Integer, Integer> markets = new TreeMap<>();
        IntStream.range(0, stride)
                .forEach(first -> markets.merge((demands.channels() - first + stride - 1) / stride, 1, Integer::sum));
        return markets;
    }

    /** Each site may have any one of its channels, for the most that a channel can bring it. */
    public MulticolouringProblem market(int channels) {
        return new MulticolouringProblem(
                demands.graph(),
                channels,
                IntStream.range(0, demands.size())
                        .mapToObj(site -> ChannelSet.range(0, channels))
                        .toArray(ChannelSet[]::new),
                IntStream.range(0, demands.size())
                        .mapToObj(site -> demands.most(site) == 0 ? new long[1] : new long[] {0, ofOneChannel(site)})
                        .toArray(long[][]::new));
    }

    /** Widens each channel of a market to a block of s, the least valuable to the last block, which may be short. */
    public ChannelSet[] widened(ChannelSet[] held, int channels) {
        long[] worths = new long[channels];
        for (int site = 0; site < held.length; site++) {
            for (int channel : held[site].toArray()) {
                worths[channel] += ofOneChannel(site);
            }
        }
        List<Integer> order = IntStream.range(0, channels)
                .boxed()
                .sorted(Comparator.comparingLong(channel -> -worths[channel]))
                .toList();
        return Arrays.stream(held)
                .map(set -> {
                    int block = set.isEmpty() ? -1 : order.indexOf(set.toArray()[0]);
                    return block < 0
                            ? ChannelSet.EMPTY
                            : ChannelSet.range(block * stride, Math.min(demands.channels(), (block + 1) * stride));
                })
                .toArray(ChannelSet[]::new);
    }

    int stride() {
        return stride;
    }

    long ofOneChannel(int site) {
        long[] values = demands.values()[site];
        return IntStream.range(1, values.length)
                .mapToLong(count -> (values[count] + count - 1) / count)
                .max()
                .orElse(0);
    }
}
