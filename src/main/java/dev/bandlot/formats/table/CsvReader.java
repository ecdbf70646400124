package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one CSV file into a {@link Table}, keeping only the columns that were asked for. */
final class CsvReader {
    static final List<String> OPTIONS = List.of("encoding", "separator", "decimal", "header");

    private static final Map<String, Character> SEPARATORS =
            Map.of(",", ',', "comma", ',', ";", ';', "semicolon", ';', "\t", '\t', "tab", '\t', "|", '|', "pipe", '|');
    private static final Map<String, Numbers> DECIMAL_MARKS =
            Map.of("point", Numbers.POINT, ".", Numbers.POINT, "comma", Numbers.COMMA, ",", Numbers.COMMA);

    /** About half the heap. */
    private static final long MOST_CELLS = Runtime.getRuntime().maxMemory() / 250;

    private final TextFile file;
    private final Header header;
    private final @Nullable Numbers namedMark;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Problems problems = new Problems();
    private String firstCellOfLastRow = "";

    private record Column(Heading heading, int index, String description, String title) {}

    CsvReader(byte[] upload, List<Heading> headings, Options options) {
        namedMark = options.choice("decimal", DECIMAL_MARKS);
        file = TextFile.decode(upload, options.parsed("encoding", TextFile::encodingNamed));
        if (file.text().isBlank()) {
            throw new InvalidInputException("", "the file is empty");
        }
        ColumnChoice matcher = new ColumnChoice(headings, options);
        header = Header.find(
                CsvLines.readings(file.text(), options.choice("separator", SEPARATORS)),
                matcher,
                options.choice("header", Map.of("true", true, "false", false)));
        List<String> titles = header.titles();
        matcher.match(titles, problems.at(header.place()))
                .forEach((heading, index) -> columns.add(new Column(
                        heading,
                        index,
                        ColumnChoice.describe(index, titles),
                        index < titles.size() ? titles.get(index) : "")));
        problems.throwIfAny();
        if (columns.isEmpty()) {
            // A broken quote above the header would hide it, and is the more useful thing to report.
            header.lines().forEach(line -> {});
            throw new InvalidInputException(
                    "",
                    "no header row with known column titles was found; add one, or give each column's title or number with options such as "
                            + String.join(
                                    ", ", ColumnChoice.optionsFor(headings).subList(0, 3)));
        }
    }

    Table read(int mostRowsOfKind) {
        long mostRows = Math.min(mostRowsOfKind, MOST_CELLS / columns.size());
        header.lines().forEach(line -> {
            // The header comes again wherever two files were joined.
            if (line.number() > header.row() && !line.cells().equals(header.titles())) {
                if (rows.size() == mostRows) {
                    throw new InvalidInputException("row " + line.number(), "too many rows; the limit is " + mostRows);
                }
                add(line);
            }
        });
        if (rows.isEmpty()) {
            problems.add("there are no rows below the header");
        }
        problems.throwIfAny();
        Numbers numbers = namedMark != null ? namedMark : decimalMark();
        List<String> notes = new ArrayList<>();
        if (file.guessed()) {
            notes.add("The file was read as " + file.encoding().name() + "; the option encoding overrides that.");
        }
        if (header.row() > 1) {
            notes.add("The header is in row " + header.row() + "; the rows above it were skipped.");
        }
        if (Totals.closes(rows, firstCellOfLastRow, numbers)) {
            notes.add("The totals in " + rows.remove(rows.size() - 1).place() + " were skipped.");
        }
        return new Table(rows, numbers, file.doubtful(), notes);
    }

    private void add(CsvLines.Line line) {
        String place = "row " + line.number();
        List<String> texts = line.cells();
        if (header.isOverrunBy(line)) {
            problems.add(
                    place,
                    "has " + texts.size() + " cells, but the header has "
                            + header.titles().size() + "; put quotes around a cell that holds the separator");
        }
        Map<String, Row.Cell> cells = new HashMap<>();
        for (Column column : columns) {
            String text = column.index() < texts.size() ? texts.get(column.index()) : "";
            cells.put(column.heading().field(), new Row.Cell(column.description(), column.title(), text));
        }
        rows.add(new Row(place, Map.copyOf(cells)));
        firstCellOfLastRow =
                texts.stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    private Numbers decimalMark() {
        Set<Numbers> shown = EnumSet.noneOf(Numbers.class);
        for (Column column : columns) {
            Heading heading = column.heading();
            boolean small = heading.content() == Heading.Content.SMALL_NUMBER;
            if (small || heading.content() == Heading.Content.NUMBER) {
                rows.forEach(row -> shown.add(Numbers.shownBy(row.text(heading.field()), small)));
            }
        }
        shown.remove(Numbers.UNKNOWN);
        if (shown.isEmpty()) {
            return header.lines().separator() == ',' ? Numbers.POINT : Numbers.UNKNOWN;
        }
        return shown.size() == 1 ? shown.iterator().next() : Numbers.UNKNOWN;
    }
}
