package dev.bandlot.trading.round;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.in;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoundStoryTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final Client bob = market.bob();

    @Test
    void theHigherOfTwoNeighboursWinsAndPaysTheOthersBid() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 100, 1)).expect(200);
        alice.put(round + "/bids/a", "{'language': 'xor', 'offers': [{'channels': [1], 'value': 900}]}")
                .expect(200);
        bob.post(round + "/bids", List.of(bid("b", 400, 1), bid("far", 70, 1, 2)))
                .expect(200);

        JsonNode published = market.clear(round);

        assertThat(regulator.get(round + "/outcome").as(Outcome.class).awards())
                .containsExactlyInAnyOrder(
                        new Outcome.Award("a", List.of(1), 900, 400, null),
                        new Outcome.Award("far", List.of(1, 2), 70, 0, null));
        assertThat(market.winners(round)).containsExactlyInAnyOrder("a", "far");
        assertThat(published.at("/summary/revenue").asLong()).isEqualTo(400);
    }

    @Test
    void clearingTheExportedFileGivesTheSameOutcome() {
        TestMarket lottery = TestMarket.create("'channels': [1, 2, 3], 'interference': {'model': 'disk'}")
                .addSites();
        String round = lottery.openRound();
        lottery.alice()
                .put(round + "/bids/a", "{'language': 'by-count', 'values': [50, 90]}")
                .expect(200);
        lottery.bob()
                .put(round + "/bids/b", "{'language': 'additive', 'values': {'1': 60, '3': 45}}")
                .expect(200);
        lottery.clear(round);

        assertThat(Clearing.clear(lottery.auction(round)))
                .isEqualTo(regulator.get(round + "/outcome").as(Outcome.class));
    }

    @Test
    void aRoundOpensAndClosesByItself() {
        String round = market.createRound(
                "{'opensAt': '%s', 'closesAt': '%s'}".formatted(in(Duration.ofSeconds(1)), in(Duration.ofSeconds(3))));
        market.awaitState(round, "open");
        alice.put(round + "/bids/a", bid("a", 5, 1)).expect(200);

        market.awaitState(round, "published");

        assertThat(market.winners(round)).containsExactly("a");
        bob.put(round + "/bids/b", bid("b", 9, 1)).expectProblem(409, "Too late");
        alice.delete(round + "/bids/a").expectProblem(409, "Too late");
    }

    @Test
    void roundsOpenAndCloseWhileEverySolverIsBusy() throws SQLException {
        TestDatabase database = TestService.shared().database();
        String timed;
        try (Connection blocker = DriverManager.getConnection(database.url(), database.user(), database.password())) {
            // No round can be published while this is held.
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("lock table chances in share mode");
            for (int busy = 0; busy < 6; busy++) {
                regulator.post(market.openRound() + "/close").expect(202);
            }

            timed = market.createRound("{'opensAt': '%s', 'closesAt': '%s'}"
                    .formatted(in(Duration.ofMillis(500)), in(Duration.ofSeconds(2))));
            market.awaitState(timed, "clearing");
        }
        market.awaitState(timed, "published");
    }

    @Test
    void aScheduledRoundTakesNoBidsAndCannotBeClosed() {
        String round = market.openRound("'opensAt': '" + in(Duration.ofMinutes(30)) + "'");

        assertThat(alice.get(round).text("state")).isEqualTo("scheduled");
        alice.put(round + "/bids/a", bid("a", 5, 1)).expectProblem(409, "not open yet");
        regulator.post(round + "/close").expectProblem(409, "scheduled");
    }

    @Test
    void aRoundWithNoBidsIsPublishedAndClosingItAgainChangesNothing() {
        String round = market.openRound();
        JsonNode published = market.clear(round);

        assertThat(market.winners(round)).isEmpty();
        assertThat(regulator.post(round + "/close").expect(202).json()).isEqualTo(published);
        regulator.post(round + "/cancel").expectProblem(409, "published");
        regulator.post(round + "/retry").expectProblem(409, "published");
    }

    @Test
    void aCancelledRoundKeepsItsBidsSealed() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 5, 1)).expect(200);

        regulator.post(round + "/cancel", "{'reason': 'Wrong band'}").expect(200);

        assertThat(bob.get(round).text("reason")).isEqualTo("Wrong band");
        alice.put(round + "/bids/a", bid("a", 6, 1)).expectProblem(409, "cancelled");
        regulator.get(round + "/auction").expectProblem(409, "cancelled");
        regulator.post(round + "/close").expectProblem(409, "cancelled");
        assertThat(bob.list(market.path() + "/rounds?state=cancelled", "id"))
                .containsExactly(TestMarket.idOf(round).toString());
        assertThat(bob.list("/rounds?state=open", "id"))
                .doesNotContain(TestMarket.idOf(round).toString());
    }

    @Test
    void anOpenRoundKeepsItsRulesWhenTheMarketChanges() {
        String before = market.openRound();
        regulator.send("PATCH", market.path(), "{'reservePerChannel': 50}").expect(200);
        String after = market.openRound();
        for (String round : List.of(before, after)) {
            alice.put(round + "/bids/a", bid("a", 20, 1)).expect(200);
            market.clear(round);
        }

        assertThat(market.winners(before)).containsExactly("a");
        assertThat(market.winners(after)).isEmpty();
        assertThat(alice.get(after + "/rules").as(Rules.class).reservePerChannel())
                .isEqualTo(50);
    }

    @Test
    void timesOutOfOrderAreNamed() {
        String rounds = market.path() + "/rounds";
        Instant soon = in(Duration.ofHours(1));

        regulator
                .post(rounds, "{'closesAt': '2020-01-01T00:00:00Z'}")
                .expectProblem(422, "closesAt: must be in the future");
        regulator.post(rounds, "{'closesAt': '+99999-01-01T00:00:00Z'}").expectProblem(422, "closesAt");
        regulator
                .post(rounds, "{'closesAt': '%s', 'opensAt': '%1$s'}".formatted(soon))
                .expectProblem(422, "after opensAt");
        regulator
                .post(rounds, "{'closesAt': '%s', 'leaseEndsAt': '%1$s'}".formatted(soon))
                .expectProblem(422, "leaseEndsAt");
        regulator
                .post(rounds, "{'closesAt': '%s', 'leaseStartsAt': '%1$s'}".formatted(soon))
                .expectProblem(422, "leaseEndsAt");
        assertThat(regulator.list(rounds)).isEmpty();
    }
}
