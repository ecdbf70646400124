package dev.bandlot.formats.upload;

import dev.bandlot.formats.json.NameSuggestions;
import java.util.List;

/** Wording that the readers' notes share. */
public final class Notes {
    private static final int MOST_LISTED = 12;

    private Notes() {}

    /** The first few, and how many more there are. */
    public static String some(List<String> things) {
        if (things.equals(List.of(""))) {
            // A file that is one feature or one record has no places.
            return "the file's only record";
        }
        return things.size() <= MOST_LISTED
                ? String.join(", ", things)
                : String.join(", ", things.subList(0, MOST_LISTED)) + " and " + (things.size() - MOST_LISTED) + " more";
    }

    public static String quoted(String usersText) {
        return "'" + NameSuggestions.shortened(usersText) + "'";
    }

    /** Adds a note that ends with the things, unless there are none. */
    public static void listing(List<String> notes, String start, List<String> things) {
        if (!things.isEmpty()) {
            notes.add(start + ": " + some(things) + ".");
        }
    }
}
