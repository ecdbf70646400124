package dev.bandlot.formats.places;

import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.Map;

/** Latitude or longitude, with the letters of its two hemispheres. */
enum Axis {
    LAT("lat", 'N', 'S'),
    LON("lon", 'E', 'W');

    /** East in German, and west in French, Spanish, Portuguese and Italian. */
    static final char EITHER = 'O';

    private static final Map<String, Character> NAMES = Map.of("north", 'N', "south", 'S', "east", 'E', "west", 'W');

    final String word;
    final char positive;
    final char negative;

    Axis(String word, char positive, char negative) {
        this.word = word;
        this.positive = positive;
        this.negative = negative;
    }

    Axis other() {
        return this == LAT ? LON : LAT;
    }

    boolean has(char letter) {
        return letter == positive || letter == negative || (this == LON && letter == EITHER);
    }

    /** A cell or an option that holds only a hemisphere. */
    char hemisphere(String written) {
        char letter = written.equals("+") ? positive : written.equals("-") ? negative : letterOf(written);
        if (!has(letter)) {
            throw new UnreadableValue("must be " + positive + " or " + negative);
        }
        return letter;
    }

    /** The letter of a hemisphere that is spelt out in some language, or 0. */
    static char letterOf(String written) {
        String key = Title.key(written);
        if (key.length() == 1) {
            return "nsewo".contains(key) ? Character.toUpperCase(key.charAt(0)) : 0;
        }
        List<String> words = Title.of(key).words();
        return words.size() == 1 ? NAMES.getOrDefault(words.get(0), '\0') : 0;
    }
}
