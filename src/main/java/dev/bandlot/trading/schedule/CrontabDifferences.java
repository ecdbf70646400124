package dev.bandlot.trading.schedule;

import dev.bandlot.platform.domain.Warnings;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.scheduling.support.CronExpression;

/**
 * Warns where a valid cron expression selects other days here, under Spring's rules, than in a Unix crontab. It only
 * warns, because changing the rules would move the rounds of stored schedules.
 */
final class CrontabDifferences {
    private static final LocalDateTime ANY_MIDNIGHT = LocalDateTime.of(2001, 1, 1, 0, 0);

    private CrontabDifferences() {}

    static void warn(String cron, Warnings warnings) {
        String[] fields = cron.strip().split("\\s+", -1);
        if (fields.length < 5) {
            return;
        }
        String weekdays = fields[fields.length - 1];
        // A crontab counts the steps from Sunday, and Spring from Monday.
        String fromSunday = weekdays.replace("*/", "0-6/");
        if (!daysOf(weekdays).equals(daysOf(fromSunday))) {
            warnings.add("Here the days of the week '" + weekdays + "' are " + inWords(daysOf(weekdays))
                    + ". In a crontab they are " + inWords(daysOf(fromSunday)) + "; for those, write '" + fromSunday
                    + "'.");
        }
        if (isRestricted(weekdays) && isRestricted(fields[fields.length - 3])) {
            warnings.add("Here a day must match both the day of the month and the day of the week. In a crontab, either"
                    + " is enough.");
        }
    }

    private static boolean isRestricted(String field) {
        return !field.startsWith("*") && !field.equals("?");
    }

    private static Set<DayOfWeek> daysOf(String weekdays) {
        CronExpression midnights = CronExpression.parse("0 0 0 * * " + weekdays);
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        LocalDateTime next = midnights.next(ANY_MIDNIGHT);
        while (next != null && days.add(next.getDayOfWeek())) {
            next = midnights.next(next);
        }
        return days;
    }

    private static String inWords(Set<DayOfWeek> days) {
        return days.stream()
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }
}
