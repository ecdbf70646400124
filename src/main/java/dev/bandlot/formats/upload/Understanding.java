package dev.bandlot.formats.upload;

import dev.bandlot.auction.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read, for its sender to check and to correct by options.
 *
 * @param format as the option of that name has it; likewise {@code file}, {@code sheet} and {@code encoding}
 * @param crs the system that positions were converted from, or {@code plane} for x and y in no system
 * @param columns every title or property in the file, in its order
 * @param unread columns that look like part of a position, a range, a power or a unit, and were not used
 * @param boundingBox round the positions, before any range widens them
 * @param noteDetails the notes that advise an option, again, each with its code
 */
public record Understanding(
        String format,
        @Nullable String file,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Long headerRow,
        @Nullable String crs,
        List<String> columns,
        List<FieldSource> fields,
        List<UnreadColumn> unread,
        @Nullable BoundingBox boundingBox,
        @Nullable Double leastRangeMeters,
        @Nullable Double greatestRangeMeters,
        @Nullable List<Problem> noteDetails) {

    /**
     * Where a field's values came from. A field is listed once for each column and unit that it was read in.
     *
     * @param column its title; absent for a column that has none, and for what no column gave
     * @param columnNumber from 1, in a table
     * @param unitAssumed whether nothing in the file or the options named the unit
     * @param option the option that names another column, or with no column the one that gave the value
     * @param unitOption the option that names another unit
     */
    public record FieldSource(
            String field,
            @Nullable String column,
            @Nullable Integer columnNumber,
            @Nullable String unit,
            boolean unitAssumed,
            @Nullable String option,
            @Nullable String unitOption) {}

    /** @param looksLike {@code position}, {@code range}, {@code power}, {@code unit}, for transmitters {@code height} or {@code direction}, for zones {@code frequency},
     *     for zones and licences {@code period}, for lots {@code price}, or for bids and licences {@code channel list} */
    public record UnreadColumn(String column, @Nullable Integer columnNumber, String looksLike) {}

    /** In degrees on WGS84, or in metres on a plane. Across the antimeridian, west is the greater. */
    public record BoundingBox(double west, double south, double east, double north) {}
}
