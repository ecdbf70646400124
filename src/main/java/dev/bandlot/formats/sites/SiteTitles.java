package dev.bandlot.formats.sites;

import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.table.TableTitles;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the titles of a table that lists sites, or has a column of them. */
public final class SiteTitles {

    private static final TableSubject NO_COLUMNS = new TableSubject("site", List.of(), 0);

    private SiteTitles() {}

    /** It reads no row, and heeds only the options that say where in the file the table is. */
    public static List<String> read(byte[] upload, Map<String, String> options) {
        UserFile file = UserFile.open(upload, options);
        Map<String, String> heeded = new HashMap<>(options);
        heeded.keySet().retainAll(NO_COLUMNS.optionsFor(file.format()));
        return TableTitles.of(
                file, SiteHeadings.of(file.format(), SiteNeeds.ALL.get(0)), new Options(heeded, heeded.keySet()));
    }
}
