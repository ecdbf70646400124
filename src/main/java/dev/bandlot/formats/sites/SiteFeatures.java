package dev.bandlot.formats.sites;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.Spelling;
import dev.bandlot.formats.table.ColumnChoice;
import dev.bandlot.formats.table.Heading;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.GeoJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads GeoJSON as rows: a Point is a transmitter, a LineString of two points a link, and properties are columns. */
final class SiteFeatures {
    private final ColumnChoice columns;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable List<String> lastNames;
    private Map<Heading, Integer> lastMatch = Map.of();

    private SiteFeatures(ColumnChoice columns) {
        this.columns = columns;
    }

    static Table read(byte[] file, ColumnChoice columns) {
        SiteFeatures features = new SiteFeatures(columns);
        GeoJson.forEachFeature(file, Limits.SITES, features::add);
        return Table.ofJson(features.rows, List.of());
    }

    private void add(JsonPart part) {
        JsonNode feature = part.tree();
        Problems problems = part.problems();
        Map<String, Row.Cell> cells = new HashMap<>();
        JsonNode properties = feature.path("properties");
        List<String> names = List.copyOf(properties.propertyNames());
        // Features nearly always have the same properties as the one before.
        if (!names.equals(lastNames)) {
            lastNames = names;
            lastMatch = columns.match(names, problems.at("properties"));
        }
        lastMatch.forEach((heading, column) -> {
            if (column < names.size()) {
                String name = names.get(column);
                cells.put(
                        heading.field(),
                        new Row.Cell(
                                "properties." + Spelling.shortened(name),
                                name,
                                GeoJson.cellText(properties.path(name))));
            }
        });
        if (feature.hasNonNull("id")) {
            cells.putIfAbsent("id", new Row.Cell("id", "id", GeoJson.cellText(feature.path("id"))));
        }
        addGeometry(feature.path("geometry"), cells, problems.at("geometry"));
        rows.add(new Row(part.place(), Map.copyOf(cells)));
    }

    private static void addGeometry(JsonNode geometry, Map<String, Row.Cell> cells, Problems problems) {
        String type = GeoJson.typeOf(geometry);
        JsonNode coordinates = geometry.path("coordinates");
        // GIS programs often save single shapes as multi-shapes of one.
        if (type.startsWith("Multi") && coordinates.size() == 1) {
            type = type.substring("Multi".length());
            coordinates = coordinates.path(0);
        }
        if (type.equals("Point")) {
            addPosition("position", coordinates, cells, problems);
        } else if (type.equals("LineString") && coordinates.size() == 2) {
            addPosition("sender", coordinates.path(0), cells, problems);
            addPosition("receiver", coordinates.path(1), cells, problems);
        } else if (!geometry.isNull()) {
            problems.add("must be a Point, or for a link a LineString from the sender straight to the receiver");
        }
    }

    private static void addPosition(String role, JsonNode coordinates, Map<String, Row.Cell> cells, Problems problems) {
        Position.Geographic place = GeoJson.position(coordinates, problems.at("coordinates"));
        if (place != null) {
            cells.put(
                    PositionColumns.field(role, "lon"),
                    new Row.Cell("longitude (the first coordinate)", "", Double.toString(place.lon())));
            cells.put(
                    PositionColumns.field(role, "lat"),
                    new Row.Cell("latitude (the second coordinate)", "", Double.toString(place.lat())));
        }
    }
}
