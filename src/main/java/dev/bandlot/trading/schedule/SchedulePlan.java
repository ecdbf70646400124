package dev.bandlot.trading.schedule;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.platform.domain.DurationLimits;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.round.RoundTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a market's rounds open, how long they take bids, and for how long they sell the channels.
 *
 * @param timeZone of the cron and of calendar lengths; UTC if a plan with a period has none
 * @param startsAt no round opens before it; a period is counted from it
 * @param leaseLength without it, a lease runs until the next round's leases start
 * @param leaseLead from a round's close to the start of its leases, which gives winners time to retune
 */
record SchedulePlan(
        @Nullable String cron,
        @Nullable ZoneId timeZone,
        @Nullable CalendarDuration period,
        @Nullable Instant startsAt,
        CalendarDuration biddingWindow,
        @Nullable CalendarDuration leaseLength,
        @Nullable Boolean paused,
        @Nullable CalendarDuration leaseLead) {

    private static final int LONGEST_CRON = 200;

    private static final Pattern DAYS_BEFORE_LAST = Pattern.compile("L(-[^\\s,]+)");

    /**
     * The largest n allowed in {@code L-n}. A larger one falls before 1 February, which makes Spring's cron run
     * backwards, so that the search for an opening never ends.
     */
    private static final int MOST_DAYS_BEFORE_LAST = 27;

    SchedulePlan requireValid(Instant now) {
        Problems problems = new Problems();
        if ((cron == null) == (period == null)) {
            problems.add("cron", "give either cron, with timeZone, or period");
        } else if (cron == null && timeZone != null && !hasCalendarUnits()) {
            problems.add(
                    "timeZone",
                    "belongs only with cron, or with a length in years, months or weeks; this period is a fixed length of time");
        } else if (cron != null && timeZone == null) {
            problems.add("timeZone", "is required with cron, such as Europe/Zurich or UTC");
        } else if (cron != null && timeZone != null) {
            checkCron(cron, timeZone, now, problems.at("cron"));
        }
        DurationLimits.check(period, problems.at("period"));
        DurationLimits.check(biddingWindow, problems.at("biddingWindow"));
        DurationLimits.check(leaseLength, problems.at("leaseLength"));
        if (leaseLead != null && !leaseLead.nominal().isZero()) {
            DurationLimits.check(leaseLead, problems.at("leaseLead"));
        }
        if (startsAt != null && Duration.between(now, startsAt).abs().compareTo(DurationLimits.LONGEST) > 0) {
            problems.add("startsAt", "must lie within 100 years of now");
        }
        problems.throwIfAny();
        return this;
    }

    /** This plan, with {@code startsAt} defaulting to the given time, since a period is counted from it. */
    SchedulePlan startingUnlessGiven(Instant time) {
        Instant start = startsAt == null ? time : startsAt;
        return new SchedulePlan(
                cron,
                timeZone,
                period,
                start.truncatedTo(ChronoUnit.MILLIS),
                biddingWindow,
                leaseLength,
                isPaused(),
                leaseLead);
    }

    SchedulePlan withPaused(boolean value) {
        return new SchedulePlan(cron, timeZone, period, startsAt, biddingWindow, leaseLength, value, leaseLead);
    }

    boolean isPaused() {
        return Objects.requireNonNullElse(paused, false);
    }

    Optional<Instant> openingAfter(Instant time) {
        Instant start = Objects.requireNonNull(startsAt);
        return timetable().after(time.isBefore(start) ? start.minusNanos(1) : time);
    }

    /** Of the openings from {@code due} up to now, the latest, unless its bidding window has passed too. */
    Optional<Instant> stillWorthOpening(Instant due, Instant now) {
        // Looking back in doubling steps spares a walk over every opening of a long window.
        Duration window = biddingWindow.longest().plusDays(biddingWindow.hasCalendarUnits() ? 1 : 0);
        Duration back = DurationLimits.SHORTEST;
        while (back.compareTo(window) < 0
                && openingAfter(now.minus(back))
                        .filter(opening -> !opening.isAfter(now))
                        .isEmpty()) {
            back = back.multipliedBy(2);
        }
        Instant from = now.minus(back.compareTo(window) < 0 ? back : window);
        Optional<Instant> latest = Optional.empty();
        Optional<Instant> next = due.isAfter(from) ? Optional.of(due) : openingAfter(from);
        while (next.isPresent() && !next.get().isAfter(now)) {
            latest = next;
            next = openingAfter(next.get());
        }
        return latest.filter(opening -> closeOf(opening).isAfter(now));
    }

    RoundTimes roundOpeningAt(Instant opening) {
        Instant close = closeOf(opening);
        Instant end = leaseLength == null ? nextClose(opening, close) : leaseEnd(opening, close, leaseLength);
        if (leaseLead == null) {
            return new RoundTimes(opening, close, close, end);
        }
        // Both ends move by the same rule, so that leases which would follow one another still do.
        Instant start = after(close, leaseLead);
        Instant movedEnd = after(end, leaseLead);
        // With a lead of a month, 28 to 31 January all move to one day, which would leave no lease.
        return new RoundTimes(
                opening, close, start, movedEnd.isAfter(start) ? movedEnd : start.plus(Duration.between(close, end)));
    }

    private Instant closeOf(Instant opening) {
        return after(opening, biddingWindow);
    }

    private Instant after(Instant time, CalendarDuration length) {
        return length.hasCalendarUnits() ? Timetable.onCalendar(time, length, 1, zone()) : time.plus(length.nominal());
    }

    private Instant nextClose(Instant opening, Instant close) {
        Instant next = openingAfter(opening).orElse(opening.plus(DurationLimits.LONGEST));
        Instant nextClose = closeOf(next);
        // With a window of a month, the rounds of 28 to 31 January all close on one day, which would leave no lease.
        return nextClose.isAfter(close) ? nextClose : close.plus(Duration.between(opening, next));
    }

    /**
     * Months and whole days are counted to the opening of the round whose lease would follow on, and the lease ends as
     * that round closes. Otherwise each change of the clocks, and each short month, would make two leases overlap.
     */
    private Instant leaseEnd(Instant opening, Instant close, CalendarDuration length) {
        if (!length.hasCalendarUnits()
                && (timeZone == null || !length.timePart().isZero())) {
            return close.plus(length.nominal());
        }
        Timetable timetable = timetable();
        Optional<Instant> following =
                length.isWholeMonths() ? timetable.openingMonthsAfter(opening, length.totalMonths()) : Optional.empty();
        if (following.isPresent()) {
            return closeOf(following.get());
        }
        if (biddingWindow.totalMonths() > 0) {
            return Timetable.onCalendar(close, length, 1, zone());
        }
        LocalDateTime start = LocalDateTime.ofInstant(close, zone());
        long days = ChronoUnit.DAYS.between(start, length.addDatePart(start, 1));
        return closeOf(timetable.daysAfter(opening, days)).plus(length.timePart());
    }

    private Timetable timetable() {
        return period != null
                ? new Timetable.Periodic(Objects.requireNonNull(startsAt), period, zone())
                : Timetable.Cron.parse(Objects.requireNonNull(cron), zone());
    }

    private ZoneId zone() {
        return timeZone == null ? ZoneOffset.UTC : timeZone;
    }

    private boolean hasCalendarUnits() {
        return Stream.of(period, biddingWindow, leaseLength, leaseLead)
                .anyMatch(length -> length != null && length.hasCalendarUnits());
    }

    private static void checkCron(String cron, ZoneId zone, Instant now, Problems problems) {
        if (!Names.isValid(cron)) {
            problems.add("must be one line of at most " + LONGEST_CRON + " characters");
            return;
        }
        try {
            Timetable timetable = Timetable.Cron.parse(cron, zone);
            if (DAYS_BEFORE_LAST
                    .matcher(cron)
                    .results()
                    .anyMatch(days -> Integer.parseInt(days.group(1)) < -MOST_DAYS_BEFORE_LAST)) {
                problems.add("may count back at most " + MOST_DAYS_BEFORE_LAST
                        + " days from L, so that every month has that day");
            } else if (timetable.after(now).isEmpty()) {
                problems.add("never comes due");
            }
        } catch (IllegalArgumentException e) {
            problems.add("must have five fields, as in '30 2 * * *', or six with the seconds first: " + e.getMessage());
        }
    }
}
