package dev.bandlot.trading.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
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
     * Matches the expression against the wall clock, where every day has every time once, and only then asks the zone.
     * A time that the clocks skip runs as they jump, and one that they repeat runs on its first pass.
     */
    record Cron(CronExpression expression, ZoneId zone) implements Timetable {

        /** Takes five fields, or six with the seconds first. */
        static Cron parse(String text, ZoneId zone) {
            String fields = text.strip();
            return new Cron(CronExpression.parse(fields.split("\\s+", -1).length == 5 ? "0 " + fields : fields), zone);
        }

        @Override
        public Optional<Instant> after(Instant time) {
            return wallClockAfter(time).map(this::instantOf);
        }

        /** The same time on the wall clock as an opening was meant for, so many days later. */
        Instant daysAfter(Instant opening, long days) {
            return instantOf(wallClockAfter(opening.minusNanos(1)).orElseThrow().plusDays(days));
        }

        private Optional<LocalDateTime> wallClockAfter(Instant time) {
            LocalDateTime wallClock = expression.next(LocalDateTime.ofInstant(time, zone));
            while (wallClock != null && !instantOf(wallClock).isAfter(time)) {
                wallClock = expression.next(wallClock);
            }
            return Optional.ofNullable(wallClock);
        }

        private Instant instantOf(LocalDateTime wallClock) {
            ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
            return change != null && change.isGap()
                    ? change.getInstant()
                    : wallClock.atZone(zone).toInstant();
        }
    }
}
