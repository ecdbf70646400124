package dev.bandlot.formats.upload;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.StrictJson;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Walks the features of a GeoJSON file one at a time, so that a large file is never held as one tree. */
public final class GeoJson {
    private static final Pattern WGS84 = Pattern.compile("(?i).*(CRS:?84|EPSG\\D.*(4326|4979))");

    private GeoJson() {}

    /** Takes a FeatureCollection, an array of features, one feature or one bare geometry. */
    public static void forEachFeature(byte[] file, int most, Consumer<JsonPart> action) {
        StrictJson.readEach(
                new ByteArrayInputStream(Archive.unpack(file)),
                Map.of("features", checked(action), "", checked(action)),
                most,
                part -> {
                    JsonNode rest = part.tree();
                    JsonNode system = rest.path("crs").path("properties").path("name");
                    if (system.isString() && !WGS84.matcher(system.asString()).matches()) {
                        part.problems().add("crs", "must be WGS84 (EPSG:4326); export the layer in degrees");
                    } else if (!rest.has("features")) {
                        checked(action).accept(part);
                    }
                });
    }

    public static String typeOf(JsonNode object) {
        return object.path("type").isString() ? object.path("type").asString() : "";
    }

    /** The longitude and latitude at the start of a position. */
    public static Position.@Nullable Geographic position(JsonNode coordinates, Problems problems) {
        if (!coordinates.path(0).isNumber() || !coordinates.path(1).isNumber()) {
            problems.add("must be a position: [longitude, latitude]");
            return null;
        }
        return new Position.Geographic(
                coordinates.path(1).numberValue().doubleValue(),
                coordinates.path(0).numberValue().doubleValue());
    }

    /** A property as a cell of a table would hold it. An array's elements are parted by spaces. */
    public static String cellText(JsonNode property) {
        if (property.isArray()) {
            return property.valueStream().map(GeoJson::cellText).collect(Collectors.joining(" ", "[", "]"));
        }
        if (property.isNull() || property.isMissingNode()) {
            return "";
        }
        return property.isObject() ? "{}" : property.asString().strip();
    }

    private static Consumer<JsonPart> checked(Consumer<JsonPart> action) {
        return part -> {
            JsonNode object = part.tree();
            if (typeOf(object).equals("Feature")) {
                action.accept(part);
            } else if (object.has("coordinates") || object.has("geometries")) {
                JsonNode feature = JsonNodeFactory.instance.objectNode().set("geometry", object);
                action.accept(new JsonPart(feature, part.place(), part.problems()));
            } else {
                part.problems().add("must be a GeoJSON Feature or geometry, or a FeatureCollection with its features");
            }
        };
    }
}
