package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads when something begins and ends. A year, a month or a day means all of it. */
public final class PeriodReader {
    public static final List<String> OPTIONS = List.of("timeZone", WrittenDays.OPTION);

    private static final int LONGEST = 80;
    /** Columns titled From and To hold megahertz as often as years. */
    private static final int LATEST_BARE_YEAR = 2200;

    private static final int NEVER = 9999;
    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:[-/](\\d\\d)(?:-(\\d\\d))?)?");
    private static final Pattern TIME = Pattern.compile("(?i)(?<day>\\d{4}-\\d\\d-\\d\\d)(?:T|,? )"
            + "(?<hour>\\d\\d?)(?<rest>:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?: ?(?<half>[ap])m)?"
            + " ?(?<zone>Z|UTC|GMT|(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d){0,2})?");
    private static final Pattern TWO_YEARS = Pattern.compile("(\\d{4}) ?[-/–] ?(\\d\\d|\\d{4})");
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\d{5}([.,]\\d+)?");

    private final @Nullable ZoneId namedZone;
    private final boolean isKml;
    private final WrittenDays days;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean sawBareDate;

    /** @param fields those that hold its times */
    public PeriodReader(Table table, Options options, String... fields) {
        isKml = table.origin().format() == FileFormat.KML;
        days = new WrittenDays(
                table.rows().stream().flatMap(row -> Stream.of(fields).map(row::text)), options, notes);
        namedZone = options.parsed("timeZone", name -> {
            try {
                return ZoneId.of(name);
            } catch (DateTimeException e) {
                throw new UnreadableValue("must be a time zone, such as Europe/Berlin or UTC");
            }
        });
    }

    public Instant start(String written) {
        return parse(written, false);
    }

    /** The first instant after what is written. */
    public Instant end(String written) {
        return parse(written, true);
    }

    /** What was assumed of the times that have been read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Whether a date with no time was read, and no option named its zone. */
    public boolean assumedUtcDays() {
        return sawBareDate && namedZone == null;
    }

    /** Whether the cell has no time of day. */
    public static boolean isBareDate(String written) {
        return written.indexOf(':') < 0;
    }

    private Instant parse(String written, boolean after) {
        String text = written.length() > LONGEST
                ? ""
                : days.inIsoForm(Numbers.tidy(written).replaceAll("[\\s\\p{Z}]+", " "));
        checkFinancialYear(text);
        Matcher date = DATE.matcher(text);
        Matcher time = TIME.matcher(text);
        try {
            if (date.matches()) {
                return ofDate(date, after);
            }
            if (time.matches()) {
                return ofTime(time);
            }
        } catch (DateTimeException e) {
            throw new UnreadableValue("is no day or time of the calendar");
        }
        throw new UnreadableValue(
                SERIAL_NUMBER.matcher(text).matches()
                        ? "looks like a spreadsheet's number for a day; format the column as dates"
                        : "must be a time with its offset, such as 2027-03-28T09:30:00Z, or a date such as 2027-03-28");
    }

    /** 2010/11 is also a month, and is read as one. 2027/28 can only be two years, whose first day is not known. */
    private void checkFinancialYear(String text) {
        Matcher years = TWO_YEARS.matcher(text);
        if (!years.matches()
                || !Integer.toString(Integer.parseInt(years.group(1)) + 1).endsWith(years.group(2))) {
            return;
        }
        int month = Integer.parseInt(years.group(2));
        if (month < 1 || month > 12 || !DATE.matcher(text).matches()) {
            throw new UnreadableValue(
                    "looks like a financial year, whose first and last day are not known; write the day, as in 2027-03-28");
        }
        notes.add(Notes.quoted(text)
                + " was read as a month. If it means a financial year, write its first or last day.");
    }

    private Instant ofDate(Matcher date, boolean after) {
        int year = Integer.parseInt(date.group(1));
        if (!after && date.group(2) == null && year > LATEST_BARE_YEAR && year != NEVER) {
            throw new UnreadableValue(
                    "looks more like a frequency than a year; name the column that holds the start, or write a whole date");
        }
        sawBareDate = true;
        LocalDate first = LocalDate.parse(date.group(1) + "-" + Objects.toString(date.group(2), "01") + "-"
                + Objects.toString(date.group(3), "01"));
        Period length = date.group(2) == null
                ? Period.ofYears(1)
                : date.group(3) == null ? Period.ofMonths(1) : Period.ofDays(1);
        return (after ? first.plus(length) : first)
                .atStartOfDay(Objects.requireNonNullElse(namedZone, ZoneOffset.UTC))
                .toInstant();
    }

    private Instant ofTime(Matcher time) {
        LocalDateTime local = LocalDate.parse(time.group("day"))
                .atTime(LocalTime.parse("00" + time.group("rest")).withHour(hourOf(time)));
        if (time.group("zone") != null) {
            return local.atZone(ZoneId.of(time.group("zone").toUpperCase(Locale.ROOT)))
                    .toInstant();
        }
        if (namedZone != null) {
            if (namedZone.getRules().getValidOffsets(local).size() != 1) {
                notes.add("A time that the clocks skip or repeat was read by the offset before the change.");
            }
            return local.atZone(namedZone).toInstant();
        }
        // KML allows a time with no offset; elsewhere it is a slip.
        if (!isKml) {
            throw new UnreadableValue(
                    "must be a time with its offset, such as 2027-03-28T09:30:00Z; the option timeZone stands in for an offset");
        }
        notes.add("Times with no offset were read as UTC; the option timeZone overrides that.");
        return local.toInstant(ZoneOffset.UTC);
    }

    private static int hourOf(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        if (half != null && (hour < 1 || hour > 12)) {
            throw new UnreadableValue("has AM or PM after an hour that is not from 1 to 12");
        }
        return half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
}
