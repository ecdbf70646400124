package dev.bandlot.mechanism;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Occupancy;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Checks {@code maxChannelsPerBroker} from its definition, with none of the solvers' code. */
final class CapCheck {
    private final IndexedAuction indexed;
    private final ConflictGraph meetings;
    private final Occupancy incumbents;

    CapCheck(IndexedAuction indexed) {
        this.indexed = indexed;
        meetings = indexed.network().ownMeetings();
        incumbents = new Occupancy(indexed.network());
    }

    /**
     * A site round which its broker would hold too many channels, among those that are or meet one of the changed sites.
     *
     * @param won what each site that bid holds
     */
    OptionalInt siteOverCap(IntStream changed, IntFunction<ChannelSet> won) {
        Integer cap = indexed.rules().maxChannelsPerBroker();
        if (cap == null) {
            return OptionalInt.empty();
        }
        IntFunction<ChannelSet> held = site -> indexed.bids()[site] == null ? incumbents.heldBy(site) : won.apply(site);
        return changed.flatMap(this::around)
                .distinct()
                .filter(site -> !held.apply(site).isEmpty())
                .filter(site -> {
                    ChannelSet all = union(site, held);
                    return all.size() > cap
                            && !(indexed.bids()[site] == null && all.equals(union(site, incumbents::heldBy)));
                })
                .findFirst();
    }

    private IntStream around(int site) {
        return IntStream.concat(IntStream.of(site), Arrays.stream(meetings.neighbours(site)));
    }

    private ChannelSet union(int site, IntFunction<ChannelSet> held) {
        return around(site).mapToObj(held).reduce(ChannelSet.EMPTY, ChannelSet::or);
    }
}
