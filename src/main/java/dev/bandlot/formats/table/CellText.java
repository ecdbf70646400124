package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as text: with all the digits that it holds, and with whatever its format adds to their meaning. */
final class CellText {
    static final String UNSAVED_FORMULA = "#formula with no saved result";

    /** What spreadsheets keep. Further digits are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dyh]|mm|ss");
    private static final Pattern UNIT = Pattern.compile("(?:\"[^\"]*+\"|\\\\.| )++$");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /** As in [$€-407] and [$EUR], or a bare sign. [$-409] names only a language. */
    private static final Pattern CURRENCY = Pattern.compile("(?<=\\[\\$)[^\\]-]+|(?<!\\[)\\p{Sc}");

    private static final int LONGEST_FORMAT = 255;
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_PER_DAY = 86_400;

    private CellText() {}

    static String of(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell);
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            // A blank would silently take the default.
            return UNSAVED_FORMULA;
        }
        return cell.getType() == CellType.ERROR
                ? Objects.toString(cell.getRawValue(), "#error")
                : unescaped(cell.getText());
    }

    /** The currency that a number's format shows, if any. */
    static @Nullable String currencyOf(Cell cell) {
        String format = cell.getValue() instanceof BigDecimal ? cell.getDataFormatString() : null;
        if (format == null || format.length() > LONGEST_FORMAT) {
            return null;
        }
        Matcher currency = CURRENCY.matcher(format);
        return currency.find() ? currency.group().strip() : null;
    }

    /** A workbook writes a carriage return as _x000D_, and so for each character that XML cannot hold. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    private static String number(BigDecimal stored, Cell cell) {
        BigDecimal number = stored.round(DIGITS).stripTrailingZeros();
        if (Math.abs(number.scale()) > 30 || number.precision() - number.scale() > DIGITS.getPrecision()) {
            return number.toString();
        }
        String format = Objects.toString(cell.getDataFormatString(), "").split(";", 2)[0];
        if (format.length() > LONGEST_FORMAT || format.equalsIgnoreCase("General")) {
            return Numbers.written(number);
        }
        String pattern = LITERAL.matcher(format).replaceAll("");
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (format.contains("[h") || builtIn == 46) {
            // 52:13:48, typed as an angle.
            BigDecimal seconds =
                    number.abs().multiply(BigDecimal.valueOf(SECONDS_PER_DAY)).setScale(3, RoundingMode.HALF_UP);
            long minutes = seconds.longValue() / 60;
            return (number.signum() < 0 ? "-" : "") + minutes / 60 + ":" + minutes % 60 + ":"
                    + seconds.remainder(BigDecimal.valueOf(60)).toPlainString();
        }
        if ((DATE_PART.matcher(pattern).find() || (builtIn >= 14 && builtIn <= 22))
                && number.signum() >= 0
                && number.doubleValue() <= LAST_DAY) {
            LocalDateTime time = cell.asDate();
            if (number.doubleValue() < 1) {
                return time.toLocalTime().toString();
            }
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        String digits = Numbers.written(number);
        String shownSigns = format.replaceAll("[\"\\\\ ]", "");
        if (shownSigns.matches("[#0]+[°º]00['′]00.*")) {
            // 413036, shown as 41°30'36".
            BigDecimal[] seconds = number.abs().divideAndRemainder(BigDecimal.valueOf(100));
            long minutes = seconds[0].longValue();
            digits = (number.signum() < 0 ? "-" : "") + minutes / 100 + "°" + minutes % 100 + "'"
                    + seconds[1].toPlainString();
        }
        if (number.signum() > 0 && shownSigns.matches("[-NSEW][#0].*")) {
            return shownSigns.charAt(0) + digits;
        }
        if (pattern.matches("00+") && digits.matches("\\d+")) {
            return "0".repeat(Math.max(0, pattern.length() - digits.length())) + digits;
        }
        Matcher suffix = UNIT.matcher(format);
        String shown = suffix.find() ? suffix.group() : "";
        String unit = Title.key(shown);
        if (shown.replaceAll("[\"\\\\ °º'″]", "").matches("[NSEW]")) {
            // A negative number has a format of its own, with the other hemisphere.
            return number.signum() < 0 ? digits : digits + " " + unit.toUpperCase(Locale.ROOT);
        }
        return (pattern.contains("0.00") && number.scale() <= 0 && format.matches("(?s).*\\p{Sc}.*")
                        ? digits + ".00"
                        : digits)
                + (Unit.spellings().contains(unit) || isMultiple(shown, pattern) ? " " + unit : "");
    }

    /** 900 shown as 900k. With a comma at its end, the format itself divides the number that is stored in full. */
    private static boolean isMultiple(String suffix, String pattern) {
        return !pattern.strip().endsWith(",") && MoneyTitle.namesMultiple(suffix);
    }
}
