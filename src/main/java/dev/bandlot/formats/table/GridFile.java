package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * CSV, a workbook or a list of records, opened as far as its header.
 *
 * @param text null unless it is CSV
 */
record GridFile(
        Header header, @Nullable String sheet, @Nullable TextFile text, List<String> notes) {
    private static final Map<String, Character> SEPARATORS =
            Map.of(",", ',', "comma", ',', ";", ';', "semicolon", ';', "\t", '\t', "tab", '\t', "|", '|', "pipe", '|');

    static GridFile open(UserFile file, TableSubject subject, ColumnChoice choice, Options options) {
        Boolean expected = options.choice("header", Map.of("true", true, "false", false));
        List<String> notes = new ArrayList<>(file.notes());
        if (file.format() == FileFormat.RECORDS) {
            return new GridFile(JsonRecords.read(file.bytes(), subject), null, null, notes);
        }
        if (file.format() == FileFormat.XLSX) {
            Header header = SheetChoice.choose(
                    Workbook.sheets(file.bytes(), options.choice("hiddenRows", Map.of("skip", true, "read", false))),
                    subject,
                    options.text("sheet"),
                    sheet -> Header.find(sheet, choice, expected),
                    notes);
            return new GridFile(header, ((Workbook.Sheet) header.lines()).name(), null, notes);
        }
        TextFile text = TextFile.decode(file.bytes(), options.parsed("encoding", TextFile::encodingNamed));
        if (text.text().isBlank()) {
            throw new InvalidInputException("", "the file is empty");
        }
        notes.addAll(text.notes());
        List<CsvLines> readings = CsvLines.readings(text.text(), options.choice("separator", SEPARATORS));
        return new GridFile(Header.find(readings, choice, expected), null, text, notes);
    }
}
