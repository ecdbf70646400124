package dev.bandlot.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter or a link. The interference model decides which fields it needs.
 *
 * @param senderRangeMeters the sender's radius under distance-2 matching; {@code rangeMeters} stands in for it
 * @param receiverRangeMeters likewise, the receiver's
 * @param allowedChannels the only channels that its bids may name
 * @param barredChannels channels that it may name but cannot win in this round, as inside a protection zone
 * @param broker whose it is, for the mechanisms that price brokers; without one, the site is its own broker
 */
public record Site(
        String id,
        @Nullable Position position,
        @Nullable Double rangeMeters,
        @Nullable Position sender,
        @Nullable Position receiver,
        @Nullable Double senderRangeMeters,
        @Nullable Double receiverRangeMeters,
        @Nullable Double powerDbm,
        @Nullable Integer maxChannels,
        @Nullable List<Integer> allowedChannels,
        @Nullable List<Integer> barredChannels,
        @Nullable String broker) {

    /** A site that is its own broker. */
    public Site(
            String id,
            @Nullable Position position,
            @Nullable Double rangeMeters,
            @Nullable Position sender,
            @Nullable Position receiver,
            @Nullable Double senderRangeMeters,
            @Nullable Double receiverRangeMeters,
            @Nullable Double powerDbm,
            @Nullable Integer maxChannels,
            @Nullable List<Integer> allowedChannels,
            @Nullable List<Integer> barredChannels) {
        this(
                id,
                position,
                rangeMeters,
                sender,
                receiver,
                senderRangeMeters,
                receiverRangeMeters,
                powerDbm,
                maxChannels,
                allowedChannels,
                barredChannels,
                null);
    }

    public static Site named(String id) {
        return new Site(id, null, null, null, null, null, null, null, null, null, null);
    }

    public static Site transmitter(String id, Position position, double rangeMeters) {
        return new Site(id, position, rangeMeters, null, null, null, null, null, null, null, null);
    }

    public static Site link(String id, Position sender, Position receiver, @Nullable Double powerDbm) {
        return new Site(id, null, null, sender, receiver, null, null, powerDbm, null, null, null);
    }

    public Site withLimits(@Nullable Integer widest, @Nullable List<Integer> allowed) {
        return new Site(
                id,
                position,
                rangeMeters,
                sender,
                receiver,
                senderRangeMeters,
                receiverRangeMeters,
                powerDbm,
                widest,
                allowed,
                barredChannels,
                broker);
    }

    /** The same site in other hands. */
    public Site withBroker(@Nullable String other) {
        return new Site(
                id,
                position,
                rangeMeters,
                sender,
                receiver,
                senderRangeMeters,
                receiverRangeMeters,
                powerDbm,
                maxChannels,
                allowedChannels,
                barredChannels,
                other);
    }

    public Site withBarredChannels(@Nullable List<Integer> barred) {
        return new Site(
                id,
                position,
                rangeMeters,
                sender,
                receiver,
                senderRangeMeters,
                receiverRangeMeters,
                powerDbm,
                maxChannels,
                allowedChannels,
                barred,
                broker);
    }
}
