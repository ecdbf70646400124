package dev.bandlot.platform.database;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.LoopbackProxy;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A service on a database whose defaults would break its promises, behind a network that can go silent. */
class UnkindDatabaseTest {

    private static final ConditionFactory SOON = await().atMost(Duration.ofMinutes(1));

    private static TestDatabase direct;
    private static LoopbackProxy proxy;
    private static TestService service;

    private final TestMarket market =
            TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
    private final String round = market.openRound();

    @BeforeAll
    static void start() throws IOException {
        direct = TestDatabase.create();
        String name = direct.sql()
                .sql("select current_database()")
                .query(String.class)
                .single();
        direct.sql()
                .sql("alter database " + name + " set default_transaction_isolation = 'repeatable read'")
                .update();
        direct.sql()
                .sql("alter database " + name + " set synchronous_commit = off")
                .update();
        proxy = new LoopbackProxy(direct);
        service = new TestService(
                proxy.database(),
                "bandlot.database.silence-limit=3s",
                "bandlot.worker.stall-limit=1s",
                "bandlot.worker.heartbeat=1s",
                "logging.level.com.github.kagkarlsson=off",
                "logging.level.com.zaxxer=off");
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        proxy.close();
    }

    @Test
    void aBidThatTheCloseWaitedForIsUnderTheRoot() throws SQLException {
        CompletableFuture<Answer> placed;
        CompletableFuture<Answer> closed;
        try (Connection obstacle = lockBids()) {
            placed = later(() -> market.alice().put(round + "/bids/a", bid("a", 9, 1)));
            SOON.until(() -> direct.sessionsWaitingForLocks() == 1);
            closed = later(() -> market.regulator().post(round + "/close"));
            SOON.until(() -> direct.sessionsWaitingForLocks() == 2);
        }

        placed.join().expect(200);
        closed.join().expect(202);
        assertThat(market.awaitState(round, "published").get("bidCount").asInt())
                .isEqualTo(1);
        assertThat(market.winners(round)).containsExactly("a");
    }

    /** On a large market the zones take longer to measure than a transaction may idle. The lock stands in for that. */
    @Test
    void aCloseMeasuresZonesBeforeItBeginsItsTransactionAndShutsTheGate() throws SQLException {
        CompletableFuture<Answer> closed;
        try (Connection obstacle = lock("zones")) {
            closed = later(() -> market.regulator().post(round + "/close"));
            SOON.until(() -> direct.sessionsWaitingForLocks() >= 1);

            assertThat(later(() -> market.alice().put(round + "/bids/a", bid("a", 9, 1))))
                    .succeedsWithin(Duration.ofMinutes(1))
                    .returns(200, Answer::status);
            assertThat(closed).isNotDone();
        }

        closed.join().expect(202);
        market.awaitState(round, "published");
        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void aStatementMayOutlastTheSilenceLimitAndCommitsStayDurable() {
        assertThat(service.bean(JdbcClient.class)
                        .sql("select current_setting('synchronous_commit') from pg_sleep(4)")
                        .query(String.class)
                        .single())
                .isEqualTo("on");
    }

    /** A comparison solves inside the transaction that stores its answer, so that one must be allowed to idle. */
    @Test
    void aKeyedComparisonMayOutlastTheIdleLimit() {
        direct.sql().sql("""
        alter table remembered_answers add idle_limit interval
        default current_setting('idle_in_transaction_session_timeout')::interval""").update();
        byte[] auction = """
        {"seed": "s", "channels": [1], "interference": {"model": "complete"}, "sites": [], "bids": []}""".getBytes(StandardCharsets.UTF_8);

        market.regulator()
                .sendRaw(
                        "POST",
                        "/comparisons?timeLimitSeconds=300",
                        auction,
                        "Content-Type",
                        "application/json",
                        "Idempotency-Key",
                        "slow")
                .expect(200);

        assertThat(direct.sql()
                        .sql("select idle_limit >= '1 hour' from remembered_answers")
                        .query(Boolean.class)
                        .list())
                .containsExactly(true);
    }

    @Test
    void silenceShowsInHealthAndMetricsAndThenRoundsCloseAgain() throws SQLException {
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        String timed = market.createRound("{'closesAt': '" + TestMarket.in(Duration.ofSeconds(3)) + "'}");
        CompletableFuture<Answer> cutOff;
        // The answer to this bid is lost on its way back.
        try (Connection obstacle = lockBids()) {
            cutOff = later(() -> market.bob().put(round + "/bids/b", bid("b", 5, 1)));
            SOON.until(() -> direct.sessionsWaitingForLocks() >= 1);
            proxy.silenceOpenConnections();
        }

        SOON.until(() -> service.bean(HealthEndpoint.class)
                .healthForPath("readiness", "scheduler")
                .getStatus()
                .equals(Status.DOWN));
        assertThat(service.bean(MeterRegistry.class)
                        .get("bandlot.scheduler.pause")
                        .gauge()
                        .value())
                .isGreaterThan(1);

        cutOff.join().expectProblem(503);
        SOON.until(() -> probe("health/readiness").status() == 200);
        SOON.ignoreExceptions().untilAsserted(() -> market.awaitState(timed, "published"));
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
        assertThat(probe("prometheus").expect(200).body()).contains("bandlot_scheduler_pause_seconds ");
    }

    private static Answer probe(String path) {
        return new Client(service.address(), null, null).get(service.address() + "/actuator/" + path);
    }

    /** Until it is closed, a bid passes the round's gate and then waits. */
    private static Connection lockBids() throws SQLException {
        return lock("bids in share mode");
    }

    private static Connection lock(String table) throws SQLException {
        Connection connection = DriverManager.getConnection(direct.url(), direct.user(), direct.password());
        connection.setAutoCommit(false);
        connection.createStatement().execute("lock table " + table);
        return connection;
    }

    private static CompletableFuture<Answer> later(Supplier<Answer> request) {
        return CompletableFuture.supplyAsync(request, task -> new Thread(task).start());
    }
}
