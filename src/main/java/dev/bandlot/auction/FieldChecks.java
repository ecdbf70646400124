package dev.bandlot.auction;

import org.jspecify.annotations.Nullable;

/** The checks of ids, names and positions that sites, transmitters and lots share. */
public final class FieldChecks {
    private FieldChecks() {}

    /** Reports an id that is blank, too long or not printable, and returns whether it passed. */
    public static boolean checkId(String id, Problems problems) {
        if (id.isBlank() || id.length() > Limits.SITE_ID_LENGTH) {
            problems.add("must have 1 to " + Limits.SITE_ID_LENGTH + " characters");
            return false;
        }
        return checkText(id, Limits.SITE_ID_LENGTH, problems);
    }

    /** Reports text that is too long or not printable, and returns whether it passed. */
    public static boolean checkText(String text, int longest, Problems problems) {
        int before = problems.count();
        if (text.length() > longest) {
            problems.add("must have at most " + longest + " characters");
        } else if (!isPrintable(text)) {
            problems.add("must not hold control characters or broken Unicode");
        }
        return problems.count() == before;
    }

    static void checkPosition(@Nullable Position position, Problems problems) {
        if (position instanceof Position.Geographic place) {
            problems.requireBetween("lat", place.lat(), -90, 90);
            problems.requireBetween("lon", place.lon(), -180, 180);
        } else if (position instanceof Position.Planar place) {
            problems.requireBetween("x", place.x(), -Limits.COORDINATE_METERS, Limits.COORDINATE_METERS);
            problems.requireBetween("y", place.y(), -Limits.COORDINATE_METERS, Limits.COORDINATE_METERS);
        }
    }

    private static boolean isPrintable(String text) {
        return text.codePoints()
                .map(Character::getType)
                .noneMatch(type -> type == Character.CONTROL || type == Character.SURROGATE);
    }
}
