package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The data rows of a CSV file, or the features of a layer.
 *
 * @param numbers the decimal mark that the options name or the cells prove
 * @param notes what was guessed about the file as a whole
 */
public record Table(List<Row> rows, Numbers numbers, boolean doubtfulEncoding, List<String> notes) {
    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    /** The options that {@link #ofCsv} understands with these headings. */
    public static List<String> optionsFor(List<Heading> headings) {
        return Stream.concat(CsvReader.OPTIONS.stream(), ColumnChoice.optionsFor(headings).stream())
                .toList();
    }

    /** It has at least one row, and every row has the same fields. */
    public static Table ofCsv(byte[] upload, List<Heading> headings, Options options, int mostRows) {
        return new CsvReader(upload, headings, options).read(mostRows);
    }

    /** Rows taken from JSON, which need not all have the same fields. */
    public static Table ofJson(List<Row> rows, List<String> notes) {
        return new Table(rows, Numbers.POINT, false, notes);
    }

    /** A cell as a name that will be kept, unless saving or reading the file may have changed it. */
    public String name(String cell) {
        if (cell.indexOf(TextFile.UNREADABLE) >= 0
                || (doubtfulEncoding && cell.chars().anyMatch(c -> c > Byte.MAX_VALUE))) {
            throw new UnreadableValue("the file's encoding is unclear; save it as UTF-8, or set the option encoding");
        }
        if (SHORTENED_NUMBER.matcher(cell).matches()) {
            throw new UnreadableValue(
                    "looks like a long number that a spreadsheet has shortened; format the column as text");
        }
        return cell;
    }
}
