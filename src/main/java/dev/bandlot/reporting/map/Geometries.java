package dev.bandlot.reporting.map;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.FlatMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** GeoJSON geometries. What cannot be placed is JSON's null, as RFC 7946 has it. */
final class Geometries {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final boolean planar;
    private final Map<String, Position> anchors = new HashMap<>();

    /** @param planar whether x and y may stand as coordinates, which the RFC allows only by prior arrangement */
    Geometries(boolean planar) {
        this.planar = planar;
    }

    /** A transmitter's position, a link's sender, or a place in an area. */
    @Nullable
    Position anchorOf(Site site) {
        Area area = site.area();
        return area == null ? pointOf(site) : anchors.computeIfAbsent(site.id(), id -> FlatMap.anchor(area));
    }

    /** A transmitter's position, or a link's sender. */
    static @Nullable Position pointOf(Site site) {
        return site.position() != null ? site.position() : site.sender();
    }

    JsonNode of(Site site) {
        if (site.area() != null) {
            return StrictJson.toTree(FlatMap.drawn(site.area()));
        }
        if (site.sender() != null && site.receiver() != null) {
            return line(site.sender(), site.receiver());
        }
        ArrayNode place = coordinates(pointOf(site));
        return place == null ? NODES.nullNode() : geometry("Point", place);
    }

    /** Takes the short way, and is cut in two where that crosses the antimeridian. */
    JsonNode line(@Nullable Position from, @Nullable Position to) {
        ArrayNode start = coordinates(from);
        ArrayNode end = coordinates(to);
        if (start == null || end == null) {
            return NODES.nullNode();
        }
        if (from instanceof Position.Geographic first
                && to instanceof Position.Geographic second
                && Math.abs(first.lon() - second.lon()) > 180) {
            double edge = Math.copySign(180, first.lon());
            double width = second.lon() + 2 * edge - first.lon();
            double latitude =
                    first.lat() + (second.lat() - first.lat()) * (width == 0 ? 0 : (edge - first.lon()) / width);
            return geometry(
                    "MultiLineString", both(both(start, pair(edge, latitude)), both(pair(-edge, latitude), end)));
        }
        return geometry("LineString", both(start, end));
    }

    private @Nullable ArrayNode coordinates(@Nullable Position position) {
        if (position instanceof Position.Geographic place) {
            return pair(place.lon(), place.lat());
        }
        return planar && position instanceof Position.Planar place ? pair(place.x(), place.y()) : null;
    }

    private static ArrayNode pair(double x, double y) {
        return NODES.arrayNode().add(x).add(y);
    }

    private static ArrayNode both(JsonNode first, JsonNode second) {
        return NODES.arrayNode().add(first).add(second);
    }

    private static JsonNode geometry(String type, JsonNode coordinates) {
        return NODES.objectNode().put("type", type).set("coordinates", coordinates);
    }
}
