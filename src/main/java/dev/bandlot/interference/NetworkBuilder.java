package dev.bandlot.interference;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import org.jspecify.annotations.Nullable;

/** Collects the conflicts and weights that a {@link Model} reports, and builds the {@link Network} from them. */
public final class NetworkBuilder {

    private final Layout layout;
    private final ConflictGraph.@Nullable Builder conflicts;
    private final @Nullable Weights[] weights;
    private final ConflictCount count = new ConflictCount();

    private NetworkBuilder(Layout layout, ConflictGraph.@Nullable Builder conflicts) {
        this.layout = layout;
        this.conflicts = conflicts;
        this.weights = new Weights[layout.channels().count()];
    }

    /** Runs the model without keeping its conflicts, so that a market past the limit costs no memory. */
    static void requireWithinLimits(Model model, Layout layout) {
        model.describe(layout, layout.channels().all(), new NetworkBuilder(layout, null));
    }

    static Network build(Model model, Layout layout) {
        ConflictGraph.Builder conflicts = new ConflictGraph.Builder(layout.size());
        NetworkBuilder builder = new NetworkBuilder(layout, conflicts);
        model.describe(layout, layout.channels().all(), builder);
        return new Network(model, layout, conflicts.build(), builder.weights);
    }

    /**
     * Records a binary conflict, unless one of the sites neither entered nor holds channels.
     *
     * @throws InvalidInputException past {@link Limits#CONFLICTS} of them
     */
    public void addConflict(int holder, int neighbour, ChannelRule rule) {
        if (layout.isActive(holder) && layout.isActive(neighbour)) {
            count.increase();
            if (conflicts != null) {
                conflicts.add(holder, neighbour, rule);
            }
        }
    }

    /**
     * Sets a channel's additive interference. Channels with equal weights should share one object, so that they form
     * one {@link Network.Layer} and are processed once.
     */
    public void setWeights(int channel, Weights onChannel) {
        weights[channel] = onChannel;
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
