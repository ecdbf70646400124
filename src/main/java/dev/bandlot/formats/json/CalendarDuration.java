package dev.bandlot.formats.json;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An ISO 8601 duration that may count years, months and weeks, such as {@code P1Y} or {@code P1M2DT3H}. One without
 * those units is read and written exactly as a {@link Duration} is.
 *
 * @param rest the days, hours, minutes and seconds
 */
public record CalendarDuration(int years, int months, int weeks, Duration rest) {

    /** A twelfth of 365 days. */
    private static final Duration MEAN_MONTH = Duration.ofHours(730);

    private static final Duration LONGEST_MONTH = Duration.ofDays(31);

    /** The lookahead demands a calendar unit. Nine digits keep every sum within a {@code long}. */
    private static final Pattern WITH_CALENDAR_UNITS = Pattern.compile(
            "P(?=\\d+[YMW])(?:(\\d{1,9})Y)?(?:(\\d{1,9})M)?(?:(\\d{1,9})W)?"
                    + "((?:\\d{1,9}D)?(?:T(?:\\d{1,9}H)?(?:\\d{1,9}M)?(?:\\d{1,9}(?:[.,]\\d{1,9})?S)?)?)",
            Pattern.CASE_INSENSITIVE);

    /** @throws DateTimeParseException if it is no such duration */
    public static CalendarDuration parse(String text) {
        Matcher parts = WITH_CALENDAR_UNITS.matcher(text);
        if (!parts.matches()) {
            return new CalendarDuration(0, 0, 0, Duration.parse(text));
        }
        return new CalendarDuration(
                count(parts.group(1)),
                count(parts.group(2)),
                count(parts.group(3)),
                parts.group(4).isEmpty() ? Duration.ZERO : Duration.parse("P" + parts.group(4)));
    }

    private static int count(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** Whether it counts years, months or weeks. */
    public boolean hasCalendarUnits() {
        return totalMonths() > 0 || weeks > 0;
    }

    public long totalMonths() {
        return 12L * years + months;
    }

    /** Whether it has years or months, and nothing else. */
    public boolean isWholeMonths() {
        return totalMonths() > 0 && weeks == 0 && rest.isZero();
    }

    /** What is left beyond its months, weeks and whole days. */
    public Duration timePart() {
        return rest.minusDays(rest.toDays());
    }

    /**
     * Adds a multiple of its months, and then of its weeks and whole days. A day that the month lacks becomes the
     * month's last.
     */
    public LocalDateTime addDatePart(LocalDateTime start, long times) {
        return start.plusMonths(totalMonths() * times).plusDays((7L * weeks + rest.toDays()) * times);
    }

    /** Its length if a year has 365 days of 24 hours. It is exact where there are no years or months. */
    public Duration nominal() {
        return withMonthsOf(MEAN_MONTH);
    }

    /** Its length if every month has 31 days of 24 hours. */
    public Duration longest() {
        return withMonthsOf(LONGEST_MONTH);
    }

    private Duration withMonthsOf(Duration month) {
        return month.multipliedBy(totalMonths()).plusDays(7L * weeks).plus(rest);
    }

    @Override
    public String toString() {
        if (!hasCalendarUnits()) {
            return rest.toString();
        }
        return "P" + unit(years, 'Y') + unit(months, 'M') + unit(weeks, 'W') + unit(rest.toDays(), 'D')
                + (timePart().isZero() ? "" : timePart().toString().substring(1));
    }

    private static String unit(long count, char letter) {
        return count == 0 ? "" : Long.toString(count) + letter;
    }
}
