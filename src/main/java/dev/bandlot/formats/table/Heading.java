package dev.bandlot.formats.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A field that a table may hold, and the titles that people give its column.
 *
 * @param titles patterns over a title's {@link #key}, the surest first
 */
public record Heading(String field, Content content, List<Pattern> titles) {
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    public enum Content {
        TEXT,
        /** Used only if it turns out to suit: it has no option, and of several the first is taken. */
        SPARE_TEXT,
        NUMBER,
        /** Never in the thousands, so any mark in it is a decimal mark. */
        SMALL_NUMBER
    }

    public static Heading of(String field, Content content, String... titles) {
        return new Heading(
                field, content, Arrays.stream(titles).map(Pattern::compile).toList());
    }

    /** The option that names this field's column. */
    public String option() {
        return field + "Column";
    }

    /** A title without its case, accents, spaces and punctuation. */
    public static String key(String title) {
        return NOT_IN_KEY
                .matcher(Normalizer.normalize(title, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The columns that match the surest pattern that any matches. */
    List<Integer> findIn(List<String> keys) {
        for (Pattern title : titles) {
            List<Integer> found = IntStream.range(0, keys.size())
                    .filter(column -> title.matcher(keys.get(column)).matches())
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
