package dev.bandlot.trading.round;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtendAndArchiveTest {
    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();

    private static String closingIn(Duration time) {
        return "{'closesAt': '" + TestMarket.in(time) + "'}";
    }

    @Test
    void anExtendedRoundClosesAtItsNewDeadline() {
        String round = market.createRound(closingIn(Duration.ofSeconds(3)));
        Instant later = Instant.parse(regulator
                .post(round + "/extend", closingIn(Duration.ofSeconds(4)))
                .expect(200)
                .text("closesAt"));

        assertThat(Instant.parse(
                        market.awaitState(round, "published").get("closedAt").asString()))
                .isAfterOrEqualTo(later);
        assertThat(market.events(market.bob(), "extended")).hasSize(1);
        regulator.post(round + "/extend", closingIn(Duration.ofHours(1))).expectProblem(409, "published");
    }

    @Test
    void theDeadlineOnlyMovesLaterAndTheLeasePeriodStays() {
        String round = market.openLeasingRound();
        String leaseStart = regulator.get(round).text("leaseStartsAt");

        market.alice().post(round + "/extend", closingIn(Duration.ofHours(2))).expectProblem(403);
        regulator.post(round + "/extend", closingIn(Duration.ofMinutes(30))).expectProblem(422, "later than");
        regulator.post(round + "/extend", closingIn(Duration.ofDays(2))).expectProblem(422, "lease period");
        Answer extended = regulator
                .post(round + "/extend", closingIn(Duration.ofHours(2)))
                .expect(200);

        assertThat(extended.text("leaseStartsAt")).isEqualTo(leaseStart);
        assertThat(extended.warnings()).singleElement().asString().contains("leaseStartsAt");
    }

    @Test
    void anArchivedMarketStartsNothingAndKeepsItsHistory() {
        String schedule = market.path() + "/schedule";
        String yearly = "{'cron': '0 0 1 1 *', 'timeZone': 'UTC', 'biddingWindow': 'PT1H'}";
        regulator.put(schedule, yearly).expect(200);
        String open = market.openRound();
        String waiting = market.openRound("'opensAt': '" + TestMarket.in(Duration.ofMinutes(30)) + "'");

        assertThat(regulator.post(market.path() + "/archive").expect(200).warnings())
                .singleElement()
                .asString()
                .contains("is open");

        assertThat(regulator.get(schedule).json().get("upcoming")).isEmpty();
        assertThat(regulator.get(waiting).text("state")).isEqualTo("cancelled");
        assertThat(List.of(
                        regulator.post(market.path() + "/rounds", closingIn(Duration.ofHours(1))),
                        regulator.put(schedule, yearly),
                        regulator.post(schedule + "/resume"),
                        market.alice().post(market.path() + "/sites", List.of(site("c", 0)))))
                .allSatisfy(answer -> answer.expectProblem(409, "archived"));
        market.alice().put(open + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(open);
        assertThat(market.winners(open)).containsExactly("a");
        String id = TestMarket.idOf(market.path()).toString();
        assertThat(regulator.list("/markets?archived=true", "id")).contains(id);
        assertThat(regulator.list("/markets?archived=false&limit=10000", "id")).doesNotContain(id);

        regulator.post(market.path() + "/restore").expect(200);
        market.openRound();
    }
}
