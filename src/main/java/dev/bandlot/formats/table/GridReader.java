package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads CSV or a sheet into a {@link Table}, keeping only the columns that were asked for. */
final class GridReader {
    private static final Map<String, Numbers> DECIMAL_MARKS =
            Map.of("point", Numbers.POINT, ".", Numbers.POINT, "comma", Numbers.COMMA, ",", Numbers.COMMA);

    private final TableSubject subject;
    private final Header header;
    private final ColumnChoice choice;
    private final @Nullable Numbers namedMark;
    private final boolean needsSystem;
    private final List<String> notes;
    private final Problems problems = new Problems();
    private final List<Column> columns = new ArrayList<>();
    private final List<String> samples = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> explanations = new ArrayList<>();
    private final Set<Numbers> shownMarks = EnumSet.noneOf(Numbers.class);
    private Map<FieldSpec, Integer> matched = Map.of();
    private List<String> units = List.of();
    private long lastDataRow;
    private String firstCellOfLastRow = "";

    private GridReader(TableSubject subject, Header header, ColumnChoice choice, Options options, List<String> notes) {
        this.subject = subject;
        this.header = header;
        this.choice = choice;
        this.namedMark = options.choice("decimal", DECIMAL_MARKS);
        this.notes = new ArrayList<>(notes);
        this.needsSystem = options.text("crs") == null;
        this.lastDataRow = header.row();
    }

    static Table read(UserFile file, TableSubject subject, Options options) {
        ColumnChoice choice = new ColumnChoice(subject.specs(), options);
        GridFile opened = GridFile.open(file, subject, choice, options);
        return new GridReader(subject, opened.header(), choice, options, opened.notes())
                .toTable(file, opened.sheet(), opened.text());
    }

    private Table toTable(UserFile file, @Nullable String sheet, @Nullable TextFile text) {
        if (header.row() > 1) {
            notes.add("The header is in row " + header.row() + "; the rows above it were skipped.");
        }
        chooseColumns();
        header.lines().forEach(this::add);
        if (rows.isEmpty()) {
            problems.add("there are no rows below the header");
        }
        problems.throwIfAny();
        Numbers numbers = namedMark != null ? namedMark : decimalMark();
        if (TotalsRowDetector.closes(rows, firstCellOfLastRow, numbers)) {
            notes.add("The totals in " + rows.remove(rows.size() - 1).place() + " were skipped.");
        }
        notes.addAll(header.lines().notes(matched.values()));
        Notes.listing(notes, "Footnotes and subheadings were skipped", remarks);
        Notes.listing(
                notes,
                "Text outside the table names a unit, a datum or a hemisphere, which only a title or an option can set",
                explanations);
        ReferenceSystem system = needsSystem ? ReferenceSystem.besides(file) : null;
        Map<Column, String> seen = new LinkedHashMap<>();
        IntStream.range(0, columns.size()).forEach(column -> seen.put(columns.get(column), samples.get(column)));
        TableSource origin = new TableSource(
                file.format(),
                file.name(),
                sheet,
                text == null ? null : text.encoding(),
                header.row() == 0 ? null : header.row(),
                system,
                seen,
                List.of(),
                header.lines().shownCurrencies());
        return new Table(subject, rows, numbers, text != null && text.doubtful(), notes, origin);
    }

    private void chooseColumns() {
        List<String> titles = SpanningRow.merged(header);
        List<Line> below = header.sample();
        List<Integer> numeric = match(titles, List.of(), new Problems()).entrySet().stream()
                .filter(column -> column.getKey().content() != FieldSpec.Content.TEXT)
                .map(Map.Entry::getValue)
                .toList();
        if (!below.isEmpty() && UnitsRow.is(below.get(0), header, numeric)) {
            units = below.get(0).cells();
            lastDataRow = below.get(0).number();
            titles = UnitsRow.merged(titles, below.get(0));
            notes.add("Row " + lastDataRow + " was read as the units of the columns.");
        }
        matched = match(
                titles,
                below.stream()
                        .filter(line -> !isHeader(line) && !FootnoteDetector.is(line, true))
                        .toList(),
                problems.at(header.place()));
        problems.throwIfAny();
        if (matched.isEmpty()) {
            // A broken quote above the header would hide it, and is the more useful thing to report.
            header.lines().forEach(line -> {});
            throw new InvalidInputException(
                    "",
                    "no header row with known column titles was found; add one, or give each column's title or number with options such as "
                            + String.join(", ", subject.columnOptions().subList(0, 4)));
        }
        titles.forEach(this::addColumn);
        widenTo(Collections.max(matched.values()) + 1);
    }

