package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The data rows of a CSV file.
 *
 * @param numbers the decimal mark that the options name or the cells prove
 * @param notes what was guessed about the file as a whole
 */
public record Table(List<Row> rows, Numbers numbers, boolean doubtfulEncoding, List<String> notes) {
    private static final List<String> OPTIONS = List.of("encoding", "separator", "decimal", "header");
    private static final Map<String, Character> SEPARATORS =
            Map.of(",", ',', "comma", ',', ";", ';', "semicolon", ';', "\t", '\t', "tab", '\t', "|", '|', "pipe", '|');

    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    /** Rows taken from JSON, which need not all have the same fields. */
    public static Table ofJson(List<Row> rows, List<String> notes) {
        return new Table(rows, Numbers.POINT, false, notes);
    }

    /** A cell as a name that will be kept, unless saving or reading the file may have changed it. */
    public String name(String cell) {
        if (doubtfulEncoding && cell.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
            throw new UnreadableValue("the file's encoding is unclear; save it as UTF-8, or set the option encoding");
        }
        if (SHORTENED_NUMBER.matcher(cell).matches()) {
            throw new UnreadableValue(
                    "looks like a long number that a spreadsheet has shortened; format the column as text");
        }
        return cell;
    }

    /** The options that {@link #read} understands with these headings. */
    public static List<String> optionsFor(List<Heading> headings) {
        return Stream.concat(OPTIONS.stream(), Columns.optionsFor(headings).stream())
                .toList();
    }

    /** A table has at least one row, and every row has the same fields. */
    public static Table read(byte[] upload, List<Heading> headings, Options options, int mostRows) {
        TextFile file = TextFile.decode(upload, options.parsed("encoding", TextFile::encodingNamed));
        if (file.text().isBlank()) {
            throw new InvalidInputException("", "the file is empty");
        }
        Columns columns = new Columns(headings, options);
        Header header = Header.find(
                CsvLines.readings(file.text(), options.choice("separator", SEPARATORS)),
                columns,
                options.choice("header", Map.of("true", true, "false", false)));
        Problems problems = new Problems();
        Map<Heading, Integer> found = columns.match(header.titles(), problems.at(header.place()));
        problems.throwIfAny();
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "no header row with known column titles was found; add one, or give each column's title or number with options such as "
                            + String.join(", ", Columns.optionsFor(headings).subList(0, 3)));
        }
        List<Row> rows = readRows(header, found, mostRows);
        Numbers named = options.choice(
                "decimal",
                Map.of("point", Numbers.POINT, ".", Numbers.POINT, "comma", Numbers.COMMA, ",", Numbers.COMMA));
        List<String> notes = new ArrayList<>();
        if (file.guessed()) {
            notes.add("The file is not Unicode and was read as "
                    + file.encoding().name() + "; the option encoding overrides that.");
        }
        return new Table(
                rows, named != null ? named : decimalMark(rows, found.keySet(), header), file.doubtful(), notes);
    }

    private static List<Row> readRows(Header header, Map<Heading, Integer> columns, int mostRows) {
        Map<String, Row.Cell> blanks = new HashMap<>();
        columns.forEach((heading, column) -> {
            String title = column < header.titles().size() ? header.titles().get(column) : "";
            blanks.put(heading.field(), new Row.Cell(Columns.describe(column, header.titles()), title, ""));
        });
        Problems problems = new Problems();
        List<Row> rows = new ArrayList<>();
        header.lines().forEach(line -> {
            // The header comes again wherever two files were joined.
            if (line.number() <= header.row() || line.cells().equals(header.titles())) {
                return;
            }
            String place = "row " + line.number();
            if (rows.size() == mostRows) {
                throw new InvalidInputException(place, "too many rows; the limit is " + mostRows);
            }
            if (header.isOverrunBy(line)) {
                problems.add(
                        place,
                        "has " + line.cells().size() + " cells, but the header has "
                                + header.titles().size() + "; put quotes around a cell that holds the separator");
            }
            Map<String, Row.Cell> cells = new HashMap<>(blanks);
            columns.forEach((heading, column) -> {
                if (column < line.cells().size()) {
                    cells.computeIfPresent(
                            heading.field(),
                            (field, blank) -> new Row.Cell(
                                    blank.column(), blank.title(), line.cells().get(column)));
                }
            });
            rows.add(new Row(place, Map.copyOf(cells)));
        });
        if (rows.isEmpty()) {
            problems.add("there are no rows below the header");
        }
        problems.throwIfAny();
        return rows;
    }

    private static Numbers decimalMark(List<Row> rows, Set<Heading> headings, Header header) {
        Set<Numbers> shown = EnumSet.noneOf(Numbers.class);
        for (Heading heading : headings) {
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
