package dev.bandlot.formats.upload;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's decimal mark, and the parser for numbers written with it. The mark matters only for ambiguous text such as
 * {@code 1,200}.
 */
public enum Numbers {
    POINT,
    COMMA,
    UNKNOWN;

    private static final int LONGEST = 60;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ ])(?:\\d{2,3}\\1)*\\d{3}(?:(?!\\1)([.,])\\d*)?");

    /** A currency's sign or a unit. */
    private static final Pattern AFFIX =
            Pattern.compile("^[\\p{L}\\p{Sc} ]+|[\\p{L}\\p{Sc} ]+\\.?$|(?<=\\p{L})[\\p{L}. ]+$");

    public BigDecimal parse(String written) {
        String text = tidy(written);
        if (AMBIGUOUS.matcher(text).matches()) {
            if (this == UNKNOWN) {
                throw new UnreadableValue("could be a decimal or thousands; write it without the mark, or set the"
                        + " option decimal to point or comma");
            }
            return exact(text.replace(this == POINT ? "," : ".", ""));
        }
        Matcher grouped = GROUPED.matcher(text);
        return exact(text.length() <= LONGEST && grouped.matches() ? text.replace(grouped.group(1), "") : text);
    }

    /** For what is never in the thousands, as degrees: either mark is a decimal mark. */
    public static BigDecimal parseSmall(String written) {
        return exact(tidy(written));
    }

    public long parseWhole(String written) {
        BigDecimal value = parse(written).stripTrailingZeros();
        if (value.scale() > 0) {
            throw new UnreadableValue("must be a whole number, not a fraction");
        }
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            throw new UnreadableValue("is too large");
        }
    }

    /** The decimal mark that this text proves its file to use, if it proves one. */
    public static Numbers shownBy(String written, boolean small) {
        String text = written.length() > LONGEST
                ? written
                : AFFIX.matcher(tidy(written)).replaceAll("");
        if (text.length() > LONGEST || (!small && AMBIGUOUS.matcher(text).matches())) {
            return UNKNOWN;
        }
        Matcher grouped = small ? null : GROUPED.matcher(text);
        if (grouped != null && grouped.matches() && grouped.group(2) == null) {
            return text.contains(",") ? POINT : text.contains(".") ? COMMA : UNKNOWN;
        }
        int point = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        return point == comma ? UNKNOWN : point > comma ? POINT : COMMA;
    }

    /** A number that a file stores as one, in a form that reads the same under either mark. */
    public static String written(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        String text = Math.abs(bare.scale()) > LONGEST / 2 ? bare.toString() : bare.toPlainString();
        return AMBIGUOUS.matcher(text).matches() ? text + "0" : text;
    }

    public static boolean isNumber(String written) {
        return written.length() <= LONGEST
                && PLAIN.matcher(tidy(written).replace(',', '.')).matches();
    }

    /** Without the spaces, invisible characters and typographic forms that pasting brings along. */
    public static String tidy(String written) {
        StringBuilder text = new StringBuilder(written.length());
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if (c == '−' || c == '–') {
                text.append('-');
            } else if (c >= '＋' && c <= '９') {
                text.append((char) (c - '０' + '0'));
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return text.toString().strip();
    }

    private static BigDecimal exact(String text) {
        String plain = text.replace(',', '.');
        if (plain.length() > LONGEST || !PLAIN.matcher(plain).matches()) {
            throw new UnreadableValue("must be a number");
        }
        return new BigDecimal(plain);
    }
}
