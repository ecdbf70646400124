package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The width of band that a power is counted in, as in dBm/MHz.
 *
 * @param label as {@code /MHz}
 * @param decibels what to add for the power in 10 MHz
 */
record PowerDensity(String label, double decibels) {
    static final PowerDensity TEN_MEGAHERTZ = new PowerDensity("/10MHz", 0);

    private static final Pattern BAND = Pattern.compile(
            "(?i)(/|(?:per|pro|par|por|je)(?=[ _\\d(]|[kmg]hz))?[ _(]{0,2}(\\d{1,6}(?:[.,]\\d{1,3})?)?[ _]?((?<!\\p{L})[kmg][ _]|[kmg]?)hz(?!\\p{L})");

    /** Null if the text names no band. */
    static @Nullable PowerDensity in(String text) {
        Matcher band = BAND.matcher(text);
        if (!band.find()) {
            return null;
        }
        String number = Objects.toString(band.group(2), "");
        int thousands = " kmg".indexOf(band.group(3).replaceFirst("[ _]", "").toLowerCase(Locale.ROOT));
        double megahertz =
                (number.isEmpty() ? 1 : Numbers.parseSmall(number).doubleValue()) * Math.pow(1000, thousands - 2);
        // "EIRP 700 MHz" names the frequency, and "EIRP per 100 MHz" the width.
        if (megahertz == 0 || (band.group(1) == null && !number.isEmpty() && megahertz != 10)) {
            throw new UnreadableValue(
                    "may be counted in some width of band; set the option powerUnit, as in dBm/10MHz or dBm/MHz");
        }
        return new PowerDensity(
                "/" + number + List.of("", "k", "M", "G").get(thousands) + "Hz", 10 * StrictMath.log10(10 / megahertz));
    }

    /** The text with no band, whatever its frequency stands for. */
    static String without(String text) {
        return BAND.matcher(text).replaceFirst(" ").strip();
    }
}
