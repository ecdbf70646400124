package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.geo.GeoJson;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.Numbers;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A JSON list of plain records, as open-data portals serve one: each name is a column's title, and each record a row. */
final class JsonRecords implements Grid {
    /** Where the list stands, if it is not the whole file. */
    private static final List<String> WRAPPERS = List.of("", "result", "results", "records", "data", "items", "rows");

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Line> records = new ArrayList<>();
    private long room = Table.MOST_CELLS;

    private JsonRecords() {}

    static Header read(byte[] file, TableSubject subject) {
        JsonRecords grid = new JsonRecords();
        Consumer<JsonPart> each = grid::add;
        StrictJson.readEach(
                new ByteArrayInputStream(file),
                WRAPPERS.stream().collect(Collectors.toMap(name -> name, name -> each)),
                subject.mostRows(),
                rest -> {});
        if (grid.records.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "holds no list of records, either alone or under "
                            + String.join(", ", WRAPPERS.subList(1, WRAPPERS.size())));
        }
        return new Header(grid, 0, List.copyOf(grid.columns.keySet()), List.of());
    }

    @Override
    public List<Line> sample() {
        return records.subList(0, Math.min(records.size(), SAMPLE_LINES));
    }

    @Override
    public void forEach(Consumer<Line> action) {
        records.forEach(action);
    }

    @Override
    public Numbers usualMark() {
        return Numbers.POINT;
    }

    @Override
    public String placeOf(Line line) {
        return "record " + line.number();
    }

    private void add(JsonPart record) {
        List<String> cells = new ArrayList<>();
        GeoJson.cells(record.tree()).forEach((name, text) -> {
            int column = columns.computeIfAbsent(name, unused -> columns.size());
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, text);
        });
        room -= cells.size() + 1;
        if (room < 0 || columns.size() > Column.MOST_DESCRIBED) {
            throw new InvalidInputException(
                    record.place(),
                    "too many values; the limit is " + Table.MOST_CELLS + ", under " + Column.MOST_DESCRIBED
                            + " names");
        }
        Line line = new Line(records.size() + 1, cells);
        if (line.filled().isEmpty()) {
            record.problems().add("must be a record that holds something");
        }
        records.add(line);
    }
}
