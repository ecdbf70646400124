package dev.bandlot.platform.domain;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names as users write and read them. */
public final class Names {

    private static final int LONGEST = 200;
    private static final int LONGEST_REASON = 1000;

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

    /** Reports a reason that could not be stored or shown as one line. An absent one passes. */
    public static void checkReason(@Nullable String reason, Problems problems) {
        if (reason != null && !isLine(reason, LONGEST_REASON)) {
            problems.add("must have 1 to " + LONGEST_REASON + " characters, none of them a control character");
        }
    }

    /** The reason without which a regulator may not act against a broker. */
    public static String requireReason(@Nullable String reason) {
        if (reason == null) {
            throw new InvalidInputException("reason", "is required; the broker can read it");
        }
        Problems problems = new Problems();
        checkReason(reason, problems.at("reason"));
        problems.throwIfAny();
        return reason;
    }

    public static boolean isValid(String name) {
        return isLine(name, LONGEST);
    }

    private static boolean isLine(String name, int longest) {
        return !name.isBlank()
                && name.length() <= longest
                && name.codePoints()
                        .noneMatch(
                                each -> Character.isISOControl(each) || Character.getType(each) == Character.SURROGATE);
    }
}
