package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ChannelSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The ordered range of one component. Each site has a run of channel indices from its start up to its end, which may be empty,
 * and may hold any bundle within that run. The range is all that the constraints on those starts and ends allow.
 *
 * @param sites their numbers in the network, in the order of the band. All else here goes by position in this array.
 * @param constraints on each site's start and end, and under a cap on further variables after those. The first ones, one
 *     for each site in turn, say that its run ends no earlier than it starts.
 */
public record BandOrder(int[] sites, DifferenceConstraints constraints) {
    /** The variable for the first channel of this site's run. */
    public static int startOf(int site) {
        return 2 * site;
    }

    /** The variable for the channel after its last. */
    public static int endOf(int site) {
        return 2 * site + 1;
    }

    public int size() {
        return sites.length;
    }

    /** The channels outside which the site's run never lies. */
    public ChannelSet windowOf(int site) {
        return ChannelSet.range(constraints.lowest(startOf(site)), constraints.highest(endOf(site)));
    }

    /** The room that is left once every site's run holds its bundle. It is infeasible if the bundles are not in the range. */
    public BoundsPropagation around(IntFunction<ChannelSet> bundleBySite) {
        BoundsPropagation room = new BoundsPropagation(constraints);
        IntStream.range(0, size()).forEach(site -> reserve(room, site, bundleBySite.apply(site)));
        return room;
    }

    /** Keeps only the solutions in which the site's run holds the bundle. */
    public static void reserve(BoundsPropagation room, int site, ChannelSet bundle) {
        int[] channels = bundle.toArray();
        if (channels.length > 0) {
            room.restrict(startOf(site), 0, channels[0]);
            room.restrict(endOf(site), channels[channels.length - 1] + 1, Integer.MAX_VALUE);
        }
    }
}
