package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.UserFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kind of thing that a table lists (sites, bids or zones), with the fields to look for and the limit on its rows.
 *
 * @param noun as in "site"; a workbook's sheet is likely to be named after it
 */
public record TableSubject(String noun, List<FieldSpec> specs, int mostRows) {

    /** The options that {@link Table#read} understands for this kind of file. */
    public List<String> optionsFor(FileFormat format) {
        List<String> own = switch (format) {
            case CSV -> List.of("separator", "decimal", "header");
            case XLSX -> List.of("sheet", "hiddenRows", "decimal", "header");
            case RECORDS -> List.of("decimal");
            default -> List.of();
        };
        return Stream.of(UserFile.OPTIONS, own, columnOptions())
                .flatMap(List::stream)
                .toList();
    }

    List<String> columnOptions() {
        return specs.stream().flatMap(spec -> Stream.ofNullable(spec.option())).toList();
    }
}
