package dev.bandlot.reporting.map;

import dev.bandlot.auction.Site;
import tools.jackson.databind.JsonNode;

/** An edge of the conflict graph. */
record ConflictFeature(String type, JsonNode geometry, ConflictFeatureProperties properties) {
    static ConflictFeature of(Site from, Site to, Geometries geometries) {
        return new ConflictFeature(
                "Feature",
                geometries.line(geometries.anchorOf(from), geometries.anchorOf(to)),
                new ConflictFeatureProperties(from.id(), to.id()));
    }
}
