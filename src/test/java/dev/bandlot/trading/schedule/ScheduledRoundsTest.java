package dev.bandlot.trading.schedule;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class ScheduledRoundsTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final String schedule = market.path() + "/schedule";
    private final String rounds = market.path() + "/rounds";
    private final JdbcClient sql = TestService.shared().database().sql();

    @Test
    void aStandingBidWinsRoundAfterRound() {
        market.alice().put(market.path() + "/standing-bids/a", bid("a", 9, 1)).expect(200);

        regulator.put(schedule, "{'period': 'PT1S', 'biddingWindow': 'PT2S'}").expect(200);
        await().atMost(Duration.ofMinutes(1)).until(() -> regulator.list(rounds).size() >= 2);
        assertThat(regulator.post(schedule + "/pause").expect(200).json().get("upcoming"))
                .isEmpty();

        List<String> opened = regulator.list(rounds, "id");
        for (String id : opened) {
            market.awaitState("/rounds/" + id, "published");
            assertThat(market.winners("/rounds/" + id)).containsExactly("a");
        }
        assertThat(regulator.list(rounds, "id")).isEqualTo(opened);
        assertThat(regulator.post(schedule + "/resume").expect(200).json().get("upcoming"))
                .isNotEmpty();
        regulator.delete(schedule).expect(204);
        regulator.get(schedule).expectProblem(404);
    }

    @Test
    void sendingAScheduleAgainOpensNoExtraRound() {
        String hourly = "{'period': 'PT1H', 'biddingWindow': 'PT30M', 'leaseLength': 'PT2H'}";
        regulator.put(schedule, hourly).expect(200);
        await().until(() -> regulator.list(rounds).size() == 1);

        JsonNode next = regulator.put(schedule, hourly).expect(200).json().at("/upcoming/0");

        Instant first = Instant.parse(regulator.list(rounds, "opensAt").get(0));
        assertThat(Instant.parse(next.get("opensAt").asString())).isEqualTo(first.plus(Duration.ofHours(1)));
        assertThat(Instant.parse(next.get("leaseEndsAt").asString())).isEqualTo(first.plus(Duration.ofMinutes(210)));
    }

    @Test
    void missedRoundsAreNotMadeUpFor() {
        Instant start = in(Duration.ofDays(-3).minusMinutes(30));
        regulator
                .put(
                        schedule,
                        "{'period': 'PT1H', 'biddingWindow': 'PT45M', 'startsAt': '" + start + "', 'paused': true}")
                .expect(200);
        regulator.post(schedule + "/resume").expect(200);
        UUID id = TestMarket.idOf(market.path());

        sql.sql("update schedules set next_opens_at = next_opens_at - interval '2 days' where market_id = ?")
                .param(id)
                .update();
        makeJobsDue(sql.sql("select id from schedules where market_id = ?")
                .param(id)
                .query(UUID.class)
                .single());

        await().until(() -> !regulator.list(rounds).isEmpty());
        assertThat(Instant.parse(
                        regulator.get(schedule).json().at("/upcoming/0/opensAt").asString()))
                .isAfter(in(Duration.ZERO));
        assertThat(regulator.list(rounds, "state")).containsExactly("open");
    }

    @Test
    void afterDowntimeAnOverdueRoundClearsAndOneThatNeverOpenedIsCancelled() {
        String open = market.openRound();
        String scheduled = market.openRound("'opensAt': '" + in(Duration.ofMinutes(30)) + "'");
        market.alice().put(open + "/bids/a", bid("a", 9, 1)).expect(200);

        for (UUID round : List.of(TestMarket.idOf(open), TestMarket.idOf(scheduled))) {
            sql.sql(
                            "update rounds set opens_at = opens_at - interval '1 day', closes_at = closes_at - interval '1 day' where id = ?")
                    .param(round)
                    .update();
            makeJobsDue(round);
        }

        market.awaitState(open, "published");
        assertThat(market.awaitState(scheduled, "cancelled").get("reason").asString())
                .contains("down");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    'cron': '0 9 * * *'                               | timeZone: is required
                    'cron': '0 9 * * *', 'timeZone': 'Mars/Olympus'   | timeZone
                    'cron': '0 25 * * *', 'timeZone': 'UTC'           | cron: must have
                    'cron': '0 9 30 2 *', 'timeZone': 'UTC'           | never comes due
                    'cron': '0 9 L-28 * *', 'timeZone': 'UTC'         | at most 27 days
                    'cron': '0 9 1,L-40 * *', 'timeZone': 'UTC'       | at most 27 days
                    'cron': '0 9 * * *', 'period': 'PT1H'             | either
                    'period': 'PT0S'                                  | period
                    'period': 'PT1H', 'leaseLength': '-PT1H'          | leaseLength
                    'period': 'PT1H', 'timeZone': 'UTC'               | timeZone: belongs only
                    'period': 'P0M'                                   | period: must be between
                    'period': 'P1M', 'leaseLength': 'P100Y1D'         | leaseLength: must be between
                    'period': 'P999999999Y999999999W999999999D'       | period: must be between
                    'period': 'P99999999999Y'                         | period: must be an ISO 8601
                    'period': 'P1M-1D'                                | period: must be an ISO 8601
                    'period': 'P1.5M'                                 | period: must be an ISO 8601
                    'period': 'P1MT'                                  | period: must be an ISO 8601
                    """)
    void aBadScheduleIsNamed(String fields, String cause) {
        regulator.put(schedule, "{'biddingWindow': 'PT10M', " + fields + "}").expectProblem(422, cause);
    }

    @Test
    void calendarLengthsAreStoredAndFollowed() {
        regulator.put(schedule, """
                {'period': 'P1M', 'timeZone': 'Europe/Zurich', 'startsAt': '2088-02-29T08:00:00Z',
                 'biddingWindow': 'PT1H', 'leaseLength': 'P1Y'}""").expect(200);

        JsonNode stored = regulator.get(schedule).expect(200).json();
        assertThat(stored.get("period").asString()).isEqualTo("P1M");
        assertThat(stored.get("leaseLength").asString()).isEqualTo("P1Y");
        assertThat(stored.at("/upcoming/0/leaseEndsAt").asString()).isEqualTo("2089-02-28T09:00:00Z");
        assertThat(stored.at("/upcoming/1/opensAt").asString()).isEqualTo("2088-03-29T07:00:00Z");
    }

    @Test
    void aKeysOverlapTakesWeeksButNoMonths() {
        market.alice().post("/keys/rotate", "{'overlap': 'P1M'}").expectProblem(422, "without years or months");
        market.alice().post("/keys/rotate", "{'overlap': 'P5W'}").expectProblem(422, "P30D");
        market.alice().post("/keys/rotate", "{'overlap': 'P4W'}").expect(201);
    }

    private void makeJobsDue(UUID subject) {
        sql.sql("update timer_jobs set execution_time = now() where starts_with(task_instance, ?)")
                .param(subject.toString())
                .update();
    }

    @ParameterizedTest
    @CsvSource({
        "0 * * * *, 2027-10-30T22:30:00Z, 2027-10-30T23:00:00Z",
        "@hourly, 2027-10-30T22:30:00Z, 2027-10-30T23:00:00Z",
        "30 0-23 * * *, 2027-10-30T23:00:00Z, 2027-10-30T23:30:00Z",
        "30 * * * *, 2027-03-27T23:00:00Z, 2027-03-27T23:30:00Z"
    })
    void anHourlyCronRunsEveryRealHourAsTheClocksChange(String cron, Instant start, Instant first) {
        SchedulePlan plan = new SchedulePlan(
                cron,
                ZoneId.of("Europe/Copenhagen"),
                null,
                start,
                CalendarDuration.parse("PT10M"),
                CalendarDuration.parse("PT1H"),
                false,
                null);

        assertThat(Stream.iterate(
                                plan.openingAfter(start).orElseThrow(),
                                last -> plan.openingAfter(last).orElseThrow())
                        .limit(6))
                .containsExactlyElementsOf(IntStream.range(0, 6)
                        .mapToObj(hours -> first.plus(Duration.ofHours(hours)))
                        .toList());
    }

    @Test
    void hourlyLeasesLeaveNoGapInARepeatedHour() {
        TestMarket hourly = TestMarket.create(TestMarket.RULES);
        JsonNode view = hourly.regulator()
                .put(hourly.path() + "/schedule", """
                {'cron': '0 * * * *', 'timeZone': 'Europe/Copenhagen', 'startsAt': '2088-10-30T22:30:00Z',
                 'biddingWindow': 'PT10M', 'leaseLength': 'PT1H'}""")
                .expect(200)
                .json();

        assertThat(view.findValuesAsString("opensAt")).contains("2088-10-31T00:00:00Z", "2088-10-31T01:00:00Z");
        assertThat(view.findValuesAsString("leaseStartsAt").subList(1, 5))
                .isEqualTo(view.findValuesAsString("leaseEndsAt").subList(0, 4));
    }
}
