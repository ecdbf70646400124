package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.Award;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A site on the map: a point, or a line from sender to receiver. */
record SiteFeature(String type, String id, JsonNode geometry, Properties properties) {
    /**
     * @param x null, with {@code y}, unless the market lies on a plane
     * @param channels those that it won in this round
     * @param held those that it has a lease on from an earlier round
     * @param value null, with {@code payment}, unless it won and the caller is the regulator or its broker
     */
    record Properties(
            String site,
            UUID brokerId,
            @Nullable Double x,
            @Nullable Double y,
            @Nullable Double rangeMeters,
            List<Integer> channels,
            @Nullable List<Integer> held,
            @Nullable List<Integer> barred,
            @Nullable Long value,
            @Nullable Long payment) {}

    static SiteFeature of(Site site, Scene scene, @Nullable Award award, Geometries geometries) {
        Position.Planar plane = Geometries.anchorOf(site) instanceof Position.Planar place ? place : null;
        Incumbent lease = scene.leaseOf(site.id());
        return new SiteFeature(
                "Feature",
                site.id(),
                geometries.of(site),
                new Properties(
                        site.id(),
                        scene.brokerOf(site.id()),
                        plane == null ? null : plane.x(),
                        plane == null ? null : plane.y(),
                        site.rangeMeters(),
                        award == null ? List.of() : award.channels(),
                        lease == null ? null : lease.channels(),
                        site.barredChannels(),
                        award == null ? null : award.value(),
                        award == null ? null : award.payment()));
    }
}
