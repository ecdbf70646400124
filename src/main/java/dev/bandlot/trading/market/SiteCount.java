package dev.bandlot.trading.market;

import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many sites a request dealt with.
 *
 * @param notes each choice that was made in reading an uploaded file
 * @param changes only for an upload in the mode {@code update} or {@code replace}
 * @param understood how an uploaded file was read
 * @param awaitingContours how many of the sites need contours. If any do, the whole request waits for those.
 */
public record SiteCount(
        int count,
        @Nullable List<String> notes,
        @Nullable SiteChanges changes,
        @Nullable List<String> warnings,
        @Nullable Understanding understood,
        @Nullable Integer awaitingContours) {
    public SiteCount(
            int count, @Nullable List<String> notes, @Nullable SiteChanges changes, @Nullable List<String> warnings) {
        this(count, notes, changes, warnings, null, null);
    }

    public SiteCount(int count) {
        this(count, null, null, null);
    }

    public SiteCount withReadingOf(Imported<?> file) {
        return new SiteCount(count, file.notes(), changes, warnings, file.understood(), awaitingContours);
    }

    SiteCount awaitingContours(int sites) {
        return new SiteCount(count, notes, changes, warnings, understood, sites == 0 ? null : sites);
    }
}
