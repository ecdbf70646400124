package dev.bandlot.trading.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.trading.round.RoundTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulePlanTest {

    private static final ZoneId ZURICH = ZoneId.of("Europe/Zurich");
    private static final Duration WINDOW = Duration.ofMinutes(10);

    @Test
    void aTimeThatTheClocksSkipRunsOnceAsTheyJump() {
        assertThat(openings(cron("30 2 * * *", null), "2027-03-27T00:00:00Z", 3))
                .containsExactly(
                        time("2027-03-27T02:30+01:00"), time("2027-03-28T03:00+02:00"), time("2027-03-29T02:30+02:00"));
    }

    @Test
    void aTimeThatTheClocksRepeatRunsOnce() {
        SchedulePlan plan = cron("0 30 2 * * *", null);

        assertThat(openings(plan, "2027-10-30T12:00:00Z", 2))
                .containsExactly(time("2027-10-31T02:30+02:00"), time("2027-11-01T02:30+01:00"));
        assertThat(plan.openingAfter(time("2027-10-31T02:10+01:00"))).contains(time("2027-11-01T02:30+01:00"));
    }

    @Test
    void timesThatFallTogetherInTheGapOpenOneRound() {
        assertThat(openings(cron("*/30 * * * *", null), "2027-03-28T00:15:00Z", 3))
                .containsExactly(
                        time("2027-03-28T01:30+01:00"), time("2027-03-28T03:00+02:00"), time("2027-03-28T03:30+02:00"));
    }

    @ParameterizedTest
    @CsvSource({"30 2 * * *, P1D", "0 9 * * *, P1D", "30 2 * * *,", "0 9 * * MON-FRI,"})
    void leasesFollowOnWithoutGapOrOverlapAllYear(String expression, Duration leaseLength) {
        SchedulePlan plan = cron(expression, leaseLength);
        List<RoundTimes> rounds = openings(plan, "2027-01-01T00:00:00Z", 366).stream()
                .map(plan::roundOpeningAt)
                .toList();

        for (int i = 1; i < rounds.size(); i++) {
            assertThat(rounds.get(i).leaseStartsAt())
                    .isEqualTo(rounds.get(i - 1).leaseEndsAt());
        }
    }

    @Test
    void afterDowntimeAtMostTheLatestRoundOpens() {
        Instant start = time("2027-01-01T00:00Z");
        SchedulePlan plan = new SchedulePlan(null, null, Duration.ofHours(1), start, WINDOW, null, null);
        SchedulePlan overlapping =
                new SchedulePlan(null, null, Duration.ofHours(1), start, Duration.ofHours(5), null, null);

        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:09Z"))).contains(time("2027-01-03T07:00Z"));
        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:10Z"))).isEmpty();
        assertThat(overlapping.stillWorthOpening(start, time("2027-01-03T07:30Z")))
                .contains(time("2027-01-03T07:00Z"));
    }

    @Test
    void theLatestOfBillionsOfMissedOpeningsIsFound() {
        Instant start = time("1950-01-01T00:00Z");
        SchedulePlan plan =
                new SchedulePlan(null, null, Duration.ofSeconds(1), start, Duration.ofDays(36_500), null, null);

        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:30:05.5Z")))
                .contains(time("2027-01-03T07:30:05Z"));
    }

    private static SchedulePlan cron(String expression, Duration leaseLength) {
        return new SchedulePlan(expression, ZURICH, null, Instant.EPOCH, WINDOW, leaseLength, null);
    }

    private static List<Instant> openings(SchedulePlan plan, String after, int count) {
        return Stream.iterate(
                        Instant.parse(after), last -> plan.openingAfter(last).orElseThrow())
                .skip(1)
                .limit(count)
                .toList();
    }

    private static Instant time(String text) {
        return OffsetDateTime.parse(text).toInstant();
    }
}
