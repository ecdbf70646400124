package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.upload.UserFile;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The data rows of CSV or of a sheet, which all have the same fields, or the features of a layer, which need not.
 *
 * @param rows at least one
 * @param numbers the decimal mark that the options name or the cells prove
 * @param notes what was guessed about the file as a whole
 */
public record Table(
        TableSubject subject,
        List<Row> rows,
        Numbers numbers,
        boolean doubtfulEncoding,
        List<String> notes,
        TableSource origin) {
    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");
    /** About half the heap. */
    static final long MOST_CELLS = Runtime.getRuntime().maxMemory() / 250;

    public static Table read(UserFile file, TableSubject subject, Options options) {
        return file.format().isTable()
                ? GridReader.read(file, subject, options)
                : LayerReader.read(file, subject, options);
    }

    public boolean has(String field) {
        return origin.format().isTable()
                ? rows.get(0).has(field)
                : rows.stream().anyMatch(row -> row.has(field));
    }

    /** The column of a field that it has; in a layer, that of the first feature to have it. */
    public Column column(String field) {
        return rows.stream()
                .filter(row -> row.has(field))
                .findFirst()
                .orElseThrow()
                .column(field);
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

    static void requireRoom(int rowsSoFar, TableSubject subject, int cellsInRow, String place) {
        long most = Math.min(subject.mostRows(), MOST_CELLS / cellsInRow);
        if (rowsSoFar >= most) {
            throw new InvalidInputException(place, "too many rows; the limit is " + most);
        }
    }
}
