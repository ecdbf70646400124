package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.UserFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a table is expected to list.
 *
 * @param noun as in "site"; a workbook's sheet is likely to be named after it
 */
public record TableSubject(String noun, List<FieldSpec> headings, int mostRows) {

    /** The options that {@link Table#read} understands for this kind of file. */
    public List<String> optionsFor(FileFormat format) {
        List<String> own = switch (format) {
            case CSV -> List.of("separator", "decimal", "header");
            case XLSX -> List.of("sheet", "decimal", "header");
            case RECORDS -> List.of("decimal");
            default -> List.of();
        };
        return Stream.of(UserFile.OPTIONS, own, columnOptions())
                .flatMap(List::stream)
                .toList();
    }

    List<String> columnOptions() {
        return headings.stream()
                .flatMap(heading -> Stream.ofNullable(heading.option()))
                .toList();
    }
}
