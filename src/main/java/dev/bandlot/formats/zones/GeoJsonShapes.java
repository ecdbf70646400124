package dev.bandlot.formats.zones;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.GeoJson;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Geometries to and from GeoJSON. Heights are dropped. */
final class GeoJsonShapes {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private GeoJsonShapes() {}

    static Geometry read(JsonNode geometry) {
        String type = GeoJson.typeOf(geometry);
        JsonNode coordinates = geometry.path("coordinates");
        if (type.equals("GeometryCollection")) {
            return Shapes.all(each(geometry.path("geometries"), GeoJsonShapes::read));
        }
        if (type.startsWith("Multi")) {
            return Shapes.all(each(coordinates, part -> single(type.substring("Multi".length()), part)));
        }
        return single(type, coordinates);
    }

    static JsonNode write(Geometry geometry) {
        ObjectNode object = NODES.objectNode().put("type", geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            return object.set("geometries", array(parts(geometry).map(GeoJsonShapes::write)));
        }
        return object.set("coordinates", coordinates(geometry));
    }

    private static Geometry single(String type, JsonNode coordinates) {
        return switch (type) {
            case "Point" -> Shapes.point(List.of(position(coordinates)));
            case "LineString" -> Shapes.line(each(coordinates, GeoJsonShapes::position));
            case "Polygon" -> Shapes.polygon(each(coordinates, ring -> each(ring, GeoJsonShapes::position)));
            default -> throw new UnreadableValue("must be a Point, LineString or Polygon, or several of them");
        };
    }

    private static Coordinate position(JsonNode coordinates) {
        Position.Geographic place = GeoJson.position(coordinates, new Problems());
        if (place == null) {
            throw new UnreadableValue("a position must be [longitude, latitude], nested as deep as the type requires");
        }
        return Shapes.position(place.lon(), place.lat());
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray()) {
            throw new UnreadableValue("its coordinates must be arrays, nested as deep as the type requires");
        }
        return array.valueStream().map(reader).toList();
    }

    private static JsonNode coordinates(Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            return array(parts(geometry).map(GeoJsonShapes::coordinates));
        }
        if (geometry instanceof Polygon polygon) {
            return array(Stream.concat(
                            Stream.of(polygon.getExteriorRing()),
                            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                    .map(GeoJsonShapes::coordinates));
        }
        JsonNode positions = array(Arrays.stream(geometry.getCoordinates())
                .map(point -> NODES.arrayNode().add(point.x).add(point.y)));
        return geometry instanceof Point ? positions.path(0) : positions;
    }

    private static Stream<Geometry> parts(Geometry collection) {
        return IntStream.range(0, collection.getNumGeometries()).mapToObj(collection::getGeometryN);
    }

    private static JsonNode array(Stream<? extends JsonNode> elements) {
        return NODES.arrayNode().addAll(elements.toList());
    }
}
