package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An upper bound for contiguous bundles of at most s channels. No bundle holds two channels whose numbers are equal
 * modulo s. So each residue class modulo s is a colouring problem of its own, in which a site gets at most one channel,
 * and the sum of the classes' optima bounds the whole. Classes come in at most two sizes, so at most two problems are
 * solved.
 *
 * <p>The bound is strong where values are proportional to the width, as under a list price. Those are also the bids
 * whose many ties defeat branch and bound.
 */
public final class ResidueClassBound {

    private final MulticolouringProblem problem;
    private final int modulus;

    public ResidueClassBound(MulticolouringProblem problem) {
        this.problem = problem;
        modulus = IntStream.range(0, problem.size()).map(problem::most).reduce(1, Math::max);
    }

    /** Whether the bound can be strong: each site's value per channel at its full width is within 1% of its highest. */
    public boolean isPromising() {
        return modulus > 1
                && IntStream.range(0, problem.size())
                        .allMatch(site -> problem.most(site) == 0
                                || 100 * problem.values()[site][problem.most(site)]
                                        >= 99L * problem.most(site) * valuePerChannel(site));
    }

    /** For each size of residue class, in channels, how many classes have it. */
    public Map<Integer, Integer> classesBySize() {
        Map<Integer, Integer> classes = new TreeMap<>();
        IntStream.range(0, modulus)
                .forEach(first -> classes.merge((problem.channels() - first + modulus - 1) / modulus, 1, Integer::sum));
        return classes;
    }

    /** The problem of one residue class of this size. A site may take one channel, at its highest value per channel. */
    public MulticolouringProblem classProblem(int channels) {
        return new MulticolouringProblem(
                problem.graph(),
                channels,
                IntStream.range(0, problem.size())
                        .mapToObj(site -> ChannelSet.range(0, channels))
                        .toArray(ChannelSet[]::new),
                IntStream.range(0, problem.size())
                        .mapToObj(site -> problem.most(site) == 0 ? new long[1] : new long[] {0, valuePerChannel(site)})
                        .toArray(long[][]::new));
    }

    /**
     * Turns a colouring of one class into an allocation of the band, by widening each channel to a block of s. The
     * least valuable channel gets the last block, which may be short.
     */
    public ChannelSet[] widened(ChannelSet[] held, int channels) {
        long[] worths = new long[channels];
        for (int site = 0; site < held.length; site++) {
            for (int channel : held[site].toArray()) {
                worths[channel] += valuePerChannel(site);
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
                            : ChannelSet.range(block * modulus, Math.min(problem.channels(), (block + 1) * modulus));
                })
                .toArray(ChannelSet[]::new);
    }

    private long valuePerChannel(int site) {
        long[] values = problem.values()[site];
        return IntStream.range(1, values.length)
                .mapToLong(count -> (values[count] + count - 1) / count)
                .max()
                .orElse(0);
    }
}
