package dev.bandlot.formats.geo;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts geometries to and from GeoJSON. Heights are dropped. */
public final class GeoJsonShapes {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private GeoJsonShapes() {}

    public static Geometry read(JsonNode geometry, Shapes shapes) {
        String type = GeoJson.typeOf(geometry);
        JsonNode coordinates = geometry.path("coordinates");
        if (type.equals("GeometryCollection")) {
            return Shapes.all(each(geometry.path("geometries"), part -> read(part, shapes)));
        }
        if (type.startsWith("Multi")) {
            return Shapes.all(each(coordinates, part -> single(type.substring("Multi".length()), part, shapes)));
        }
        return single(type, coordinates, shapes);
    }

    public static JsonNode write(Geometry geometry) {
        ObjectNode object = NODES.objectNode().put("type", geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            return object.set("geometries", array(Shapes.parts(geometry).map(GeoJsonShapes::write)));
        }
        return object.set("coordinates", coordinates(geometry));
    }

    private static Geometry single(String type, JsonNode coordinates, Shapes shapes) {
        Function<JsonNode, List<Coordinate>> run = array -> each(array, position -> position(position, shapes));
        return switch (type) {
            case "Point" -> Shapes.point(List.of(position(coordinates, shapes)));
            case "LineString" -> Shapes.line(run.apply(coordinates));
            case "Polygon" -> Shapes.polygon(each(coordinates, run));
            default -> throw new UnreadableValue("must be a Point, LineString or Polygon, or several of them");
        };
    }

    private static Coordinate position(JsonNode coordinates, Shapes shapes) {
        if (!coordinates.path(0).isNumber() || !coordinates.path(1).isNumber()) {
            throw new UnreadableValue(
                    "a position must be [longitude, latitude], as numbers and nested as deep as the type requires");
        }
        return shapes.position(
                coordinates.path(0).numberValue().doubleValue(),
                coordinates.path(1).numberValue().doubleValue());
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray()) {
            throw new UnreadableValue("its coordinates must be arrays, nested as deep as the type requires");
        }
        return array.valueStream().map(reader).toList();
    }

    private static JsonNode coordinates(Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            return array(Shapes.parts(geometry).map(GeoJsonShapes::coordinates));
        }
        if (geometry instanceof Polygon polygon) {
            return array(Shapes.rings(polygon).map(GeoJsonShapes::coordinates));
        }
        JsonNode positions = array(Arrays.stream(geometry.getCoordinates())
                .map(point -> NODES.arrayNode().add(point.x).add(point.y)));
        return geometry instanceof Point ? positions.path(0) : positions;
    }

    private static JsonNode array(Stream<? extends JsonNode> elements) {
        return NODES.arrayNode().addAll(elements.toList());
    }
}
