package dev.bandlot.formats.geo;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.UnreadableValue;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;

/**
 * Walks the features of a GeoJSON file one at a time, so that a large file is never held as one tree. It takes a
 * FeatureCollection, an array of features, one feature or one bare geometry, and those inside {@link SasRecords}.
 */
public final class GeoJson {
    private static final Set<String> OWN_MEMBERS = Set.of(
            "type", "id", "name", "bbox", "crs", "features", "properties", "geometry", "geometries", "coordinates");
    private static final int MOST_FOREIGN_MEMBERS = 100;

    private final Set<String> foreignMembers = new LinkedHashSet<>();
    private final Shapes shapes = new Shapes();
    private final Consumer<Feature> action;
    private final boolean needsSystem;
    private ReferenceSystem system = ReferenceSystem.WGS84;
    private String systemName = "";

    private GeoJson(boolean needsSystem, Consumer<Feature> action) {
        this.needsSystem = needsSystem;
        this.action = action;
    }

    static Layer read(byte[] file, boolean needsSystem, int most, Consumer<Feature> action) {
        GeoJson reader = new GeoJson(needsSystem, action);
        Consumer<JsonPart> each = part -> reader.add(part, Map.of());
        StrictJson.readEach(
                new ByteArrayInputStream(file), Map.of("features", each, "recordData", each, "", each), most, rest -> {
                    if (!rest.tree().has("recordData")) {
                        each.accept(rest);
                    }
                });
        return new Layer(reader.system, null, false, List.of(), List.copyOf(reader.foreignMembers));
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

    /** An object's members as cells. Those of an object inside it are named as in {@code protection.radius}. */
    public static Map<String, String> cells(JsonNode object) {
        Map<String, String> cells = new LinkedHashMap<>();
        object.forEachEntry((name, value) -> {
            if (value.isObject()) {
                String prefix = NameSuggestions.shortened(name) + ".";
                value.forEachEntry((inner, content) -> cells.put(prefix + inner, cellText(content)));
            } else {
                cells.put(name, cellText(value));
            }
        });
        return cells;
    }

    static String typeOf(JsonNode object) {
        return object.path("type").isString() ? object.path("type").asString() : "";
    }

    /** @param inherited the properties of the record that it stands in */
    private void add(JsonPart part, Map<String, String> inherited) {
        JsonNode object = part.tree();
        takeSystem(object.path("crs"), part.problems().at("crs"));
        if (object.path("features").isArray()) {
            noteForeignMembers(object);
            for (int i = 0; i < object.path("features").size(); i++) {
                add(
                        new JsonPart(
                                object.path("features").path(i),
                                below(part, "features[" + i + "]"),
                                part.problems().at("features").at(i)),
                        inherited);
            }
        } else if (typeOf(object).equals("Feature")) {
            noteForeignMembers(object);
            noteForeignMembers(object.path("geometry"));
            addFeature(part, object.path("geometry"), inherited);
        } else if (object.has("coordinates") || object.has("geometries")) {
            noteForeignMembers(object);
            addFeature(part, object, inherited);
        } else if (object.path("zone").isObject()) {
            add(
                    new JsonPart(
                            object.path("zone"),
                            below(part, "zone"),
                            part.problems().at("zone")),
                    SasRecords.properties(object));
        } else if (!SasRecords.stations(object).path("coordinates").isEmpty()) {
            addFeature(part, SasRecords.stations(object), SasRecords.properties(object));
        } else if (typeOf(object).equals("Topology")) {
            part.problems().add("is TopoJSON, which is not read; export it as GeoJSON");
        } else if (object.has("attributes")) {
            part.problems().add("is in Esri's JSON; ask the server for GeoJSON, with f=geojson");
        } else {
            part.problems().add("must be a GeoJSON Feature or geometry, or a FeatureCollection with its features");
        }
    }

    private void addFeature(JsonPart part, JsonNode geometry, Map<String, String> inherited) {
        Map<String, String> properties = new LinkedHashMap<>(inherited);
        properties.putAll(cells(part.tree().path("properties")));
        takeSystem(geometry.path("crs"), part.problems().at("geometry").at("crs"));
        try {
            // RFC 7946 lets empty coordinates stand for no geometry.
            boolean empty = geometry.path("coordinates").isArray()
                    && geometry.path("coordinates").isEmpty();
            Geometry shape = geometry.isNull() || empty ? null : GeoJsonShapes.read(geometry, shapes);
            action.accept(new Feature(part.place(), cellText(part.tree().path("id")), properties, shape));
        } catch (UnreadableValue e) {
            part.problems().add("geometry", e.reason());
        }
    }

    private void noteForeignMembers(JsonNode object) {
        for (String name : object.propertyNames()) {
            if (!OWN_MEMBERS.contains(name) && foreignMembers.size() < MOST_FOREIGN_MEMBERS) {
                foreignMembers.add(NameSuggestions.shortened(name));
            }
        }
    }

    /** The member that GeoJSON had before RFC 7946, which GIS programs still write. */
    private void takeSystem(JsonNode crs, Problems problems) {
        JsonNode properties = crs.path("properties");
        String name = cellText(crs.isObject() ? properties.path(properties.has("code") ? "code" : "name") : crs);
        if (!needsSystem || crs.isMissingNode() || crs.isNull() || (!name.isEmpty() && name.equals(systemName))) {
            return;
        }
        if (!systemName.isEmpty()) {
            problems.add("differs from an earlier one; a file may use one coordinate system");
            return;
        }
        systemName = name;
        system = Objects.requireNonNullElse(
                UnreadableValue.reported(problems, () -> ReferenceSystem.named(name)), system);
    }

    private static String below(JsonPart part, String name) {
        return part.place().isEmpty() ? name : part.place() + "." + name;
    }
}
