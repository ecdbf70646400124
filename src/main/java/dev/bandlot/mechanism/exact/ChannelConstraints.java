package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.ResourceConstraints;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import dev.bandlot.mechanism.value.Offer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cumulative interference as {@link ResourceConstraints} for branch and cut: a resource is a channel, and an owner is a
 * site. A search tests the same sets of sites many times, so the answers are cached.
 */
final class ChannelConstraints implements ResourceConstraints {

    private static final int SLOT_BITS = 14;

    /** A direct-mapped cache: a new set simply takes the slot of an old one. */
    private record Answers(WeightedChannels weighted, long[] sets, boolean[] allowed) {}

    private final Tile tile;
    private final List<Offer> offers;
    private final @Nullable Answers[] byChannel;

    private long steps;

    ChannelConstraints(Tile tile, List<Offer> offers) {
        this.tile = tile;
        this.offers = offers;
        this.byChannel = new Answers[tile.channels().count()];
        int slots = 1 << Math.min(SLOT_BITS, tile.size());
        for (WeightedChannels weighted : tile.layers()) {
            Answers answers = new Answers(weighted, new long[slots], new boolean[slots]);
            Arrays.stream(weighted.channels().toArray()).forEach(channel -> byChannel[channel] = answers);
        }
    }

    @Override
    public int resources() {
        return byChannel.length;
    }

    @Override
    public int[] resourcesOf(int item) {
        return offers.get(item).channels();
    }

    @Override
    public long drainSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    @Override
    public boolean allows(int channel, long sites) {
        Answers answers = byChannel[channel];
        if (answers == null || sites == 0) {
            return true;
        }
        steps += 15;
        int slot = (int) ((sites * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS)) & (answers.sets().length - 1);
        if (answers.sets()[slot] != sites) {
            int[] sharing = new int[Long.bitCount(sites)];
            long left = sites;
            for (int i = 0; i < sharing.length; i++, left &= left - 1) {
                sharing[i] = Long.numberOfTrailingZeros(left);
            }
            steps += 8L
                    * sharing.length
                    * (sharing.length + answers.weighted().holders().size());
            answers.sets()[slot] = sites;
            answers.allowed()[slot] = tile.canShare(answers.weighted(), sharing);
        }
        return answers.allowed()[slot];
    }
}
