package dev.bandlot.reporting.map;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.geo.GeoJsonShapes;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.FlatMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** GeoJSON geometries. What cannot be placed is JSON's null, as RFC 7946 has it. */
public final class Geometries {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** About a centimetre in degrees. Further digits would double the size of a map of contours. */
    private static final PrecisionModel SEVEN_DECIMALS = new PrecisionModel(1e7);

    private final UnaryOperator<Site> placing;
    private final boolean planar;
    private final Map<String, Position> anchors = new HashMap<>();

    /** @param planar whether x and y may stand as coordinates, which the RFC allows only by prior arrangement */
    public Geometries(Rules rules, boolean planar) {
        this.placing = rules.interference().placing();
        this.planar = planar;
    }

    Geometries(MarketGeometry scene, boolean planar) {
        this(scene.rules(), planar);
    }

    /** A transmitter's position, a link's sender, or a place in an area. */
    public @Nullable Position anchorOf(Site site) {
        Area area = placing.apply(site).area();
        return area == null ? pointOf(site) : anchors.computeIfAbsent(site.id(), id -> FlatMap.anchor(area));
    }

    /** Its position, its first transmitter's, or a link's sender. */
    static @Nullable Position pointOf(Site site) {
        return pointsOf(site).stream().findFirst().orElse(null);
    }

    /** Its transmitters' positions, or else its own or its sender's, if it has any. */
    static List<Position> pointsOf(Site site) {
        return site.transmitters() != null
                ? site.transmitters().stream().map(Transmitter::position).toList()
                : Stream.of(site.position(), site.sender())
                        .filter(Objects::nonNull)
                        .limit(1)
                        .toList();
    }

    public JsonNode of(Site site) {
        Area area = placing.apply(site).area();
        if (area != null) {
            return StrictJson.toTree(FlatMap.drawn(area));
        }
        if (site.sender() != null && site.receiver() != null) {
            return line(site.sender(), site.receiver());
        }
        ArrayNode place = coordinates(pointOf(site));
        if (place == null) {
            return NODES.nullNode();
        }
        List<Position> masts = pointsOf(site);
        return masts.size() == 1
                ? geometry("Point", place)
                : geometry(
                        "MultiPoint",
                        NODES.arrayNode()
                                .addAll(masts.stream()
                                        .map(this::coordinates)
                                        .filter(Objects::nonNull)
                                        .toList()));
    }

    /** The ground within a contour, or the transmitter's position if the contour encloses none. */
    JsonNode contour(Position centre, List<Double> radii) {
        ArrayNode place = coordinates(centre);
        if (place == null) {
            return NODES.nullNode();
        }
        Geometry ground = FlatMap.drawn(centre, radii);
        return ground.isEmpty()
                ? geometry("Point", place)
                : GeoJsonShapes.write(GeometryPrecisionReducer.reducePointwise(ground, SEVEN_DECIMALS));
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
