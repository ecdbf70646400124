package dev.bandlot.trading.schedule;

import dev.bandlot.formats.json.CalendarDuration;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.scheduling.support.CronExpression;

/** The times at which rounds open. */
sealed interface Timetable {

    /** The first one after this time. Empty if there is none, as for 30 February. */
    Optional<Instant> after(Instant time);

    /** The same time on the wall clock as an opening was meant for, so many days later. */
    Instant daysAfter(Instant opening, long days);

    /** The opening so many months after this one. Empty unless rounds open on given days of the month, and one does then. */
    Optional<Instant> openingMonthsAfter(Instant opening, long months);

    /** A time that the clocks skip becomes the moment of the jump, and one that they repeat its first pass. */
    static Instant instantOf(LocalDateTime wallClock, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
        return change != null && change.isGap()
                ? change.getInstant()
                : wallClock.atZone(zone).toInstant();
    }

    /** Adds a multiple of a length: its months, weeks and days on the wall clock, and then its hours as elapsed time. */
    static Instant onCalendar(Instant start, CalendarDuration length, long times, ZoneId zone) {
        LocalDateTime from = LocalDateTime.ofInstant(start, zone);
        LocalDateTime to = length.addDatePart(from, times);
        return (to.equals(from) ? start : instantOf(to, zone))
                .plus(length.timePart().multipliedBy(times));
    }

    /**
     * Openings at whole multiples of a period after the first. Each is counted from the first, so that monthly openings
     * return to the 31st after a shorter month.
     */
    record Periodic(Instant first, CalendarDuration period, ZoneId zone) implements Timetable {
        @Override
        public Optional<Instant> after(Instant time) {
            return Optional.of(opening(countUpTo(time)));
        }

        @Override
        public Instant daysAfter(Instant opening, long days) {
            LocalDateTime meant = period.timePart().isZero()
                    ? period.addDatePart(LocalDateTime.ofInstant(first, zone), countUpTo(opening) - 1)
                    : LocalDateTime.ofInstant(opening, zone);
            return instantOf(meant.plusDays(days), zone);
        }

        @Override
        public Optional<Instant> openingMonthsAfter(Instant opening, long months) {
            return period.isWholeMonths() && months % period.totalMonths() == 0
                    ? Optional.of(opening(countUpTo(opening) - 1 + months / period.totalMonths()))
                    : Optional.empty();
        }

        private Instant opening(long index) {
            return period.hasCalendarUnits() || period.timePart().isZero()
                    ? onCalendar(first, period, index, zone)
                    : first.plus(period.nominal().multipliedBy(index));
        }

        /** How many openings lie at or before the time. The estimate that it counts on from is never too high. */
        private long countUpTo(Instant time) {
            long count = Math.max(0, Duration.between(first, time).dividedBy(period.longest()) - 1);
            while (!opening(count).isAfter(time)) {
                count++;
            }
            return count;
        }
    }

    /**
     * The times of a cron expression in a time zone. The expression is matched against local time, which is then
     * converted to an instant. When daylight saving time skips a match, it runs at the moment of the jump; when it
     * repeats one, it runs the first time only. An expression that matches every hour follows real time instead: it
     * does not run in a skipped hour, and runs in both passes of a repeated one.
     */
    record Cron(CronExpression expression, ZoneId zone) implements Timetable {

        private static final Duration LONGEST_CHANGE = Duration.ofDays(1);

        /** Takes five fields, or six with the seconds first. */
        static Cron parse(String text, ZoneId zone) {
            String fields = text.strip();
            return new Cron(CronExpression.parse(fields.split("\\s+", -1).length == 5 ? "0 " + fields : fields), zone);
        }

        @Override
        public Optional<Instant> after(Instant time) {
            Optional<Instant> first = wallClockAfter(time).map(this::instantOf);
            return secondPassBetween(time, first.orElse(time.plus(LONGEST_CHANGE)))
                    .or(() -> first);
        }

        @Override
        public Instant daysAfter(Instant opening, long days) {
            return instantOf(meantFor(opening).plusDays(days));
        }

        @Override
        public Optional<Instant> openingMonthsAfter(Instant opening, long months) {
            // The parsed expression always has six fields, with the day of the month as the fourth.
            String days = expression.toString().split("\\s+", -1)[3];
            if (days.equals("*") || days.equals("?")) {
                return Optional.empty();
            }
            LocalDateTime meant = meantFor(opening);
            LocalDateTime later = meant.plusMonths(months);
            if (days.startsWith("L")) {
                int beforeLast = meant.toLocalDate().lengthOfMonth() - meant.getDayOfMonth();
                later = later.with(TemporalAdjusters.lastDayOfMonth()).minusDays(beforeLast);
            }
            return Optional.of(later).filter(this::matches).map(this::instantOf);
        }

        /** The time on the wall clock that an opening stands for, which the clocks may have skipped. */
        private LocalDateTime meantFor(Instant opening) {
            LocalDateTime shown = LocalDateTime.ofInstant(opening, zone);
            return runsHourlyAt(shown)
                    ? shown
                    : wallClockAfter(opening.minusNanos(1)).orElseThrow();
        }

        private Optional<LocalDateTime> wallClockAfter(Instant time) {
            LocalDateTime wallClock = expression.next(LocalDateTime.ofInstant(time, zone));
            while (wallClock != null && (!instantOf(wallClock).isAfter(time) || isSkippedHour(wallClock))) {
                wallClock = expression.next(wallClock);
            }
            return Optional.ofNullable(wallClock);
        }

        private Optional<Instant> secondPassBetween(Instant after, Instant before) {
            ZoneOffsetTransition change = zone.getRules().nextTransition(after.minus(LONGEST_CHANGE));
            while (change != null && change.getInstant().isBefore(before)) {
                Instant from = after.isBefore(change.getInstant())
                        ? change.getInstant().minusNanos(1)
                        : after;
                LocalDateTime next = expression.next(LocalDateTime.ofInstant(from, change.getOffsetAfter()));
                if (next != null && next.isBefore(change.getDateTimeBefore()) && runsHourlyAt(next)) {
                    return Optional.of(next.toInstant(change.getOffsetAfter()));
                }
                change = zone.getRules().nextTransition(change.getInstant());
            }
            return Optional.empty();
        }

        private boolean isSkippedHour(LocalDateTime wallClock) {
            return zone.getRules().getValidOffsets(wallClock).isEmpty() && runsHourlyAt(wallClock);
        }

        /** Whether this minute and second match in every hour of that day. */
        private boolean runsHourlyAt(LocalDateTime wallClock) {
            return IntStream.range(0, 24).mapToObj(wallClock::withHour).allMatch(this::matches);
        }

        private boolean matches(LocalDateTime wallClock) {
            return wallClock.equals(expression.next(wallClock.minusSeconds(1)));
        }

        private Instant instantOf(LocalDateTime wallClock) {
            return Timetable.instantOf(wallClock, zone);
        }
    }
}
