package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.market.RegisteredSite;
import java.util.List;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A site on the map: a point, its transmitters, an area, or a line from sender to receiver. */
record SiteFeature(String type, String id, JsonNode geometry, SiteFeatureProperties properties) {
    static SiteFeature of(
            Site site,
            MarketGeometry scene,
            @Nullable AwardView award,
            @Nullable List<UUID> leaseIds,
            Geometries geometries) {
        Position.Planar plane = Geometries.pointOf(site) instanceof Position.Planar place ? place : null;
        Incumbent lease = scene.leaseOf(site.id());
        List<Transmitter> masts =
                site.transmitters() != null && site.transmitters().stream().allMatch(Transmitter::hasContours)
                        ? site.transmitters()
                        : null;
        return new SiteFeature(
                "Feature",
                site.id(),
                geometries.of(site),
                new SiteFeatureProperties(
                        site.id(),
                        scene.brokerOf(site.id()),
                        plane == null ? null : plane.x(),
                        plane == null ? null : plane.y(),
                        masts == null ? site.rangeMeters() : longest(masts, Transmitter::longestServiceMeters),
                        masts == null || masts.size() == 1
                                ? site.pointRangesMeters()
                                : masts.stream()
                                        .map(Transmitter::longestServiceMeters)
                                        .toList(),
                        masts == null ? null : longest(masts, Transmitter::longestInterferenceMeters),
                        RegisteredSite.networkNameOf(site),
                        site.lot(),
                        award == null ? List.of() : award.channels(),
                        lease == null ? null : lease.channels(),
                        site.barredChannels(),
                        award == null ? null : award.value(),
                        award == null ? null : award.payment(),
                        award == null ? null : award.id(),
                        leaseIds));
    }

    private static Double longest(List<Transmitter> masts, ToDoubleFunction<Transmitter> meters) {
        return masts.stream().mapToDouble(meters).max().orElse(0);
    }
}
