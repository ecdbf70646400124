package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Suggests the intended name for a misspelt one, by edit distance, and makes a user's text safe to quote in a message.
 */
public final class NameSuggestions {
    private static final int LONGEST_SHOWN = 60;

    private NameSuggestions() {}

    /** The choice of that name, or null after reporting that there is none. */
    static <T> @Nullable T choose(String name, Map<String, T> choices, Problems problems) {
        T choice = choices.get(name);
        if (choice == null) {
            problems.add("unknown value '" + shortened(name) + "'" + hint(name, new TreeSet<>(choices.keySet())));
        }
        return choice;
    }

    /** The end of a message: the nearest known name, or all of them when none is near. */
    public static String hint(String name, Collection<String> known) {
        String typed = shortened(name).toLowerCase(Locale.ROOT);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String meant = candidate.toLowerCase(Locale.ROOT);
            int edits = edits(typed, meant);
            boolean sharesStart = Math.min(typed.length(), meant.length()) >= 3
                    && (meant.startsWith(typed) || typed.startsWith(meant));
            if (edits < least && (sharesStart || edits <= (meant.length() + 1) / 3)) {
                least = edits;
                nearest = candidate;
            }
        }
        if (nearest != null) {
            return "; did you mean '" + nearest + "'?";
        }
        return known.isEmpty() ? "" : "; expected one of " + shortened(String.join(", ", known), 600);
    }

    /** Whether the one could be a slip for the other: a few letters off, or the same ones in another order. */
    public static boolean resembles(String typed, String meant) {
        String from = shortened(typed).toLowerCase(Locale.ROOT);
        String to = meant.toLowerCase(Locale.ROOT);
        return edits(from, to) <= (to.length() + 1) / 3
                || Arrays.equals(
                        from.chars().sorted().toArray(), to.chars().sorted().toArray());
    }

    /** A user's text, cut to a length that suits a message and cleared of what a terminal or log would act on. */
    public static String shortened(String text) {
        return shortened(text, LONGEST_SHOWN);
    }

    public static String shortened(String text, int longest) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(longest).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
