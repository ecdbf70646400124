package dev.bandlot.reporting.map;

import dev.bandlot.auction.Site;
import tools.jackson.databind.JsonNode;

/** An edge of the conflict graph. */
record ConflictFeature(String type, JsonNode geometry, Properties properties) {
    record Properties(String from, String to) {}

    static ConflictFeature of(Site from, Site to, Geometries geometries) {
        return new ConflictFeature(
                "Feature",
                geometries.line(Geometries.anchorOf(from), Geometries.anchorOf(to)),
                new Properties(from.id(), to.id()));
    }
}
