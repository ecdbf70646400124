package dev.bandlot.platform.web;

import dev.bandlot.auction.Problems;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names as users write and read them. */
public final class Names {

    private static final int LONGEST = 200;

    private Names() {}

    /** An enum constant as it stands in JSON. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reports a name that could not be stored or shown as one line. An absent one passes. */
    public static void check(@Nullable String name, Problems problems) {
        if (name != null && !isValid(name)) {
            problems.add("must have 1 to " + LONGEST + " characters, none of them a control character");
        }
    }

    public static boolean isValid(String name) {
        return !name.isBlank()
                && name.length() <= LONGEST
                && name.codePoints()
                        .noneMatch(
                                each -> Character.isISOControl(each) || Character.getType(each) == Character.SURROGATE);
    }
}
