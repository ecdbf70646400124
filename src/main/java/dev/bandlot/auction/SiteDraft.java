package dev.bandlot.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A copy of a {@link Site} that can be changed, so that its withers need not each list all its components. */
final class SiteDraft {
    private final Site original;

    String id;

    @Nullable
    Position position;

    @Nullable
    Double rangeMeters;

    @Nullable
    Integer maxChannels;

    @Nullable
    List<Integer> allowedChannels;

    @Nullable
    List<Integer> barredChannels;

    @Nullable
    String broker;

    @Nullable
    Area area;

    @Nullable
    List<Double> pointRangesMeters;

    @Nullable
    Boolean indoor;

    @Nullable
    String network;

    @Nullable
    List<Transmitter> transmitters;

    @Nullable
    String lot;

    @Nullable
    Long reservePerChannel;

    @Nullable
    List<Integer> preferredChannels;

    SiteDraft(Site site) {
        original = site;
        id = site.id();
        position = site.position();
        rangeMeters = site.rangeMeters();
        maxChannels = site.maxChannels();
        allowedChannels = site.allowedChannels();
        barredChannels = site.barredChannels();
        broker = site.broker();
        area = site.area();
        pointRangesMeters = site.pointRangesMeters();
        indoor = site.indoor();
        network = site.network();
        transmitters = site.transmitters();
        lot = site.lot();
        reservePerChannel = site.reservePerChannel();
        preferredChannels = site.preferredChannels();
    }

    Site toSite() {
        return new Site(
                id,
                position,
                rangeMeters,
                original.sender(),
                original.receiver(),
                original.senderRangeMeters(),
                original.receiverRangeMeters(),
                original.powerDbm(),
                maxChannels,
                allowedChannels,
                barredChannels,
                broker,
                area,
                pointRangesMeters,
                original.eirpCapabilityDbm(),
                indoor,
                network,
                transmitters,
                lot,
                reservePerChannel,
                preferredChannels);
    }
}
