package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The non-empty lines of a CSV text, split at one separator. */
public final class CsvLines implements Grid {
    /** The least likely to stand inside a cell comes first. */
    static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int LONGEST_LINE = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    /** In a cell, for it to look like a row. */
    private static final int FEWEST_SEPARATORS = 2;

    private static final int MOST_LINES = 3_000_000;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*(?=[\\r\\n])");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'([-+=@].*)");

    private final String text;
    private final char separator;
    private final List<String> swallowing = new ArrayList<>();

    private CsvLines(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** One reading for each separator that the text might have. */
    static List<CsvLines> readings(String text, @Nullable Character named) {
        requireShortLines(text);
        requireFewLines(text);
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt() && SEPARATORS.contains(hint.group(1).charAt(0));
        String body = hinted ? text.substring(hint.end()) : text;
        List<Character> separators =
                named != null ? List.of(named) : hinted ? List.of(hint.group(1).charAt(0)) : SEPARATORS;
        return separators.stream()
                .map(separator -> new CsvLines(body, separator))
                .toList();
    }

    /** For a text with no header. */
    public static CsvLines of(String text) {
        return likeliest(readings(text, null));
    }

    /**
     * The first of the readings whose separator splits over half of the lines. Commas are tried last, so that decimal
     * commas are not taken for separators.
     */
    static CsvLines likeliest(List<CsvLines> readings) {
        for (CsvLines reading : readings) {
            List<Line> sample = reading.sample();
            if (2 * sample.stream().filter(line -> line.cells().size() > 1).count() > sample.size()) {
                return reading;
            }
        }
        return readings.get(readings.size() - 1);
    }

    @Override
    public Numbers usualMark() {
        return separator == ',' ? Numbers.POINT : Numbers.UNKNOWN;
    }

    @Override
    public List<Line> sample() {
        List<Line> lines = new ArrayList<>();
        parse(
                text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)),
                record -> {},
                line -> lines.add(line) && lines.size() < SAMPLE_LINES);
        return lines;
    }

    @Override
    public void forEach(Consumer<Line> action) {
        long broken = parse(text, this::checkQuotes, line -> {
            action.accept(line);
            return true;
        });
        if (broken > 0) {
            throw new InvalidInputException(
                    "row " + broken,
                    "a quotation mark is not closed, or text follows it; inside quotes, write \" as \"\"");
        }
    }

    @Override
    public List<String> notes(Collection<Integer> used) {
        List<String> notes = new ArrayList<>();
        Notes.listing(
                notes,
                "A cell in quotation marks holds lines that look like other rows, which were not read; remove any stray \" there",
                swallowing);
        return notes;
    }

    /**
     * A stray quotation mark opens a cell that runs on to the next one. An address or a remark may look the same, so it is
     * refused only where the mark stood alone in its cell, as a ditto mark does.
     */
    private void checkQuotes(CSVRecord record) {
        for (int column = 0; column < record.size(); column++) {
            String cell = record.get(column);
            if (holdsRows(cell, record.size())) {
                String place = "row " + record.getRecordNumber() + ", column " + (column + 1);
                String start = cell.lines().findFirst().orElse("").replaceFirst("^ +", "");
                if (start.isEmpty() || start.charAt(0) == separator) {
                    throw new InvalidInputException(
                            place,
                            "a lone \" opens a cell that holds the rows below it; remove such ditto marks, or write each as \"\"\"\"");
                }
                swallowing.add(place);
            }
        }
    }

    private boolean holdsRows(String cell, int width) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return false;
        }
        // Words with no digit among them pass for a row only if they have all of its cells.
        int fewest = cell.chars().anyMatch(Character::isDigit) ? Math.min(width - 1, FEWEST_SEPARATORS) : width - 1;
        return cell.chars().filter(c -> c == separator).count() >= Math.max(1, fewest)
                && !ShapeText.mentionsShape(cell.strip());
    }

    /** Returns the number of the row that does not parse, or 0. */
    private long parse(String part, Consumer<CSVRecord> check, Predicate<Line> wantsMore) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long number = 0;
        // Some Windows programs double the carriage return, which would count each row twice.
        try (CSVParser parser = CSVParser.parse(part.replace("\r\r\n", "\n"), format)) {
            for (CSVRecord record : parser) {
                number = record.getRecordNumber();
                if (record.size() > MOST_COLUMNS) {
                    throw new InvalidInputException("row " + number, "too many columns; the limit is " + MOST_COLUMNS);
                }
                check.accept(record);
                Line line =
                        new Line(number, record.stream().map(CsvLines::clean).toList());
                if (!line.filled().isEmpty() && !wantsMore.test(line)) {
                    break;
                }
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return number + 1;
        }
    }

    /** Undoes padding, and the two ways in which a cell is protected from a spreadsheet. */
    private static String clean(String cell) {
        String text = stripped(cell);
        if (text.startsWith("=") || text.startsWith("'")) {
            Matcher kept = KEPT_AS_TEXT.matcher(text);
            return kept.matches() ? Objects.requireNonNullElse(kept.group(1), kept.group(2)) : text;
        }
        return text;
    }

    static String stripped(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Empty lines count towards no other limit, yet each takes time to parse. */
    private static void requireFewLines(String text) {
        if (text.length() > MOST_LINES
                && text.lines().skip(MOST_LINES).findAny().isPresent()) {
            throw new InvalidInputException("", "more than " + MOST_LINES + " lines, empty ones included");
        }
    }

    private static void requireShortLines(String text) {
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            length = text.charAt(i) == '\n' || text.charAt(i) == '\r' ? 0 : length + 1;
            if (length > LONGEST_LINE) {
                throw new InvalidInputException(
                        "", "a line is longer than " + LONGEST_LINE + " characters; is this CSV?");
            }
        }
    }
}
