package dev.bandlot.formats.places;

import dev.bandlot.formats.table.Title;
import java.util.Locale;

/** The three positions that a site can have. */
public enum PlaceRole {
    POSITION,
    SENDER,
    RECEIVER;

    /** Its name in JSON. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The field for one of its columns, as {@code senderLat}. */
    public String field(String part) {
        return this == POSITION ? part : label() + Character.toUpperCase(part.charAt(0)) + part.substring(1);
    }

    static PlaceRole of(Title title) {
        return title.has("sender") ? SENDER : title.has("receiver") ? RECEIVER : POSITION;
    }
}
