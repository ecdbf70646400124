package dev.bandlot.trading.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.trading.round.RoundTimes;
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
    private static final CalendarDuration WINDOW = length("PT10M");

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
    void leasesFollowOnWithoutGapOrOverlapAllYear(String expression, String leaseLength) {
        SchedulePlan plan = cron(expression, leaseLength);
        List<RoundTimes> rounds = openings(plan, "2027-01-01T00:00:00Z", 366).stream()
                .map(plan::roundOpeningAt)
                .toList();

        for (int i = 1; i < rounds.size(); i++) {
            assertThat(rounds.get(i).leaseStartsAt())
                    .isEqualTo(rounds.get(i - 1).leaseEndsAt());
        }
    }

    @ParameterizedTest
    @CsvSource({"0 9 * * *, P1D, P3D", "0 9 * * *, , P2W", "0 9 25 * *, P1M, P1M", "30 2 1 * *, P1M, PT6H"})
    void leasesWithALeadStillFollowOn(String expression, String leaseLength, String lead) {
        SchedulePlan plan = new SchedulePlan(
                expression, ZURICH, null, Instant.EPOCH, WINDOW, length(leaseLength), null, length(lead));
        List<RoundTimes> rounds = openings(plan, "2027-01-01T00:00:00Z", 366).stream()
                .map(plan::roundOpeningAt)
                .toList();

        for (int i = 1; i < rounds.size(); i++) {
            assertThat(rounds.get(i).leaseStartsAt())
                    .isEqualTo(rounds.get(i - 1).leaseEndsAt())
                    .isAfter(rounds.get(i).closesAt());
        }
    }

    @Test
    void aLeadOfAMonthLeavesALeaseAtTheEndOfJanuary() {
        SchedulePlan plan =
                new SchedulePlan("0 9 * * *", ZURICH, null, Instant.EPOCH, WINDOW, null, null, length("P1M"));

        RoundTimes round = plan.roundOpeningAt(time("2027-01-29T09:00+01:00"));

        assertThat(round.leaseStartsAt()).isEqualTo(time("2027-02-28T09:10+01:00"));
        assertThat(round.leaseEndsAt()).isEqualTo(time("2027-03-01T09:10+01:00"));
    }

    @Test
    void afterDowntimeAtMostTheLatestRoundOpens() {
        Instant start = time("2027-01-01T00:00Z");
        SchedulePlan plan = new SchedulePlan(null, null, length("PT1H"), start, WINDOW, null, null, null);
        SchedulePlan overlapping =
                new SchedulePlan(null, null, length("PT1H"), start, length("PT5H"), null, null, null);

        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:09Z"))).contains(time("2027-01-03T07:00Z"));
        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:10Z"))).isEmpty();
        assertThat(overlapping.stillWorthOpening(start, time("2027-01-03T07:30Z")))
                .contains(time("2027-01-03T07:00Z"));
    }

    @Test
    void theLatestOfBillionsOfMissedOpeningsIsFound() {
        Instant start = time("1950-01-01T00:00Z");
        SchedulePlan plan = new SchedulePlan(null, null, length("PT1S"), start, length("P36500D"), null, null, null);

        assertThat(plan.stillWorthOpening(start, time("2027-01-03T07:30:05.5Z")))
                .contains(time("2027-01-03T07:30:05Z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 9 * * *   | PT1H | P1M         | 2027-01-31T09:00+01:00 | 2027-02-28T10:00+01:00
            0 9 * * *   | PT1H | P1M         | 2028-01-31T09:00+01:00 | 2028-02-29T10:00+01:00
            0 9 * * *   | PT1H | P1M         | 2027-03-15T09:00+01:00 | 2027-04-15T10:00+02:00
            0 9 * * *   | PT1H | P1Y         | 2028-02-29T09:00+01:00 | 2029-02-28T10:00+01:00
            0 9 * * *   | PT1H | P1Y         | 2027-06-01T09:00+02:00 | 2028-06-01T10:00+02:00
            0 9 * * *   | PT1H | P1W         | 2027-10-25T09:00+02:00 | 2027-11-01T10:00+01:00
            0 9 * * *   | PT1H | P1Y1M1W1DT1H | 2027-02-20T09:00+01:00 | 2028-03-28T11:00+02:00
            0 23 * * *  | PT1H | P1M         | 2027-02-28T23:00+01:00 | 2027-04-01T00:00+02:00
            0 9 31 * *  | PT1H | P1M         | 2027-03-31T09:00+02:00 | 2027-04-30T10:00+02:00
            0 9 * * *   | P1M  | P1D         | 2027-01-30T09:00+01:00 | 2027-03-01T09:00+01:00
            0 9 * * *   | P1M  |             | 2027-01-30T09:00+01:00 | 2027-03-01T09:00+01:00
            0 9 * * *   | PT1H | PT24H       | 2027-03-27T09:00+01:00 | 2027-03-28T10:00+02:00
            0 9 * * *   | PT1H | P1DT1H      | 2027-03-27T09:00+01:00 | 2027-03-28T12:00+02:00
            0 9 * * *   | P1D  | PT1H        | 2027-03-27T09:00+01:00 | 2027-03-28T11:00+02:00
            0 9 * * *   | P1W  | PT1H        | 2027-03-27T09:00+01:00 | 2027-04-03T10:00+02:00
            """)
    void aLeaseEndsByTheCalendar(String cron, String window, String lease, String opening, String end) {
        SchedulePlan plan =
                new SchedulePlan(cron, ZURICH, null, Instant.EPOCH, length(window), length(lease), null, null);

        assertThat(plan.roundOpeningAt(time(opening)).leaseEndsAt()).isEqualTo(time(end));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0 1 * *     |     | PT2H | P1M
            @monthly      |     | P7D  | P1M
            30 2 28 * *   |     | P7D  | P1M
            0 9 L * *     |     | PT2H | P1M
            0 22 L * *    |     | PT2H | P1M
            0 9 L-2 * *   |     | P1W  | P1M
            0 9 1 */3 *   |     | P1M  | P3M
            0 9 25 2 *    |     | P1W  | P1Y
            30 2 * * SUN  |     | PT2H | P1W
            30 2 * * SUN  |     | P1W  | P1W
                          | P1M | P2D  | P1M
                          | P1Y | P1M  | P12M
                          | P1W | PT2H | P1W
                          | P1D | P1W  | P1D
            """)
    void calendarLeasesFollowOnWithoutGapOrOverlap(String cron, String period, String window, String lease) {
        SchedulePlan plan = new SchedulePlan(
                cron,
                ZURICH,
                length(period),
                time("2027-01-31T02:30+01:00"),
                length(window),
                length(lease),
                null,
                null);
        List<RoundTimes> rounds = openings(plan.requireValid(plan.startsAt()), "2027-01-01T00:00:00Z", 70).stream()
                .map(plan::roundOpeningAt)
                .toList();

        for (int i = 1; i < rounds.size(); i++) {
            assertThat(rounds.get(i).leaseStartsAt())
                    .isEqualTo(rounds.get(i - 1).leaseEndsAt())
                    .isAfter(rounds.get(i - 1).leaseStartsAt());
        }
    }

    @Test
    void aMonthlyPeriodReturnsToItsDayAndKeepsItsHour() {
        SchedulePlan plan =
                new SchedulePlan(null, ZURICH, length("P1M"), time("2028-01-31T09:00+01:00"), WINDOW, null, null, null);

        assertThat(openings(plan, "2028-01-01T00:00:00Z", 4))
                .containsExactly(
                        time("2028-01-31T09:00+01:00"),
                        time("2028-02-29T09:00+01:00"),
                        time("2028-03-31T09:00+02:00"),
                        time("2028-04-30T09:00+02:00"));
        assertThat(plan.openingAfter(time("2100-01-31T09:00+01:00"))).contains(time("2100-02-28T09:00+01:00"));
    }

    @Test
    void aMissedRoundOpensUntilItsCalendarWindowEnds() {
        Instant start = time("2027-02-01T00:00Z");
        SchedulePlan plan = new SchedulePlan(null, null, length("P1Y"), start, length("P1M"), null, null, null);

        assertThat(plan.stillWorthOpening(start, time("2027-02-28T23:59Z"))).contains(start);
        assertThat(plan.stillWorthOpening(start, time("2027-03-01T00:00Z"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "P1D, PT24H",
        "PT90M, PT1H30M",
        "P1W, P1W",
        "p1m, P1M",
        "P1Y2M3W4DT5H6M7.5S, P1Y2M3W4DT5H6M7.5S",
        "P1MT36H, P1M1DT12H",
        "P0Y0M2D, PT48H"
    })
    void aLengthIsWrittenAsItIsRead(String typed, String written) {
        assertThat(length(typed)).hasToString(written).isEqualTo(length(written));
    }

    private static CalendarDuration length(String text) {
        return text == null ? null : CalendarDuration.parse(text);
    }

    private static SchedulePlan cron(String expression, String leaseLength) {
        return new SchedulePlan(expression, ZURICH, null, Instant.EPOCH, WINDOW, length(leaseLength), null, null);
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
