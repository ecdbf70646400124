package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.Feature;
import dev.bandlot.formats.geo.Layer;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON, KML or a shapefile into a {@link Table}: each feature is a row, and its properties are the columns. */
final class LayerReader {
    private static final Set<String> LABELS = Set.of("id", "name");
    private static final Pattern POINT_IN_NUMBER = Pattern.compile("\\d\\.\\d");
    private static final Column OWN_ID = new Column("id", Title.of("id"), null);

    private final TableSubject subject;
    private final ColumnChoice choice;
    private final FileFormat format;
    private final Problems problems = new Problems();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, String> samples = new HashMap<>();
    /** The options that name a property which no feature has had so far. */
    private final Set<String> unmet;

    private @Nullable List<String> lastNames;
    private List<Column> lastColumns = List.of();
    private Map<FieldSpec, Integer> lastMatch = Map.of();

    private boolean seenDecimalComma;
    private boolean seenPoint;

    private LayerReader(FileFormat format, TableSubject subject, Options options) {
        this.subject = subject;
        this.choice = new ColumnChoice(subject.specs(), options);
        this.format = format;
        this.unmet = new LinkedHashSet<>(subject.columnOptions());
    }

    static Table read(UserFile file, TableSubject subject, Options options) {
        LayerReader reader = new LayerReader(file.format(), subject, options);
        Layer layer = Layer.read(file, options, subject.mostRows(), reader::add);
        if (reader.rows.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "the file holds no " + subject.noun() + "s"
                            + (layer.notes().isEmpty() ? "" : ". " + String.join(" ", layer.notes())));
        }
        reader.unmet.forEach(option -> reader.problems.add(reader.choice.noSuchColumn(option)));
        reader.problems.throwIfAny();
        Map<Column, String> seen = new LinkedHashMap<>();
        reader.columns.forEach((name, column) -> seen.put(column, reader.samples.getOrDefault(name, "")));
        return new Table(
                subject,
                reader.rows,
                reader.decimalMark(),
                layer.doubtfulEncoding(),
                Stream.concat(file.notes().stream(), layer.notes().stream()).toList(),
                new TableSource(
                        file.format(),
                        file.name(),
                        null,
                        layer.encoding(),
                        null,
                        layer.system(),
                        seen,
                        layer.foreignMembers().stream()
                                .filter(reader::namesATerm)
                                .toList(),
                        Map.of()));
    }

    /** Numbers that are kept as text have the marks of whoever typed them. */
    private Numbers decimalMark() {
        return !seenDecimalComma ? Numbers.POINT : seenPoint ? Numbers.UNKNOWN : Numbers.COMMA;
    }

    /** Files often give a collection or a feature a title of its own, which binds nothing. */
    private boolean namesATerm(String member) {
        return choice.titledIn(List.of(member)).stream().anyMatch(spec -> !LABELS.contains(spec.field()));
    }

    private void add(Feature feature) {
        List<String> names = List.copyOf(feature.properties().keySet());
        List<String> values = List.copyOf(feature.properties().values());
        // Features nearly always have the same properties as the one before.
        if (!names.equals(lastNames)) {
            lastNames = names;
            lastColumns = names.stream().map(this::column).toList();
            Set<String> absent = new HashSet<>();
            lastMatch = choice.match(
                    lastColumns.stream().map(Column::title).toList(),
                    values,
                    absent::add,
                    problems.at(feature.place()));
            unmet.retainAll(absent);
        }
        feature.properties().forEach((name, value) -> {
            if (!value.isEmpty() && columns.containsKey(name)) {
                samples.putIfAbsent(name, value);
            }
        });
        Table.requireRoom(rows.size(), subject, lastMatch.size() + 2, feature.place());
        Map<String, Row.Cell> cells = new HashMap<>();
        lastMatch.forEach((spec, column) -> {
            if (column < names.size()) {
                cells.put(spec.field(), new Row.Cell(lastColumns.get(column), values.get(column)));
                if (spec.content() == FieldSpec.Content.NUMBER) {
                    seenDecimalComma |= Numbers.shownBy(values.get(column), false) == Numbers.COMMA;
                    seenPoint |= POINT_IN_NUMBER.matcher(values.get(column)).find();
                }
            }
        });
        if (!feature.id().isEmpty()) {
            cells.putIfAbsent("id", new Row.Cell(OWN_ID, feature.id()));
        }
        Geometry shape = feature.shape();
        rows.add(new Row(feature.place(), Map.copyOf(cells), shape == null || shape.isEmpty() ? null : shape));
    }

    private Column column(String name) {
        Column known = columns.get(name);
        Column column = known != null
                ? known
                : new Column(
                        (format == FileFormat.GEOJSON ? "properties." : "") + NameSuggestions.shortened(name),
                        format == FileFormat.SHAPEFILE ? Title.ofField(name) : Title.of(name),
                        null);
        if (columns.size() < Column.MOST_DESCRIBED) {
            columns.put(name, column);
        }
        return column;
    }
}
