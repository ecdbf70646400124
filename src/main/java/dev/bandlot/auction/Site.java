package dev.bandlot.auction;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter, a link or an area. The interference model decides which fields it needs.
 *
 * @param rangeMeters the radius round its position, or how far its area is widened on every side
 * @param senderRangeMeters the sender's radius under distance-2 matching; {@code rangeMeters} stands in for it
 * @param receiverRangeMeters likewise, the receiver's
 * @param allowedChannels the only channels that its bids may name
 * @param barredChannels channels that it may name but cannot win in this round, as inside a protection zone
 * @param broker whose it is, for the mechanisms that price brokers; without one, the site is its own broker
 * @param area the ground that it covers, in place of a position, under the disk models
 * @param pointRangesMeters a range for each point of a {@link Area.MultiPoint}, in place of {@code rangeMeters}
 * @param eirpCapabilityDbm the most that its device may radiate in 10 MHz, which caps its CBRS grants; no model reads it
 * @param indoor whether its device is inside a building, so that its CBRS grants allow for the walls; no model reads it
 * @param network any text. Sites of one broker with the same network coordinate among themselves, and never conflict.
 * @param transmitters under the contours model; the site wins the same channels for all of them or for none
 * @param lot the id of its lot, under the lots model
 * @param reservePerChannel in place of the market's and the lot's
 * @param preferredChannels those of its latest lease, which it keeps where that costs no welfare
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
        @Nullable String broker,
        @Nullable Area area,
        @Nullable List<Double> pointRangesMeters,
        @Nullable Double eirpCapabilityDbm,
        @Nullable Boolean indoor,
        @Nullable String network,
        @Nullable List<Transmitter> transmitters,
        @Nullable String lot,
        @Nullable Long reservePerChannel,
        @Nullable List<Integer> preferredChannels) {

    /** A site in no network, with no transmitters, lot, reserve or preference of its own. */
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
            @Nullable List<Integer> barredChannels,
            @Nullable String broker,
            @Nullable Area area,
            @Nullable List<Double> pointRangesMeters,
            @Nullable Double eirpCapabilityDbm,
            @Nullable Boolean indoor) {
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
                broker,
                area,
                pointRangesMeters,
                eirpCapabilityDbm,
                indoor,
                null,
                null,
                null,
                null,
                null);
    }

    /** A site that does not say whether it is indoors. */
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
            @Nullable List<Integer> barredChannels,
            @Nullable String broker,
            @Nullable Area area,
            @Nullable List<Double> pointRangesMeters,
            @Nullable Double eirpCapabilityDbm) {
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
                broker,
                area,
                pointRangesMeters,
                eirpCapabilityDbm,
                null);
    }

    /** A site that is its own broker and has no area. */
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
                null,
                null,
                null,
                null);
    }

    /** A site with no geometry, for the models that list their conflicts by name. */
    public static Site named(String id) {
        return new Site(id, null, null, null, null, null, null, null, null, null, null);
    }

    /** A disk round one mast. */
    public static Site transmitter(String id, Position position, double rangeMeters) {
        return new Site(id, position, rangeMeters, null, null, null, null, null, null, null, null);
    }

    /** One sender and its receiver. Only the physical model with fixed powers needs {@code powerDbm}. */
    public static Site link(String id, Position sender, Position receiver, @Nullable Double powerDbm) {
        return new Site(id, null, null, sender, receiver, null, null, powerDbm, null, null, null);
    }

    /** An area, widened on every side by the range if there is one. */
    public static Site covering(String id, Area area, @Nullable Double rangeMeters) {
        return named(id).withArea(area, null).withRangeMeters(rangeMeters);
    }

    /** The kinds of position that it has, of which a market may use only one. An area is geographic. */
    public Set<Class<? extends Position>> positionKinds() {
        Set<Class<? extends Position>> kinds = new HashSet<>();
        for (Position place : Arrays.asList(position, sender, receiver)) {
            if (place != null) {
                kinds.add(place.getClass());
            }
        }
        if (transmitters != null) {
            transmitters.forEach(transmitter -> kinds.add(transmitter.position().getClass()));
        }
        if (area != null) {
            kinds.add(Position.Geographic.class);
        }
        return kinds;
    }

    /** The same site under another name. */
    public Site withId(String other) {
        return with(draft -> draft.id = other);
    }

    /** The same site, reaching further or less far. Ranges of single ends and points stay as they are. */
    public Site withRangeMeters(@Nullable Double range) {
        return with(draft -> draft.rangeMeters = range);
    }

    /** The same site with this area in place of its position or its earlier area. */
    public Site withArea(Area other, @Nullable List<Double> pointRanges) {
        return with(draft -> {
            draft.position = null;
            draft.area = other;
            draft.pointRangesMeters = pointRanges;
        });
    }

    /** The same site with its own {@code maxChannels} and {@code allowedChannels}; null lifts a limit. */
    public Site withLimits(@Nullable Integer widest, @Nullable List<Integer> allowed) {
        return with(draft -> {
            draft.maxChannels = widest;
            draft.allowedChannels = allowed;
        });
    }

    /** The same site in other hands. */
    public Site withBroker(@Nullable String other) {
        return with(draft -> draft.broker = other);
    }

    /** The same site, kept off these channels in place of those that it was kept off before. */
    public Site withBarredChannels(@Nullable List<Integer> barred) {
        return with(draft -> draft.barredChannels = barred);
    }

    /** The same site inside or outside a building; null leaves that unsaid, which counts as outside. */
    public Site withIndoor(@Nullable Boolean inside) {
        return with(draft -> draft.indoor = inside);
    }

    /** A site under the contours model. */
    public static Site of(String id, List<Transmitter> transmitters) {
        return named(id).withTransmitters(transmitters);
    }

    /** The same site in this network of its broker's; null leaves it in none. */
    public Site withNetwork(@Nullable String other) {
        return with(draft -> draft.network = other);
    }

    /** The same site with these transmitters in place of all its own. */
    public Site withTransmitters(@Nullable List<Transmitter> others) {
        return with(draft -> draft.transmitters = others);
    }

    /** The same site on the lot with this id. */
    public Site withLot(@Nullable String other) {
        return with(draft -> draft.lot = other);
    }

    /** The same site with a reserve of its own; null leaves it to its lot or its market. */
    public Site withReservePerChannel(@Nullable Long reserve) {
        return with(draft -> draft.reservePerChannel = reserve);
    }

    /** The same site, as the latest holder of these channels. */
    public Site withPreferredChannels(@Nullable List<Integer> preferred) {
        return with(draft -> draft.preferredChannels = preferred);
    }

    /** Whether both sites name the same broker and the same network. A site with no broker is its own, and shares none. */
    public boolean sharesNetworkWith(Site other) {
        return network != null && network.equals(other.network) && sharesBrokerWith(other);
    }

    /** Whether both sites name the same broker. */
    public boolean sharesBrokerWith(Site other) {
        return broker != null && broker.equals(other.broker);
    }

    private Site with(Consumer<SiteDraft> change) {
        SiteDraft draft = new SiteDraft(this);
        change.accept(draft);
        return draft.toSite();
    }
}
