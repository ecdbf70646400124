package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.util.List;

/** Reads only a table's titles, for someone to choose columns from when the table itself is refused. */
public final class TableTitles {

    private TableTitles() {}

    /** Where no row has a title that the subject knows, they are the cells of the first. A layer has none. */
    public static List<String> of(UserFile file, TableSubject subject, Options options) {
        if (!file.format().isTable()) {
            return List.of();
        }
        Header header = GridFile.open(file, subject, new ColumnChoice(subject.specs(), options), options)
                .header();
        return header.row() > 0
                ? header.titles()
                : header.lines().sample().stream().findFirst().map(Line::cells).orElse(header.titles());
    }
}
