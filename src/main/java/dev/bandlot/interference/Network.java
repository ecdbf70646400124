package dev.bandlot.interference;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All interference among the sites that entered or hold channels. It is built from public data and never sees a bid. */
public final class Network {

    private final Model model;
    private final Layout layout;
    private final ConflictGraph conflicts;
    private final ConflictGraph ownMeetings;
    private final @Nullable Weights[] weights;
    private final List<Layer> layers;
    private final double @Nullable [] sizes;
    private final boolean symmetric;

    /** The channels that share one set of weights. */
    public record Layer(Weights weights, ChannelSet channels) {}

    Network(
            Model model,
            Layout layout,
            ConflictGraph conflicts,
            ConflictGraph ownMeetings,
            @Nullable Weights[] weights) {
        this.model = model;
        this.layout = layout;
        this.conflicts = conflicts;
        this.ownMeetings = ownMeetings;
        this.weights = weights;
        this.sizes = model.sizes(layout);
        Map<Weights, ChannelSet> shared = new LinkedHashMap<>();
        for (int channel = 0; channel < weights.length; channel++) {
            Weights onChannel = weights[channel];
            if (onChannel != null) {
                shared.merge(onChannel, ChannelSet.of(channel), ChannelSet::or);
            }
        }
        this.layers = shared.entrySet().stream()
                .map(entry -> new Layer(entry.getKey(), entry.getValue()))
                .toList();
        ChannelSet all = layout.channels().all();
        this.symmetric = conflicts.isPlain(all)
                && layers.stream().allMatch(layer -> layer.channels().equals(all));
    }

    /**
     * Works out all interference among valid sites.
     *
     * @param entered which sites bid, by id; the others interfere only if they are incumbents
     * @throws dev.bandlot.auction.InvalidInputException if there are more conflicts or links than the limit
     */
    public static Network of(Rules rules, List<Site> sites, Predicate<String> entered, List<Incumbent> incumbents) {
        return NetworkBuilder.build(
                Model.of(rules.interference()),
                new Layout(rules.channels(), sites, entered, incumbents),
                rules.maxChannelsPerBroker() != null);
    }

    /** The numbering of sites that every other method uses. */
    public Layout layout() {
        return layout;
    }

    /** The numbering of channels that every other method uses. */
    public Channels channels() {
        return layout.channels();
    }

    /** The binary conflicts alone. {@link #trueConflicts} adds the pairs that weights keep apart. */
    public ConflictGraph conflicts() {
        return conflicts;
    }

    /**
     * The pairs of one broker's sites that conflict, or would but for their network. They are what {@link
     * Rules#maxChannelsPerBroker} counts over, and without that cap the graph is empty.
     */
    public ConflictGraph ownMeetings() {
        return ownMeetings;
    }

    /** The additive interference on the channel with this index, or null if it has none. */
    public @Nullable Weights weights(int channel) {
        return weights[channel];
    }

    /** Each distinct set of weights with its channels; empty under a binary model. */
    public List<Layer> layers() {
        return layers;
    }

    /** Whether interference adds up on any channel, so that pairs alone do not decide what is feasible. */
    public boolean weighted() {
        return model.weighted();
    }

    /** Whether the auction chooses the powers, so that every channel's weights are a {@link PowerControl}. */
    public boolean controlsPower() {
        return model.controlsPower();
    }

    /** Whether interference is the same on every channel, and none crosses channels. */
    public boolean symmetric() {
        return symmetric;
    }

    /** The size of each site, by which the model orders them from the largest down, or null if it has no ordering. */
    public double @Nullable [] sizes() {
        return sizes;
    }

    /** The channels that the site may win by its own limits and signal, whoever else is on the air. */
    public ChannelSet permitted(int site) {
        List<Integer> allowed = layout.site(site).allowedChannels();
        List<Integer> barred = layout.site(site).barredChannels();
        ChannelSet open = allowed == null ? channels().all() : channels().setOf(allowed);
        open = barred == null ? open : open.without(channels().setOf(barred));
        for (Layer layer : layers) {
            open = layer.weights().usable(site) ? open : open.without(layer.channels());
        }
        return open;
    }

    /** The channels of the site's latest lease, if the auction names them. */
    public ChannelSet preferred(int site) {
        List<Integer> preferred = layout.site(site).preferredChannels();
        return preferred == null ? ChannelSet.EMPTY : channels().setOf(preferred);
    }

    /** The binary conflicts, and the pairs that additive interference alone keeps off a shared channel. */
    public ConflictGraph trueConflicts() {
        if (layers.isEmpty()) {
            return conflicts;
        }
        ConflictGraph.Builder all = conflicts.toBuilder();
        for (Layer layer : layers) {
            ChannelRule rule = ChannelRule.sameChannel(layer.channels());
            Weights onLayer = layer.weights();
            for (int site : layout.activeSites()) {
                for (int other : onLayer.neighbours(site)) {
                    if (other < site && onLayer.usable(site) && onLayer.usable(other) && onLayer.exclude(site, other)) {
                        all.add(site, other, rule);
                    }
                }
            }
        }
        return all.build();
    }
}
