package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.AwardView;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A site on the map: a point, an area, or a line from sender to receiver. */
record SiteFeature(String type, String id, JsonNode geometry, SiteFeatureProperties properties) {
    static SiteFeature of(Site site, MarketGeometry scene, @Nullable AwardView award, Geometries geometries) {
        Position.Planar plane = Geometries.pointOf(site) instanceof Position.Planar place ? place : null;
        Incumbent lease = scene.leaseOf(site.id());
        return new SiteFeature(
                "Feature",
                site.id(),
                geometries.of(site),
                new SiteFeatureProperties(
                        site.id(),
                        scene.brokerOf(site.id()),
                        plane == null ? null : plane.x(),
                        plane == null ? null : plane.y(),
                        site.rangeMeters(),
                        site.pointRangesMeters(),
                        award == null ? List.of() : award.channels(),
                        lease == null ? null : lease.channels(),
                        site.barredChannels(),
                        award == null ? null : award.value(),
                        award == null ? null : award.payment()));
    }
}
