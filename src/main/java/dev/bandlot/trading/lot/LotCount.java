package dev.bandlot.trading.lot;

import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What sending lots did, or in a dry run would do.
 *
 * @param count how many were sent
 * @param notes each choice that was made in reading an uploaded file
 * @param understood how that file was read
 */
record LotCount(
        int count,
        int added,
        int changed,
        int removed,
        @Nullable List<String> warnings,
        @Nullable List<String> notes,
        @Nullable Understanding understood) {
    LotCount withReadingOf(Imported<?> file) {
        return new LotCount(count, added, changed, removed, warnings, file.notes(), file.understood());
    }
}
