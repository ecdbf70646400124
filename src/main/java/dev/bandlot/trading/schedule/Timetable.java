package dev.bandlot.trading.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.scheduling.support.CronExpression;

/** The times at which rounds open. */
sealed interface Timetable {

    /** The first one after this time. Empty if there is none, as for 30 February. */
    Optional<Instant> after(Instant time);

    record Periodic(Instant first, Duration period) implements Timetable {
        @Override
        public Optional<Instant> after(Instant time) {
            long passed =
                    time.isBefore(first) ? 0 : Duration.between(first, time).dividedBy(period) + 1;
            return Optional.of(first.plus(period.multipliedBy(passed)));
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

        /** The same time on the wall clock as an opening was meant for, so many days later. */
        Instant daysAfter(Instant opening, long days) {
            LocalDateTime shown = LocalDateTime.ofInstant(opening, zone);
            LocalDateTime meant = runsHourlyAt(shown)
                    ? shown
                    : wallClockAfter(opening.minusNanos(1)).orElseThrow();
            return instantOf(meant.plusDays(days));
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
            return IntStream.range(0, 24)
                    .mapToObj(wallClock::withHour)
                    .allMatch(each -> each.equals(expression.next(each.minusSeconds(1))));
        }

        private Instant instantOf(LocalDateTime wallClock) {
            ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
            return change != null && change.isGap()
                    ? change.getInstant()
                    : wallClock.atZone(zone).toInstant();
        }
    }
}
