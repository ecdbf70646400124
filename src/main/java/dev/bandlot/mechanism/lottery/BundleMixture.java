package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The even mixture of the bundles that hold some channels for sure, and so many of some tied ones. Mixtures of a range's
 * rows, or of a site's shares, are rows and shares too. Taking them wherever channels tie keeps a program as small as if
 * those channels were one, for as long as no bid and no rule near by tells them apart.
 */
final class BundleMixture {

    private final ChannelSet sure;
    private final ChannelSet tied;
    private final int count;
    private final double fraction;
    /** The sure ones first. */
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

    /** @param channels the bundle's */
    static BundleMixture of(ChannelSet bundle, int[] channels) {
        return new BundleMixture(bundle, ChannelSet.EMPTY, 0, channels);
    }

    /** The bundle, with any of the tied channels in place of those that it holds. */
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

    /** Those that it may hold. Callers must not change the array. */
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

    /** A few bundles, with fractions that sum to 1, that give each channel the same chance: blocks that tile the tied ones. */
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
        return other instanceof BundleMixture blend
                && count == blend.count
                && sure.equals(blend.sure)
                && tied.equals(blend.tied);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * sure.hashCode() + tied.hashCode()) + count;
    }
}
