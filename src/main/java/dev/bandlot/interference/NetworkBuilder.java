package dev.bandlot.interference;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Collects the conflicts and weights that a {@link Model} reports, and builds the {@link Network} from them. */
public final class NetworkBuilder {

    private final Layout layout;
    private final Sink conflicts;

    /** Null unless the rules have a cap, which is the only use of them. */
    private final @Nullable Sink ownMeetings;

    private final @Nullable Weights[] weights;
    /** For each site. A broker's sites share one count, or it could multiply its limit by naming more networks. */
    private final MeetingCount[] meetings;

    private final ConflictCount count = new ConflictCount();

    private interface Sink {
        void add(int holder, int neighbour, ChannelRule rule);
    }

    private NetworkBuilder(Layout layout, Sink conflicts, @Nullable Sink ownMeetings) {
        this.layout = layout;
        Map<@Nullable String, MeetingCount> byBroker = new HashMap<>();
        this.meetings = new MeetingCount[layout.size()];
        Arrays.setAll(
                meetings, site -> byBroker.computeIfAbsent(layout.site(site).broker(), unused -> new MeetingCount()));
        this.conflicts = conflicts;
        this.ownMeetings = ownMeetings;
        this.weights = new Weights[layout.channels().count()];
    }

    /**
     * Runs the model without keeping its conflicts, so that a market past the limit costs no memory.
     *
     * @return how many of the conflicts pass the test
     */
    static int count(Model model, Layout layout, boolean capped, BiPredicate<Site, Site> test) {
        int[] passed = {0};
        Sink counter = (holder, neighbour, rule) -> {
            if (test.test(layout.site(holder), layout.site(neighbour))) {
                passed[0]++;
            }
        };
        Sink withinNetworks = (holder, neighbour, rule) -> {
            if (layout.shareNetwork(holder, neighbour)) {
                counter.add(holder, neighbour, rule);
            }
        };
        model.describe(
                layout, layout.channels().all(), new NetworkBuilder(layout, counter, capped ? withinNetworks : null));
        return passed[0];
    }

    static Network build(Model model, Layout layout, boolean capped) {
        ConflictGraph.Builder conflicts = new ConflictGraph.Builder(layout.size());
        ConflictGraph.Builder ownMeetings = new ConflictGraph.Builder(layout.size());
        NetworkBuilder builder = new NetworkBuilder(layout, conflicts::add, capped ? ownMeetings::add : null);
        model.describe(layout, layout.channels().all(), builder);
        return new Network(model, layout, conflicts.build(), ownMeetings.build(), builder.weights);
    }

    /**
     * Records a binary conflict, unless the sites share a network, or one of them neither entered nor holds channels.
     *
     * @throws InvalidInputException past {@link Limits#CONFLICTS} of them. Under a cap, pairs within a network are kept, and so count too.
     */
    public void addConflict(int holder, int neighbour, ChannelRule rule) {
        if (!layout.isActive(holder) || !layout.isActive(neighbour)) {
            return;
        }
        boolean coordinated = layout.shareNetwork(holder, neighbour);
        if (!coordinated || ownMeetings != null) {
            count.increase();
        }
        if (!coordinated) {
            conflicts.add(holder, neighbour, rule);
        } else {
            meetings[holder].increase(layout.site(layout.networkOf(holder)));
        }
        if (ownMeetings != null && layout.site(holder).sharesBrokerWith(layout.site(neighbour))) {
            ownMeetings.add(holder, neighbour, rule);
        }
    }

    /**
     * Sets a channel's additive interference. Channels with equal weights should share one object, so that they form
     * one {@link Network.Layer} and are processed once.
     */
    public void setWeights(int channel, Weights onChannel) {
        weights[channel] = onChannel;
    }

    private static final class MeetingCount {
        private int count;

        void increase(Site met) {
            if (++count > Limits.MEETINGS_IN_NETWORKS) {
                throw new InvalidInputException(
                        "sites",
                        "more than " + Limits.MEETINGS_IN_NETWORKS + " pairs of sites meet within the network of site '"
                                + met.id()
                                + "' and its broker's other networks, which is the limit; check their positions and ranges");
            }
        }
    }

    static final class ConflictCount {

        private int count;

        void increase() {
            if (++count > Limits.CONFLICTS) {
                throw new InvalidInputException(
                        "sites",
                        "more than " + Limits.CONFLICTS
                                + " pairs of sites conflict, which is the limit; check the ranges, or split the market");
            }
        }
    }
}
