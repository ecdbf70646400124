package dev.bandlot.benchmark.clearing;

import java.util.Collections;
import java.util.Locale;

/** Prints tables a row at a time, since each may take minutes to measure. */
public final class Markdown {
    private Markdown() {}

    public static void header(String... names) {
        System.out.println();
        row(names);
        row(Collections.nCopies(names.length, "---").toArray(String[]::new));
    }

    public static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
