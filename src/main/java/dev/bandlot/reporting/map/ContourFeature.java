package dev.bandlot.reporting.map;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One contour of one transmitter. */
record ContourFeature(String type, JsonNode geometry, ContourFeatureProperties properties) {
    enum Kind {
        SERVICE,
        INTERFERENCE;

        @Nullable
        List<Double> of(Transmitter transmitter) {
            return this == SERVICE ? transmitter.serviceMeters() : transmitter.interferenceMeters();
        }
    }

    /** @param transmitter its id, if it has one */
    record ContourFeatureProperties(
            String site, UUID brokerId, @Nullable String transmitter, Kind contour) {}

    /** Adds the transmitter's two contours, or none while they are not yet worked out. */
    static void addBoth(
            Site site, Transmitter transmitter, UUID broker, Geometries geometries, FeatureWriter features) {
        for (Kind kind : Kind.values()) {
            List<Double> radii = kind.of(transmitter);
            if (radii != null) {
                features.add(new ContourFeature(
                        "Feature",
                        geometries.contour(transmitter.position(), radii),
                        new ContourFeatureProperties(site.id(), broker, transmitter.id(), kind)));
            }
        }
    }
}
