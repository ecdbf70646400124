package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;

/** What a site's channels put on the channels of later sites. */
@FunctionalInterface
interface Loads {

    @FunctionalInterface
    interface Sink {
        void accept(int later, int channel, double amount);
    }

    /** The loads of a bundle are the sum of those of its channels. */
    void forEach(int site, ChannelSet bundle, Sink sink);

    static Loads of(ConflictGraph conflicts) {
        return (site, bundle, sink) -> {
            int[] around = conflicts.neighbours(site);
            for (int at = around.length - 1; at >= 0 && around[at] > site; at--) {
                for (int channel : conflicts.ruleAt(site, at).clashesOf(bundle)) {
                    sink.accept(around[at], channel, 1);
                }
            }
        };
    }
}
