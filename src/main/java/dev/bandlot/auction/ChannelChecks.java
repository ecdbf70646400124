package dev.bandlot.auction;

import java.util.List;
import java.util.Set;

/** The check of any list of channels: each is the market's, and none comes twice. */
final class ChannelChecks {
    private ChannelChecks() {}

    static void check(List<Integer> named, Set<Integer> channels, Problems problems) {
        int highest = Integer.MIN_VALUE;
        for (int i = 0; i < named.size(); i++) {
            Integer channel = named.get(i);
            if (!channels.contains(channel)) {
                problems.add("unknown channel " + channel);
            } else if (channel <= highest && named.indexOf(channel) < i) {
                problems.add("names channel " + channel + " twice");
            }
            highest = Math.max(highest, channel);
        }
    }
}
