package dev.bandlot.formats.table;

import dev.bandlot.formats.json.NameSuggestions;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a property of a layer's features.
 *
 * @param description how a message names it
 * @param number from 1; null for a property
 */
public record Column(
        String description, Title title, @Nullable Integer number) {
    /** Further columns can still be read, but the answer does not list them. */
    static final int MOST_DESCRIBED = 2000;

    static Column at(int index, String title) {
        return new Column(
                "column " + (index + 1) + (title.isEmpty() ? "" : " (" + NameSuggestions.shortened(title) + ")"),
                Title.of(title),
                index + 1);
    }
}
