package dev.bandlot.platform.domain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next the URL of the following part, or null at the end
 * @param warnings of filters that the list does not have
 */
public record Page<T>(
        List<T> items, @Nullable String next, @Nullable List<String> warnings) {

    /** As they are written. A record would leave out the last page's null, by which clients know the end. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("items", items);
        fields.put("next", next);
        if (warnings != null) {
            fields.put("warnings", warnings);
        }
        return fields;
    }
}
