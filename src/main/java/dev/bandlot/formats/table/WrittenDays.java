package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites the day at the start of a cell as ISO 8601 has it, and leaves the rest of the cell as it is. */
final class WrittenDays {
    static final String OPTION = "dateOrder";

    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?!\\d)");
    private static final Pattern RUN_TOGETHER = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)$");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4})(?!\\d)");
    private static final Pattern EITHER_ORDER = Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})(?!\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(?i)(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})\\.?,?[-/ ]?(\\d{4})(?!\\d)");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(?i)([a-z]{3,9})\\.?[- ](\\d\\d?)(?:st|nd|rd|th)?,?[- ](\\d{4})(?!\\d)");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(?i)\\d\\d?[-/. ](\\d\\d?|[a-z]{3,9})[-/. ]\\d\\d(?!\\d)");

    private final @Nullable Boolean namedDayFirst;
    private final Set<Boolean> shownOrders;
    private final Set<String> notes;

    /** @param cells all of the file's dates, since only a number above 12 in one of them shows their order */
    WrittenDays(Stream<String> cells, Options options, Set<String> notes) {
        this.namedDayFirst = options.choice(OPTION, Map.of("day-first", true, "month-first", false));
        this.shownOrders = cells.flatMap(WrittenDays::isDayFirst).collect(Collectors.toSet());
        this.notes = notes;
    }

    String inIsoForm(String cell) {
        String text = WEEKDAY.matcher(cell).replaceFirst("");
        if (SHORT_YEAR.matcher(text).lookingAt()) {
            throw new UnreadableValue(
                    "has a year of two digits, which leaves its order and its century open; write it as in 2027-03-28");
        }
        return rewritten(YEAR_FIRST, text, 1, 2, 3)
                .or(() -> rewritten(RUN_TOGETHER, text, 1, 2, 3))
                .or(() -> rewritten(DOTTED, text, 3, 2, 1))
                .or(() -> rewritten(DAY_AND_NAME, text, 3, 2, 1))
                .or(() -> rewritten(NAME_AND_DAY, text, 3, 1, 2))
                .or(() -> inShownOrder(text))
                .orElse(text);
    }

    private Optional<String> inShownOrder(String text) {
        Matcher day = EITHER_ORDER.matcher(text);
        if (!day.lookingAt()) {
            return Optional.empty();
        }
        boolean dayFirst = Integer.parseInt(day.group(1)) == Integer.parseInt(day.group(2)) || orderOf(text);
        return rewritten(EITHER_ORDER, text, 3, dayFirst ? 2 : 1, dayFirst ? 1 : 2);
    }

    private boolean orderOf(String text) {
        Set<Boolean> own = isDayFirst(text).collect(Collectors.toSet());
        if (namedDayFirst != null) {
            if (own.contains(!namedDayFirst)) {
                throw new UnreadableValue("has a month above 12, in the order that the option " + OPTION + " names");
            }
            return namedDayFirst;
        }
        Set<Boolean> orders = Stream.concat(shownOrders.stream(), own.stream()).collect(Collectors.toSet());
        if (orders.size() != 1) {
            throw new UnreadableValue(
                    "could have its day or its month first; write it as in 2027-03-28, or set the option " + OPTION
                            + " to day-first or month-first");
        }
        boolean dayFirst = orders.contains(true);
        if (own.isEmpty()) {
            notes.add("Dates were read with the " + (dayFirst ? "day" : "month")
                    + " first, as others in the file show; the option " + OPTION + " overrides that.");
        }
        return dayFirst;
    }

    /** Nothing unless the text shows it. */
    private static Stream<Boolean> isDayFirst(String text) {
        Matcher day = EITHER_ORDER.matcher(text);
        return day.lookingAt()
                ? Stream.of(1, 2)
                        .filter(part -> Integer.parseInt(day.group(part)) > 12)
                        .map(part -> part == 1)
                : Stream.empty();
    }

    private static Optional<String> rewritten(
            Pattern spelling, String text, int yearGroup, int monthGroup, int dayGroup) {
        Matcher found = spelling.matcher(text);
        return found.lookingAt()
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%s-%02d-%02d%s",
                        found.group(yearGroup),
                        monthOf(found.group(monthGroup)),
                        Integer.parseInt(found.group(dayGroup)),
                        text.substring(found.end())))
                : Optional.empty();
    }

    private static int monthOf(String written) {
        if (Character.isDigit(written.charAt(0))) {
            return Integer.parseInt(written);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(written.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new UnreadableValue("has no English month's name; write it as in 2027-03-28"))
                .getValue();
    }
}
