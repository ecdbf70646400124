package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Angles, lengths and powers, with the units that people write beside them. */
public final class Measures {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW])? ?([+-])?" + PART + "(?:(?: ?[°º] ?|[ :])" + PART
            + "(?:(?: ?['′’] ?|[ :])" + PART + ")?)? ?(?:''|[°º'′’\"″”])? ?([NSEW])?");
    private static final Pattern UNIT_IN_CELL = Pattern.compile("(?i)(.*\\d) ?([a-z]+)");
    private static final Pattern UNIT_IN_TITLE =
            Pattern.compile(".*?(km|kilometers?|kilometres?|ft|feet|mi|miles?|m|meters?|metres?)");

    private Measures() {}

    /** Decimal degrees, or degrees, minutes and seconds, with a sign or one of the two hemispheres' letters. */
    public static double degrees(String written, char positive, char negative) {
        if (Numbers.isNumber(written)) {
            return Numbers.parseSmall(written).doubleValue();
        }
        Matcher angle = ANGLE.matcher(Numbers.tidy(written).toUpperCase(Locale.ROOT));
        if (!angle.matches()) {
            throw new UnreadableValue("must be degrees, such as 40.7128 or 40°42'46\"" + positive);
        }
        String letters = Objects.toString(angle.group(1), "") + Objects.toString(angle.group(6), "");
        boolean minus = "-".equals(angle.group(2));
        if (!letters.isEmpty() && (minus || !letters.matches("[" + positive + negative + "]"))) {
            throw new UnreadableValue("must have either a sign, or " + positive + " or " + negative);
        }
        double degrees = Numbers.parseSmall(angle.group(3)).doubleValue();
        for (int part = 4; part <= 5 && angle.group(part) != null; part++) {
            double sixtieths = Numbers.parseSmall(angle.group(part)).doubleValue();
            if (sixtieths >= 60 || !angle.group(part - 1).matches("\\d+")) {
                throw new UnreadableValue(
                        "must have minutes and seconds below 60, and a fraction only in its last part");
            }
            degrees += sixtieths / (part == 4 ? 60 : 3600);
        }
        return minus || letters.indexOf(negative) >= 0 ? -degrees : degrees;
    }

    /** In the cell's unit, or else the title's, or else metres. */
    public static double meters(String written, String title, Numbers numbers) {
        Matcher cell = UNIT_IN_CELL.matcher(Numbers.tidy(written));
        boolean ownUnit = cell.matches();
        String unit = ownUnit ? cell.group(2).toLowerCase(Locale.ROOT) : unitIn(title);
        String factor = switch (unit) {
            case "", "m", "meter", "meters", "metre", "metres" -> "1";
            case "km", "kilometer", "kilometers", "kilometre", "kilometres" -> "1000";
            case "ft", "feet" -> "0.3048";
            case "mi", "mile", "miles" -> "1609.344";
            default -> throw new UnreadableValue("must be a length in m, km, ft or mi");
        };
        return numbers.parse(ownUnit ? cell.group(1) : written)
                .multiply(new BigDecimal(factor))
                .doubleValue();
    }

    /** The unit of length that ends a title, or nothing. */
    public static String unitIn(String title) {
        Matcher unit = UNIT_IN_TITLE.matcher(Heading.key(title));
        return unit.matches() ? unit.group(1) : "";
    }

    public static double dbm(String written) {
        return Numbers.parseSmall(written.replaceFirst("(?i)dBm$", "")).doubleValue();
    }
}
