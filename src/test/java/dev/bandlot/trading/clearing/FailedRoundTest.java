package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.HardRounds.RING;
import static dev.bandlot.testing.HardRounds.RING_BIDS;
import static dev.bandlot.testing.TestMarket.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Progress;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.RoundSecret;
import dev.bandlot.verification.Signer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FailedRoundTest {

    private final TestService service = TestService.shared();
    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client regulator = market.regulator();
    private final String leased = "'leaseEndsAt': '" + in(Duration.ofDays(1)) + "'";

    @BeforeEach
    void registerSites() {
        market.register(market.alice(), RING.toArray(Site[]::new));
    }

    /** The late worker's job was taken over before it began, so only the job of the one that it displaces is left. */
    @Test
    void aRoundIsClearedThoughALateWorkerDisplacesTheFirstAndDies() throws SQLException {
        TestMarket easy = TestMarket.withSites();
        String round = easy.openRound();
        UUID id = TestMarket.idOf(round);
        TestDatabase database = service.database();
        try (Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table leases");
            regulator.post(round + "/close").expect(202);
            await().until(() -> service.bean(Rounds.class).require(id).unfinishedAttempts() == 1);

            assertThat(service.bean(ClearingAttempts.class).begin(id)).isInstanceOf(ClearingAttempts.Attempt.class);
        }

        easy.awaitState(round, "published");
    }

    @Test
    void aRoundOutOfBudgetIsRetriedOnTheSameBidsAndSites() {
        String round = failedRound();
        JsonNode failed = market.bob().get(round).json();
        regulator.get(round + "/outcome").expectProblem(409, "failed");
        market.alice().delete(market.path() + "/sites/" + RING.get(0).id()).expect(204);
        regulator.post(round + "/retry", "{'workBudget': 0}").expectProblem(422, "workBudget");

        regulator.post(round + "/retry").expect(202);

        JsonNode published = market.awaitState(round, "published");
        assertThat(failed.get("reason").asString()).contains("budget");
        assertThat(failed.has("seed")).isFalse();
        assertThat(published.has("reason")).isFalse();
        assertThat(market.auction(round).seed())
                .isEqualTo(new RoundSecret(published.get("secret").asString())
                        .seed(failed.get("bidRoot").asString()));
        assertThat(market.auction(round).sites()).hasSameSizeAs(RING);
        assertThat(market.bob().list("/events?market=" + TestMarket.idOf(market.path()), "type"))
                .containsExactly("opened", "closed", "failed", "retried", "published");
    }

    @Test
    void anOverlappingRoundWaitsUntilTheFailedOneIsDecided() {
        String failed = failedRound(leased);
        String later = market.openRound(leased);
        regulator.post(later + "/close").expect(202);

        await().until(() -> regulator
                .get(later)
                .json()
                .path("waitingFor")
                .asString()
                .equals(TestMarket.idOf(failed).toString()));
        assertThat(regulator.get(later).json().at("/progress/sitesDone").isInt())
                .isTrue();
        market.alice().delete(market.path() + "/sites/" + RING.get(0).id()).expectProblem(409, "about to win");
        regulator.post(failed + "/cancel").expect(200);

        assertThat(market.awaitState(later, "published").has("waitingFor")).isFalse();
    }

    @Test
    void aWorkerThatWakesAfterATakeoverWritesNothing() {
        String round = failedRound();
        UUID id = TestMarket.idOf(round);
        // Clearing, with no job queued, so that this test is the only worker.
        service.database()
                .sql()
                .sql("update rounds set state = 'CLEARING' where id = ?")
                .param(id)
                .update();
        ClearingAttempts attempts = service.bean(ClearingAttempts.class);
        ClearingAttempts.Attempt stalled = (ClearingAttempts.Attempt) attempts.begin(id);
        ClearingAttempts.Attempt successor = (ClearingAttempts.Attempt) attempts.begin(id);
        AuctionAssembler.Assembled assembled =
                service.bean(AuctionAssembler.class).assembleOrLoad(stalled.round());
        ClearedRound cleared =
                ClearedRound.of(stalled.round(), assembled, ClearingOptions.defaults(), new Signer(new byte[32]));

        assertThatThrownBy(() -> new ProgressReporter(
                                service.bean(Rounds.class), stalled, new TimeSlice.Full(1), () -> false)
                        .accept(new Progress(0, 1, 0, 7)))
                .isInstanceOf(AttemptEndedException.class);
        assertThatThrownBy(() -> attempts.publish(stalled, cleared)).isInstanceOf(AttemptEndedException.class);
        attempts.fail(stalled, "late");
        new ProgressReporter(service.bean(Rounds.class), successor, new TimeSlice.Full(1), () -> false)
                .accept(new Progress(0, 1, 5, 7));
        assertThat(regulator.get(round).json().at("/progress/sitesDone").asInt())
                .isEqualTo(5);

        attempts.publish(successor, cleared);
        assertThatThrownBy(() -> attempts.publish(successor, cleared)).isInstanceOf(AttemptEndedException.class);
        assertThat(market.winners(round)).hasSameSizeAs(cleared.outcome().awards());
    }

    @Test
    void aRoundThatKeepsKillingItsWorkerFails() {
        UUID id = TestMarket.idOf(failedRound());
        service.database()
                .sql()
                .sql("update rounds set state = 'CLEARING' where id = ?")
                .param(id)
                .update();

        long begun = Stream.generate(() -> service.bean(ClearingAttempts.class).begin(id))
                .limit(20)
                .takeWhile(ClearingAttempts.Attempt.class::isInstance)
                .count();

        assertThat(begun).isLessThan(20);
        assertThat(regulator.get("/rounds/" + id).text("reason")).contains("interrupted");
    }

    @Test
    void aBidSwappedInTheDatabaseFailsTheRound() {
        String round = market.openRound();
        market.alice().post(round + "/bids", RING_BIDS).expect(200);
        service.database()
                .sql()
                .sql(
                        "update bids set sealed_bid = (select sealed_bid from bids where round_id = :id limit 1) where round_id = :id")
                .param("id", TestMarket.idOf(round))
                .update();

        regulator.post(round + "/close").expect(202);

        assertThat(market.awaitState(round, "failed").get("reason").asString()).contains("changed or damaged");
    }

    private String failedRound(String... fields) {
        String round = market.openRound(
                Stream.concat(Stream.of("'workBudget': 1"), Stream.of(fields)).toArray(String[]::new));
        market.alice().post(round + "/bids", RING_BIDS).expect(200);
        regulator.post(round + "/close").expect(202);
        market.awaitState(round, "failed");
        return round;
    }
}
