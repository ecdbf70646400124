package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The uniform distribution over the bundles that hold all the {@code sure} channels and exactly {@code count} of the
 * {@code tied} ones.
 *
 * <p>It removes symmetry from a range's LP. An average of valid rows is a valid row, and an average of a site's columns
 * is a column. So where channels tie, one averaged row or column replaces many, and the program stays as small as if
 * those channels were one. It grows only where a bid or a rule tells them apart.
 */
final class BundleMixture {

    private final ChannelSet sure;
    private final ChannelSet tied;
    private final int count;
    private final double fraction;
    /** All channels that a bundle may hold: the sure ones, then the tied ones. */
    private final int[] channels;

    private final int sureCount;

    private BundleMixture(ChannelSet sure, ChannelSet tied, int count, int[] channels) {
        this.sure = sure;
        this.tied = tied;
        this.count = count;
        this.channels = channels;
        sureCount = channels.length - tied.size();
        fraction = count == 0 ? 0 : (double) count / tied.size();
    }

    static BundleMixture of(ChannelSet bundle) {
        return of(bundle, bundle.toArray());
    }

    /** @param channels the bundle as an array, which is kept and not copied */
    static BundleMixture of(ChannelSet bundle, int[] channels) {
        return new BundleMixture(bundle, ChannelSet.EMPTY, 0, channels);
    }

    /** The mixture of all bundles that differ from this one only in which of the tied channels they hold. */
    static BundleMixture of(ChannelSet bundle, ChannelSet tied) {
        if (bundle.containsAll(tied)) {
            return of(bundle);
        }
        ChannelSet sure = bundle.without(tied);
        int[] channels = Arrays.copyOf(sure.toArray(), sure.size() + tied.size());
        System.arraycopy(tied.toArray(), 0, channels, sure.size(), tied.size());
        return new BundleMixture(sure, tied, bundle.size() - sure.size(), channels);
    }

    ChannelSet sure() {
        return sure;
    }

    /** The channels with a positive probability. Callers must not change the array. */
    int[] channels() {
        return channels;
    }

    /** The chance that it holds the channel at this position of {@link #channels}. */
    double chanceAt(int position) {
        return position < sureCount ? 1 : fraction;
    }

    double chanceOf(int channel) {
        return sure.contains(channel) ? 1 : tied.contains(channel) ? fraction : 0;
    }

    /**
     * Decomposes the mixture into a few bundles, with fractions that sum to 1, in which each channel has the same
     * probability as here. They take consecutive blocks of the tied channels, cyclically.
     */
    Map<ChannelSet, Double> bundles() {
        if (count == 0) {
            return Map.of(sure, 1.0);
        }
        int[] pool = tied.toArray();
        int blocks = 1;
        while (blocks * count % pool.length != 0) {
            blocks++;
        }
        Map<ChannelSet, Double> fractions = new TreeMap<>();
        for (int block = 0; block < blocks; block++) {
            int[] taken = IntStream.range(block * count, (block + 1) * count)
                    .map(i -> pool[i % pool.length])
                    .toArray();
            fractions.put(sure.or(ChannelSet.of(taken)), 1.0 / blocks);
        }
        return fractions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BundleMixture mixture
                && count == mixture.count
                && sure.equals(mixture.sure)
                && tied.equals(mixture.tied);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * sure.hashCode() + tied.hashCode()) + count;
    }
}
