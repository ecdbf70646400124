package dev.bandlot.trading.schedule;

import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.round.RoundTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * When a market's rounds open, how long they take bids, and for how long they sell the channels.
 *
 * @param startsAt no round opens before it; a period is counted from it
 * @param leaseLength from the round's close; without it, a lease runs until the next round's close
 */
record SchedulePlan(
        @Nullable String cron,
        @Nullable ZoneId timeZone,
        @Nullable Duration period,
        @Nullable Instant startsAt,
        Duration biddingWindow,
        @Nullable Duration leaseLength,
        @Nullable Boolean paused) {

    private static final Duration SHORTEST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofDays(36_500);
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
        } else if (cron == null && timeZone != null) {
            problems.add("timeZone", "belongs only with cron; a period is a fixed length of time");
        } else if (cron != null && timeZone == null) {
            problems.add("timeZone", "is required with cron, such as Europe/Zurich or UTC");
        } else if (cron != null && timeZone != null) {
            checkCron(cron, timeZone, now, problems.at("cron"));
        }
        checkLength(period, problems.at("period"));
        checkLength(biddingWindow, problems.at("biddingWindow"));
        checkLength(leaseLength, problems.at("leaseLength"));
        if (startsAt != null && Duration.between(now, startsAt).abs().compareTo(LONGEST) > 0) {
            problems.add("startsAt", "must lie within 100 years of now");
        }
        problems.throwIfAny();
        return this;
    }

    /** This plan, with {@code startsAt} defaulting to the given time, since a period is counted from it. */
    SchedulePlan startingUnlessGiven(Instant time) {
        Instant start = startsAt == null ? time : startsAt;
        return new SchedulePlan(
                cron, timeZone, period, start.truncatedTo(ChronoUnit.MILLIS), biddingWindow, leaseLength, isPaused());
    }

    SchedulePlan withPaused(boolean value) {
        return new SchedulePlan(cron, timeZone, period, startsAt, biddingWindow, leaseLength, value);
    }

    boolean isPaused() {
        return Objects.requireNonNullElse(paused, false);
    }

    Optional<Instant> openingAfter(Instant time) {
        Instant start = Objects.requireNonNull(startsAt);
        Timetable timetable = period != null
                ? new Timetable.Periodic(start, period)
                : Timetable.Cron.parse(Objects.requireNonNull(cron), Objects.requireNonNull(timeZone));
        return timetable.after(time.isBefore(start) ? start.minusNanos(1) : time);
    }

    /** Of the openings from {@code due} up to now, the latest, unless its bidding window has passed too. */
    Optional<Instant> stillWorthOpening(Instant due, Instant now) {
        // Looking back in doubling steps spares a walk over every opening of a long window.
        Duration back = SHORTEST;
        while (back.compareTo(biddingWindow) < 0
                && openingAfter(now.minus(back))
                        .filter(opening -> !opening.isAfter(now))
                        .isEmpty()) {
            back = back.multipliedBy(2);
        }
        Instant from = now.minus(back.compareTo(biddingWindow) < 0 ? back : biddingWindow);
        Optional<Instant> latest = Optional.empty();
        Optional<Instant> next = due.isAfter(from) ? Optional.of(due) : openingAfter(from);
        while (next.isPresent() && !next.get().isAfter(now)) {
            latest = next;
            next = openingAfter(next.get());
        }
        return latest;
    }

    RoundTimes roundOpeningAt(Instant opening) {
        Instant close = opening.plus(biddingWindow);
        return new RoundTimes(opening, close, close, followingOpening(opening).plus(biddingWindow));
    }

    /** The opening time of a round whose lease would follow on without a gap. */
    private Instant followingOpening(Instant opening) {
        if (leaseLength == null) {
            return openingAfter(opening).orElse(opening.plus(LONGEST));
        }
        // Whole days follow the wall clock, or each change of the clocks would make two daily leases overlap.
        boolean wholeDays = leaseLength.equals(Duration.ofDays(leaseLength.toDays()));
        if (timeZone == null || !wholeDays) {
            return opening.plus(leaseLength);
        }
        Timetable.Cron timetable = Timetable.Cron.parse(Objects.requireNonNull(cron), timeZone);
        return timetable.daysAfter(opening, leaseLength.toDays());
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

    private static void checkLength(@Nullable Duration length, Problems problems) {
        if (length != null
                && (length.compareTo(SHORTEST) < 0
                        || length.compareTo(LONGEST) > 0
                        || !length.equals(length.truncatedTo(ChronoUnit.MILLIS)))) {
            problems.add("must be between a second and 100 years, in whole milliseconds");
        }
    }
}
