package dev.bandlot.interference;

/** A model that only says which pairs of sites may not share a channel. */
public interface PairwiseModel extends Model {

    /** Reports each pair once. */
    void forEachConflict(Layout layout, SitePairs pairs);

    @Override
    default void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        ChannelRule rule = ChannelRule.sameChannel(channels);
        forEachConflict(layout, (first, second) -> network.addConflict(first, second, rule));
    }
}
