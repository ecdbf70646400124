package dev.bandlot.trading.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many sites a request dealt with.
 *
 * @param notes each choice that was made in reading an uploaded file
 * @param changes only where sites were sent over the broker's own
 */
public record SiteCount(
        int count,
        @Nullable List<String> notes,
        @Nullable SiteChanges changes,
        @Nullable List<String> warnings) {
    public SiteCount(int count) {
        this(count, null, null, null);
    }

    public SiteCount withNotes(List<String> ofReading) {
        return new SiteCount(count, ofReading, changes, warnings);
    }
}
