package dev.bandlot.formats.zones;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.geo.GeoJsonShapes;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.interference.Reach;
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
    private final Reach reach;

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
        try {
            this.reach = Reach.of(geometry, terms.radiusMeters());
        } catch (InvalidInputException e) {
            throw new UnreadableValue(e.problems().get(0).message());
        }
    }

    /** Reads what {@link #toGeoJson} wrote. */
    public static Zone fromGeoJson(String feature) {
        JsonNode tree = StrictJson.read(feature, JsonNode.class);
        Problems problems = new Problems();
        Terms terms = StrictJson.bind(tree.path("properties"), Terms.class, problems.at("properties"));
        Geometry geometry = UnreadableValue.reported(
                problems.at("geometry"), () -> GeoJsonShapes.read(tree.path("geometry"), new Shapes()));
        problems.throwIfAny();
        return new Zone(Objects.requireNonNull(terms), Objects.requireNonNull(geometry));
    }

    /** One Feature, with its positions as they came. */
    public String toGeoJson() {
        ObjectNode feature = JsonNodeFactory.instance.objectNode().put("type", "Feature");
        feature.set("properties", StrictJson.toTree(terms));
        feature.set("geometry", GeoJsonShapes.write(geometry));
        return StrictJson.toText(feature);
    }

    /** Its geometry for other programs, as RFC 7946 has it. */
    public JsonNode servedGeometry() {
        return GeoJsonShapes.write(Rfc7946.conform(reach.flatParts()));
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

    /** Its geometry, widened by its radius. */
    public Reach reach() {
        return reach;
    }

    /** Whether the site's {@link Reach#of(Site) reach}, with its ranges as it gives them, touches the zone. */
    public boolean reaches(Site site) {
        return reach.meets(Reach.of(site));
    }
}
