package dev.bandlot.formats.zones;

import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads when a zone begins and ends. A year, a month or a day means all of it. */
final class ZoneTimes {
    private static final Pattern DATE = Pattern.compile("(\\d{4})(-\\d\\d)?(-\\d\\d)?");
    private static final List<DateTimeFormatter> OTHER_DAYS = Stream.of(
                    "d.M.uuuu", "d MMM uuuu", "d-MMM-uuuu", "d MMMM uuuu", "MMM d, uuuu", "MMMM d, uuuu")
            .map(pattern ->
                    DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT))
            .toList();
    private static final Pattern SLASHED_DAY = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
    private static final Pattern LOCAL_TIME = Pattern.compile(".*T[\\d:.]+");

    private final @Nullable ZoneId namedZone;
    private final ReadingLog log;
    private final Set<Boolean> shownOrders;

    ZoneTimes(Options options, ReadingLog log) {
        this.log = log;
        shownOrders = log.table().rows().stream()
                .flatMap(row -> Stream.of(row.text("from"), row.text("until")))
                .flatMap(ZoneTimes::isDayFirst)
                .collect(Collectors.toSet());
        namedZone = options.parsed("timeZone", name -> {
            try {
                return ZoneId.of(name);
            } catch (DateTimeException e) {
                throw new UnreadableValue("must be a time zone, such as Europe/Berlin or UTC");
            }
        });
    }

    Instant start(String written) {
        return parse(written, false);
    }

    /** The first instant after what is written. */
    Instant end(String written) {
        return parse(written, true);
    }

    /** Days with dots or a month's name have one reading. */
    private static String withIsoDay(String written) {
        for (DateTimeFormatter spelling : OTHER_DAYS) {
            try {
                return LocalDate.parse(written, spelling).toString();
            } catch (DateTimeException e) {
                // The next may suit.
            }
        }
        return written;
    }

    /** A spreadsheet saves 14/3/2027 or 3/14/2027, and only a number above 12 somewhere in the file tells which. */
    private String withoutSlashes(String written) {
        Matcher day = SLASHED_DAY.matcher(written);
        if (!day.matches()) {
            return written;
        }
        Set<Boolean> orders =
                Stream.concat(shownOrders.stream(), isDayFirst(written)).collect(Collectors.toSet());
        if (orders.size() != 1 && !day.group(1).equals(day.group(2))) {
            throw new UnreadableValue("could have its day or its month first; write it as in 2027-03-28");
        }
        return orders.contains(true) ? written.replace('/', '.') : day.replaceFirst("$2.$1.$3");
    }

    /** Nothing unless the text shows it. */
    private static Stream<Boolean> isDayFirst(String written) {
        Matcher day = SLASHED_DAY.matcher(written);
        return day.matches()
                ? Stream.of(1, 2)
                        .filter(part -> Integer.parseInt(day.group(part)) > 12)
                        .map(part -> part == 1)
                : Stream.empty();
    }

    private Instant parse(String written, boolean after) {
        String text = withIsoDay(withoutSlashes(written))
                .replace('/', '-')
                .replaceFirst(" ", "T")
                .replaceFirst("T(?=\\d:)", "T0")
                .replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
        ZoneId zone = Objects.requireNonNullElse(namedZone, ZoneOffset.UTC);
        Matcher date = DATE.matcher(text);
        try {
            if (date.matches()) {
                LocalDate first = LocalDate.parse(date.group(1)
                        + Objects.toString(date.group(2), "-01")
                        + Objects.toString(date.group(3), "-01"));
                Period length = date.group(2) == null
                        ? Period.ofYears(1)
                        : date.group(3) == null ? Period.ofMonths(1) : Period.ofDays(1);
                return (after ? first.plus(length) : first).atStartOfDay(zone).toInstant();
            }
            // KML allows a time with no offset; elsewhere it is a slip.
            if (!LOCAL_TIME.matcher(text).matches()
                    || (namedZone == null && log.table().origin().format() != FileFormat.KML)) {
                return OffsetDateTime.parse(text).toInstant();
            }
            if (namedZone == null) {
                log.notes().add("Times with no offset were read as UTC; the option timeZone overrides that.");
            }
            return LocalDateTime.parse(text).atZone(zone).toInstant();
        } catch (DateTimeException e) {
            throw new UnreadableValue(
                    "must be a time with its offset, such as 2027-03-28T09:30:00Z, or a date such as 2027-03-28"
                            + (namedZone == null ? "; the option timeZone stands in for an offset" : ""));
        }
    }
}
