package dev.bandlot.formats.places;

import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** A place on the British National Grid, as {@code TQ 21500 80400}: a square of 100 km, and so far east and north in it. */
final class GridReference {
    static final String SYSTEM = "27700";

    /** Five rows of five, from the north-west. The first letter picks a square of 500 km, and the second one within it. */
    private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

    private static final int SIDE = 5;
    private static final int ORIGIN = LETTERS.indexOf('S');
    private static final double SQUARE_METERS = 100_000;
    private static final Pattern REFERENCE = Pattern.compile("([HNOST])([A-HJ-Z]) ?(\\d{3,5}) ?(\\d{3,5})");

    private GridReference() {}

    static boolean isTitle(Title title) {
        return title.key().matches("(site|os|osgb|national)?(ngr|gridref(erence)?)");
    }

    /** Its south-west corner, in metres. */
    static Coordinate read(String cell) {
        Matcher parts = REFERENCE.matcher(Numbers.tidy(cell).toUpperCase(Locale.ROOT));
        String digits = parts.matches() ? parts.group(3) + parts.group(4) : "";
        int half = digits.length() / 2;
        boolean spaced = !digits.isEmpty() && parts.end(3) < parts.start(4);
        if (digits.isEmpty()
                || digits.length() % 2 != 0
                || (spaced && parts.group(3).length() != half)) {
            throw new UnreadableValue("must be a reference on the British National Grid, such as TQ 21500 80400");
        }
        int large = LETTERS.indexOf(parts.group(1));
        int small = LETTERS.indexOf(parts.group(2));
        int east = (large % SIDE - ORIGIN % SIDE) * SIDE + small % SIDE;
        int north = (ORIGIN / SIDE - large / SIDE) * SIDE + SIDE - 1 - small / SIDE;
        double step = SQUARE_METERS / Math.pow(10, half);
        return new Coordinate(
                east * SQUARE_METERS + step * Integer.parseInt(digits.substring(0, half)),
                north * SQUARE_METERS + step * Integer.parseInt(digits.substring(half)));
    }
}
