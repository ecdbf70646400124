package dev.bandlot.benchmark.clearing;

import java.util.Collections;
import java.util.Locale;

/** Prints tables a row at a time, since each may take minutes to measure. */
final class Markdown {
    private Markdown() {}

    static void header(String... names) {
        System.out.println();
        row(names);
        row(Collections.nCopies(names.length, "---").toArray(String[]::new));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
