package dev.bandlot.formats.zones;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.UnreadableValue;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An area in which some channels are kept for a primary user, always or for a time. Safe to share between threads. */
public final class Zone {
    private final Terms terms;
    private final Geometry geometry;
    private final Outline outline;

    /**
     * A zone's properties, as GeoJSON has them.
     *
     * @param radiusMeters widens the geometry on every side, so that a point becomes a circle
     * @param until the first instant at which the zone no longer holds
     */
    public record Terms(
            String name,
            List<Integer> channels,
            double radiusMeters,
            @Nullable Instant from,
            @Nullable Instant until) {}

    Zone(Terms terms, Geometry geometry) {
        this.terms = terms;
        this.geometry = geometry;
        this.outline = new Outline(geometry);
    }

    /** Reads what {@link #toGeoJson} wrote. */
    public static Zone fromGeoJson(String feature) {
        JsonNode tree = StrictJson.read(feature, JsonNode.class);
        Problems problems = new Problems();
        Terms terms = StrictJson.bind(tree.path("properties"), Terms.class, problems.at("properties"));
        Geometry geometry =
                UnreadableValue.reported(problems.at("geometry"), () -> GeoJsonShapes.read(tree.path("geometry")));
        problems.throwIfAny();
        return new Zone(Objects.requireNonNull(terms), Objects.requireNonNull(geometry));
    }

    /** One Feature. */
    public String toGeoJson() {
        ObjectNode feature = JsonNodeFactory.instance.objectNode().put("type", "Feature");
        feature.set("properties", StrictJson.toTree(terms));
        feature.set("geometry", GeoJsonShapes.write(geometry));
        return StrictJson.toText(feature);
    }

    public Terms terms() {
        return terms;
    }

    /** The box round its geometry, in degrees, before the radius widens it. */
    public Envelope extent() {
        return geometry.getEnvelopeInternal();
    }

    /** Whether the zone holds at any time from {@code start} up to, but not including, {@code end}. */
    public boolean holdsDuring(Instant start, Instant end) {
        return (terms.from() == null || terms.from().isBefore(end))
                && (terms.until() == null || terms.until().isAfter(start));
    }

    /**
     * Whether the site's range touches the zone. A link's ends count as two transmitters, and a site with no range as a
     * point. A site with no place on the earth reaches no zone.
     */
    public boolean reaches(Site site) {
        return reaches(site.position(), null, site)
                || reaches(site.sender(), site.senderRangeMeters(), site)
                || reaches(site.receiver(), site.receiverRangeMeters(), site);
    }

    private boolean reaches(@Nullable Position position, @Nullable Double ownRange, Site site) {
        double range = ownRange != null ? ownRange : Objects.requireNonNullElse(site.rangeMeters(), 0.0);
        return position instanceof Position.Geographic place && outline.isWithin(range + terms.radiusMeters(), place);
    }
}
