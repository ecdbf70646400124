package dev.bandlot.formats.upload;

import java.util.List;

/**
 * The valid items read from a file, with an account of how it was read.
 *
 * @param notes each choice that the reader made on the user's behalf, to be shown with the result
 * @param warnings those of the notes that tell of a sure mistake in the file
 * @param places where in the file each item starts, as in "row 7"
 */
public record Imported<T>(
        List<T> items, List<String> places, List<String> notes, List<String> warnings, Understanding understood) {
    public Imported {
        items = List.copyOf(items);
        places = List.copyOf(places);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