    private Map<FieldSpec, Integer> match(List<String> titles, List<Line> data, Problems place) {
        List<String> firstValues = IntStream.range(0, data.isEmpty() ? 0 : titles.size())
                .mapToObj(column -> data.stream()
                        .map(line -> line.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse(""))
                .toList();
        return choice.match(
                titles.stream().map(Title::of).toList(),
                firstValues,
                option -> place.add(choice.noSuchColumn(option)),
                place);
    }

    /** The header comes again wherever two files were joined. */
    private boolean isHeader(Line line) {
        return line.number() <= header.row()
                || line.cells().equals(header.titles())
                || line.cells().equals(units);
    }

    private void add(Line line) {
        String place = header.lines().placeOf(line);
        if (line.number() < header.row() && explainsNumbers(withoutTitles(line))) {
            explanations.add(place);
        }
        if (isHeader(line)) {
            return;
        }
        if (isFootnote(line) && matched.keySet().stream().anyMatch(FieldSpec::essential)) {
            remarks.add(place);
            if (explainsNumbers(line)) {
                explanations.add(place);
            }
            return;
        }
        lastDataRow = line.number();
        Table.requireRoom(rows.size(), subject, matched.size(), place);
        if (header.isOverrunBy(line) && line.cells().size() > units.size()) {
            problems.add(
                    place,
                    "has " + line.cells().size() + " cells, but the header has "
                            + header.titles().size() + "; put quotes around a cell that holds the separator");
        }
        widenTo(Math.min(line.cells().size(), Column.MOST_DESCRIBED));
        for (int column = 0; column < Math.min(samples.size(), line.cells().size()); column++) {
            if (samples.get(column).isEmpty()) {
                samples.set(column, line.cell(column));
            }
        }
        Map<String, Row.Cell> cells = new HashMap<>();
        matched.forEach((spec, column) -> {
            boolean unsaid = spec.content() == FieldSpec.Content.AMOUNT
                    && line.inherited().get(column);
            cells.put(spec.field(), new Row.Cell(columns.get(column), unsaid ? "" : line.cell(column)));
            if (spec.content() != FieldSpec.Content.TEXT && !line.typed().get(column)) {
                shownMarks.add(Numbers.shownBy(line.cell(column), spec.content() == FieldSpec.Content.SMALL_NUMBER));
            }
        });
        rows.add(new Row(place, Map.copyOf(cells), null));
        firstCellOfLastRow = line.filled().get(0);
    }

    private boolean explainsNumbers(Line line) {
        return LikelyColumns.explainsNumbers(line)
                || (matched.keySet().stream().anyMatch(spec -> spec.content() == FieldSpec.Content.AMOUNT)
                        && line.filled().stream().anyMatch(MoneyTitle::explainsAmounts));
    }

    /** In a list of names in one column, every row is a name with nothing beside it. */
    private boolean isFootnote(Line line) {
        boolean namesOnly = header.filled() == 1
                && matched.keySet().stream().noneMatch(spec -> spec.field().equals("geometry"));
        return namesOnly
                ? FootnoteDetector.isLabelled(line)
                : FootnoteDetector.is(line, line.number() > lastDataRow + 1);
    }

    /** A title that is merged over two rows stands above the header too. */
    private Line withoutTitles(Line line) {
        Set<String> titles = Set.copyOf(header.titles());
        return new Line(
                line.number(),
                line.cells().stream().filter(cell -> !titles.contains(cell)).toList());
    }

    private void widenTo(int width) {
        while (columns.size() < width) {
            addColumn("");
        }
    }

    private void addColumn(String title) {
        columns.add(Column.at(columns.size(), title));
        samples.add("");
    }

    private Numbers decimalMark() {
        shownMarks.remove(Numbers.UNKNOWN);
        if (shownMarks.isEmpty()) {
            return header.lines().usualMark();
        }
        return shownMarks.size() == 1 ? shownMarks.iterator().next() : Numbers.UNKNOWN;
    }
}
