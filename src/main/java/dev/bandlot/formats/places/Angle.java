package dev.bandlot.formats.places;

import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An angle as written in one cell, before any hemisphere from its column or the options is applied.
 *
 * @param letter its own hemisphere, or 0
 */
record Angle(double size, boolean minus, char letter) {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final String LETTER = "([NSEWO])";
    private static final Pattern SEPARATED = Pattern.compile(LETTER + "? ?([+-])? ?" + PART + "(?:(?: ?° ?|[ :-])"
            + PART + "(?:(?: ?' ?|[ :-])" + PART + ")?)? ?[°'\"]? ?" + LETTER + "?");
    private static final Pattern LETTER_INSIDE = Pattern.compile("(\\d{1,3}) ?°? ?" + LETTER + " ?(\\d[\\d.,'\" ]*)");
    private static final Pattern RUN_TOGETHER =
            Pattern.compile(LETTER + "? ?([+-])?(\\d{3,7})(?:[.,](\\d{1,20}))? ?" + LETTER + "?");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("^(\\d\\d)(\\d\\d)(?:[.,]?(\\d{1,6}))?$");
    private static final Pattern LETTERED = Pattern.compile("(?i)(\\d) ?d ?([\\d.,]+) ?m(?: ?([\\d.,]+) ?s)?");
    private static final Pattern DOTTED = Pattern.compile("(?<!\\d)(\\d{1,3})\\.(\\d\\d)\\.(\\d\\d)(?!\\d)");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}\\.?");
    /** Also what a degree sign turns into under the wrong encoding. */
    private static final Pattern DEGREE_SIGN = Pattern.compile("Â?[°º˚\\uFFFD¡∞]");

    private static final int LONGEST = 60;

    /** What a bare number means. */
    enum Notation {
        DEGREES("degrees"),
        DDMMSS("ddmmss"),
        DDMM("ddmm"),
        DD_MMSS("dd.mmss"),
        RADIANS("radians");

        final String label;

        Notation(String label) {
            this.label = label;
        }
    }

    static Angle parse(String written, Axis axis, Notation notation) {
        String text = Numbers.tidy(written);
        // 21E01 would also be a number.
        if (Numbers.isNumber(text) && !text.matches("\\d+E\\d\\d")) {
            return new Angle(size(Numbers.parseSmall(text).abs(), notation), text.startsWith("-"), '\0');
        }
        if (text.length() > LONGEST) {
            throw unreadable(axis);
        }
        text = withPlainSigns(text);
        Matcher inside = LETTER_INSIDE.matcher(text);
        if (inside.matches()) {
            text = inside.group(1) + "°"
                    + MINUTES_AND_SECONDS.matcher(inside.group(3)).replaceFirst("$1'$2.$30") + inside.group(2);
        }
        Matcher parts = SEPARATED.matcher(text);
        // Without a degree sign or a letter, 12-05-20 is more likely a date, and 40' lacks its degrees.
        if (parts.matches() && !text.matches("\\d+-[\\d.,-]+|[^°: ]*['\"].*")) {
            return of(
                    axis,
                    parts.group(1),
                    parts.group(2),
                    parts.group(6),
                    sexagesimal(Stream.of(3, 4, 5)
                            .flatMap(part -> Stream.ofNullable(parts.group(part)))
                            .toList()));
        }
        Matcher run = RUN_TOGETHER.matcher(text);
        if (!run.matches()) {
            throw unreadable(axis);
        }
        BigDecimal number = new BigDecimal(run.group(3) + "." + Objects.toString(run.group(4), "0"));
        return of(
                axis,
                run.group(1),
                run.group(2),
                run.group(5),
                size(number, notation == Notation.DEGREES ? notationOf(run.group(3), axis) : notation));
    }

    /** Degrees, and perhaps minutes and then seconds. */
    static double sexagesimal(List<String> parts) {
        BigDecimal total = BigDecimal.ZERO;
        for (int i = 0; i < parts.size(); i++) {
            BigDecimal part = Numbers.parseSmall(parts.get(i));
            // Registers round 59.99 seconds up to 60.
            boolean fits = part.doubleValue() < 60 || (part.doubleValue() == 60 && i == 2);
            if (i > 0
                    && (!fits
                            || part.signum() < 0
                            || (total.stripTrailingZeros().scale() > 0 && part.signum() > 0))) {
                throw new UnreadableValue(
                        "must have minutes and seconds below 60, and a fraction only in its last part");
            }
            total = total.multiply(BigDecimal.valueOf(60)).add(part.abs());
        }
        return total.doubleValue() / Math.pow(60, parts.size() - 1);
    }

    private static Angle of(
            Axis axis, @Nullable String before, @Nullable String sign, @Nullable String after, double size) {
        String letters = Objects.toString(before, "") + Objects.toString(after, "");
        char letter = letters.isEmpty() ? 0 : letters.charAt(0);
        boolean minus = "-".equals(sign);
        if (letters.length() > 1 || (letter != 0 && (!axis.has(letter) || (minus && letter == axis.positive)))) {
            throw new UnreadableValue("must have either a sign, or " + axis.positive + " or " + axis.negative);
        }
        return new Angle(size, minus, letter);
    }

    private static double size(BigDecimal number, Notation notation) {
        return switch (notation) {
            case DEGREES -> number.doubleValue();
            case RADIANS -> Math.toDegrees(number.doubleValue());
            case DDMM -> sexagesimal(pairs(number, 1));
            case DDMMSS -> sexagesimal(pairs(number, 2));
            case DD_MMSS -> sexagesimal(pairs(number.movePointRight(4), 2));
        };
    }

    /** Cuts so many pairs of digits off the number's end. */
    private static List<String> pairs(BigDecimal number, int count) {
        Deque<String> parts = new ArrayDeque<>();
        BigDecimal rest = number;
        for (int i = 0; i < count; i++) {
            BigDecimal[] cut = rest.divideAndRemainder(BigDecimal.valueOf(100));
            parts.push(cut[1].toPlainString());
            rest = cut[0];
        }
        parts.push(rest.toPlainString());
        return List.copyOf(parts);
    }

    /** The notation of run-together digits with a hemisphere letter, as in 521348N, judged by the number of digits. */
    private static Notation notationOf(String digits, Axis axis) {
        if (digits.length() == 4 || (digits.length() == 5 && axis == Axis.LON && digits.startsWith("0"))) {
            return Notation.DDMM;
        }
        if (digits.length() == 5 && axis == Axis.LON) {
            throw new UnreadableValue(
                    "could be degrees and minutes, or seconds too; set the option angleUnit to ddmm or ddmmss");
        }
        return Notation.DDMMSS;
    }

    private static String withPlainSigns(String written) {
        String text = DEGREE_SIGN
                .matcher(written)
                .replaceAll("°")
                .replaceAll("[′’‘´`]", "'")
                .replaceAll("''|[″”“]", "\"");
        text = LETTERED.matcher(text).replaceFirst("$1°$2'$3");
        text = text.replaceFirst("(?i)(?<=\\d)d(?= ?[\\d.]+')", "°");
        text = DOTTED.matcher(text).replaceFirst("$1°$2'$3");
        return WORD.matcher(text)
                .replaceAll(word -> signFor(word.group()))
                .replaceAll("\\s+", " ")
                .toUpperCase(Locale.ROOT);
    }

    private static String signFor(String word) {
        char letter = Axis.letterOf(word);
        return switch (String.join(" ", Title.of(word).words())) {
            case "deg" -> "°";
            case "min" -> "'";
            case "sec" -> "\"";
            default -> letter == 0 ? "?" : String.valueOf(letter);
        };
    }

    private static UnreadableValue unreadable(Axis axis) {
        return new UnreadableValue("must be degrees, such as 40.7128 or 40°42'46\"" + axis.positive);
    }
}
