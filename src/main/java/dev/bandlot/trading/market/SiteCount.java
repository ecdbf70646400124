package dev.bandlot.trading.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many sites a request dealt with.
 *
 * @param notes each choice that was made in reading an uploaded file
 */
public record SiteCount(int count, @Nullable List<String> notes) {
    public SiteCount(int count) {
        this(count, null);
    }
}
