package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ChannelRule} as a linear map. It takes the probability that a site holds each channel, and gives the load on
 * each of a neighbour's channels: the expected number of held channels that block it.
 */
final class ChannelLoadMap {

    private final ChannelRule rule;
    /** For each channel, the neighbour's channels that it blocks; null if no channel blocks any but itself. */
    private final int @Nullable [][] targets;

    ChannelLoadMap(ChannelRule rule, int channels) {
        this.rule = rule;
        int[][] table = rule.crossesChannels() ? new int[channels][] : null;
        if (table != null) {
            Arrays.setAll(table, channel -> rule.clashesOf(ChannelSet.of(channel)));
        }
        targets = table;
    }

    ChannelSet shutBy(ChannelSet held) {
        return rule.shutBy(held);
    }

    boolean crossesChannels() {
        return targets != null;
    }

    void addLoads(BundleMixture held, double amount, double[] loads) {
        int[] channels = held.channels();
        for (int i = 0; i < channels.length; i++) {
            if (targets != null) {
                for (int target : targets[channels[i]]) {
                    loads[target] += amount * held.chanceAt(i);
                }
            } else if (rule.same().contains(channels[i])) {
                loads[channels[i]] += amount * held.chanceAt(i);
            }
        }
    }

    /** The expected number of conflicting pairs of channels between the holder's mixture and the neighbour's. */
    double load(BundleMixture held, BundleMixture neighbours) {
        int[] channels = held.channels();
        double load = 0;
        for (int i = 0; i < channels.length; i++) {
            if (targets != null) {
                for (int target : targets[channels[i]]) {
                    load += held.chanceAt(i) * neighbours.chanceOf(target);
                }
            } else if (rule.same().contains(channels[i])) {
                load += held.chanceAt(i) * neighbours.chanceOf(channels[i]);
            }
        }
        return load;
    }
}
