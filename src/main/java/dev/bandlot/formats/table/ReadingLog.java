package dev.bandlot.formats.table;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Understanding;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A record of how a table was read: the column and unit of each field, and every guess. It becomes the
 * {@link Understanding} and the notes of the response.
 */
public final class ReadingLog {
    private static final Pattern REMEDY_OPTION = Pattern.compile("\\b(\\w+Column|crs|amounts)\\b");

    private final Table table;
    private final List<String> notes;
    private final Map<String, ErrorCode> codes = new LinkedHashMap<>();
    private final Map<String, String> columnOptions = new HashMap<>();
    private final Set<Understanding.FieldSource> fields = new LinkedHashSet<>();
    private final Extent extent = new Extent();
    private final DoubleSummaryStatistics ranges = new DoubleSummaryStatistics();
    private @Nullable String system;

    public ReadingLog(Table table) {
        this.table = table;
        this.notes = new ArrayList<>(table.notes());
        table.subject().specs().stream()
                .filter(spec -> spec.option() != null)
                .forEach(spec -> columnOptions.put(spec.field(), Objects.requireNonNull(spec.option())));
    }

    public Table table() {
        return table;
    }

    /** The notes so far, as a list that callers may add to. */
    public List<String> notes() {
        return notes;
    }

    /** Adds a note that names an option, with its code from {@link NoteCodes}. */
    public void advise(ErrorCode code, String note) {
        notes.add(note);
        codes.put(note, code);
    }

    /** The same for a note that ends with the things, unless there are none. */
    public void advise(ErrorCode code, String start, List<String> things) {
        if (!things.isEmpty()) {
            advise(code.with("list", Notes.some(things)), start + ": " + Notes.some(things) + ".");
        }
    }

    /** Records that the field was read from its column, if it has one. */
    public void took(Row row, String field) {
        took(row, field, null, false, null);
    }

    public void took(Row row, String field, @Nullable String unit, boolean unitAssumed, @Nullable String unitOption) {
        if (row.has(field)) {
            took(row.column(field), field, unit, unitAssumed, unitOption);
        }
    }

    public void took(
            Column column, String field, @Nullable String unit, boolean unitAssumed, @Nullable String unitOption) {
        String title = column.title().text();
        fields.add(new Understanding.FieldSource(
                field,
                title.isEmpty() ? null : title,
                column.number(),
                unit,
                unitAssumed,
                columnOptions.get(field),
                unitOption));
    }

    /** Records that some value of the field came from no column, but from that option or from a feature's shape. */
    public void tookWithoutColumn(String field, @Nullable String unit, @Nullable String option) {
        fields.add(new Understanding.FieldSource(field, null, null, unit, false, option, null));
    }

    public void tookSystem(String name) {
        system = name;
    }

    public void covers(double x, double y) {
        extent.add(x, y);
    }

    public void reaches(double meters) {
        ranges.accept(meters);
    }

    /** The columns that hold something, look like one of these kinds, and have not been used so far. */
    public List<Understanding.UnreadColumn> unread(Set<String> kinds) {
        Set<Object> used = new HashSet<>();
        fields.forEach(field ->
                used.add(field.columnNumber() != null ? field.columnNumber() : Objects.toString(field.column(), "")));
        List<Understanding.UnreadColumn> unread = new ArrayList<>();
        table.origin().columns().forEach((column, sample) -> {
            String kind = sample.isEmpty() ? "" : LikelyColumns.kindOf(column.title(), sample);
            if (kinds.contains(kind)
                    && !used.contains(
                            column.number() != null
                                    ? column.number()
                                    : column.title().text())) {
                unread.add(new Understanding.UnreadColumn(column.title().text(), column.number(), kind));
            }
        });
        return unread;
    }

    public static String describe(Understanding.UnreadColumn column) {
        return column.column().isEmpty() ? "column " + column.columnNumber() : Notes.quoted(column.column());
    }

    /** @param remedies for each kind of column that matters here, the options that would have it read */
    public <T> Imported<T> finish(List<T> items, List<String> places, Map<String, String> remedies) {
        List<Understanding.UnreadColumn> unread = unread(remedies.keySet());
        new TreeMap<>(remedies).forEach((kind, remedy) -> {
            List<String> names = unread.stream()
                    .filter(column -> column.looksLike().equals(kind))
                    .map(ReadingLog::describe)
                    .toList();
            if (!names.isEmpty()) {
                advise(
                        NoteCodes.of("columns-unread", optionsNamedIn(remedy))
                                .with("looksLike", kind)
                                .with("list", Notes.some(names)),
                        "Not read, although " + (names.size() == 1 ? "it looks" : "they look") + " like part of a "
                                + kind + ": " + Notes.some(names) + ". " + remedy);
            }
        });
        TableSource origin = table.origin();
        List<String> warnings = new ArrayList<>();
        Notes.listing(
                warnings,
                "These were not read, since they must stand in each feature's \"properties\"",
                origin.misplaced().stream().map(Notes::quoted).toList());
        notes.addAll(warnings);
        boolean ranged = ranges.getCount() > 0;
        return new Imported<>(
                items,
                places,
                notes.stream().distinct().toList(),
                warnings,
                new Understanding(
                        origin.format().label(),
                        origin.file(),
                        origin.sheet(),
                        origin.encoding() == null ? null : origin.encoding().name(),
                        origin.headerRow(),
                        system,
                        origin.columns().keySet().stream()
                                .map(column -> column.title().text())
                                .toList(),
                        List.copyOf(fields),
                        unread,
                        extent.box(!Extent.PLANE.equals(system)),
                        ranged ? ranges.getMin() : null,
                        ranged ? ranges.getMax() : null,
                        codes.isEmpty()
                                ? null
                                : codes.entrySet().stream()
                                        .map(note -> new Problem("", note.getKey(), note.getValue()))
                                        .toList()));
    }

    private static String[] optionsNamedIn(String remedy) {
        return REMEDY_OPTION.matcher(remedy).results().map(MatchResult::group).toArray(String[]::new);
    }
}
