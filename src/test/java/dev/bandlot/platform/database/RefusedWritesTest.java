package dev.bandlot.platform.database;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A database that answers and takes no writes: a standby after a failover, or a server whose disk is full. */
@ExtendWith(OutputCaptureExtension.class)
class RefusedWritesTest {

    private static final ConditionFactory SOON = await().atMost(Duration.ofMinutes(1));

    private static TestDatabase database;
    private static TestService service;

    private final TestMarket market =
            TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
    private final String round = market.openRound();

    @BeforeAll
    static void start() {
        database = TestDatabase.create();
        service = new TestService(
                database,
                "bandlot.worker.heartbeat=1s",
                "management.endpoint.health.group.readiness.show-components=always",
                "logging.level.com.github.kagkarlsson=off",
                "logging.level.com.zaxxer=off",
                "logging.level.org.hibernate=off");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aReadOnlyFailoverGives503AndEndsOnceNewConnectionsReachAPrimary() throws SQLException {
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);

        whileNewConnectionsAreReadOnly(() -> {
            SOON.untilAsserted(() -> {
                Answer refused = market.bob().put(round + "/bids/b", bid("b", 20, 1));
                assertThat(refused.expectProblem(503, "read-only").header("Retry-After"))
                        .isNotNull();
                market.regulator().post("/brokers", "{'name': 'Late'}").expectProblem(503, "read-only");
                market.alice().get(round + "/bids/a").expect(200);
            });
            assertThat(readiness()
                            .expect(503)
                            .json()
                            .at("/components/db/status")
                            .asString())
                    .isEqualTo("DOWN");
        });

        // Probes alone bring it back, since a load balancer sends an unready replica nothing else.
        awaitSteadyReadiness();
        market.bob().put(round + "/bids/b", bid("b", 5, 1)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void aRoundWaitsForRoomOnTheDiskWithoutUsingUpItsAttempts(CapturedOutput log) {
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        String other = market.openRound();
        // One more interrupted attempt would fail the round.
        execute("update rounds set unfinished_attempts = 7 where id = '" + TestMarket.idOf(round) + "'");
        fillDiskFor("awards", "bids");

        market.bob().put(other + "/bids/b", bid("b", 5, 1)).expectProblem(503, "disk is full");
        market.regulator().post(round + "/close").expect(202);
        SOON.until(() -> refusals() >= 4 || !state().equals("clearing"));

        assertThat(state()).isEqualTo("clearing");
        assertThat(readiness()
                        .expect(503)
                        .json()
                        .at("/components/dbRoom/status")
                        .asString())
                .isEqualTo("DOWN");
        assertThat(log.getAll()).contains("The database's disk is full, so round " + TestMarket.idOf(round) + " waits");
        SOON.until(() -> market.bob().get(round).body().contains("disk is full, so the round waits"));

        makeRoom();
        market.awaitState(round, "published");
        assertThat(number("select count(*) from pg_locks join pg_database on database = oid"
                        + " where locktype = 'advisory' and datname = current_database()"))
                .isZero();
        assertThat(market.winners(round)).containsExactly("a");
        awaitSteadyReadiness();
    }

    /** On a full disk a worker's heartbeats can fail too, and its round is then taken over. */
    @Test
    void aTakeoverDuringTheWaitUsesUpNoAttemptEither() {
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        fillDiskFor("awards");
        market.regulator().post(round + "/close").expect(202);
        SOON.until(() -> refusals() >= 1);

        execute("update solver_jobs set version = version + 1, picked = false");

        SOON.until(() -> ofRound("attempt") == 2 && ofRound("unfinished_attempts") == 1);
        makeRoom();
        market.awaitState(round, "published");
        awaitSteadyReadiness();
    }

    /**
     * Ends all sessions, as a failover does, and makes those that replace them read-only. They stay so afterwards, like
     * connections to the old primary.
     */
    private static void whileNewConnectionsAreReadOnly(Runnable steps) throws SQLException {
        try (Connection operator = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = operator.createStatement()) {
            String alter = "alter database " + operator.getCatalog();
            statement.execute(alter + " set default_transaction_read_only = on");
            try {
                statement.execute("select pg_terminate_backend(pid) from pg_stat_activity"
                        + " where datname = current_database() and pid <> pg_backend_pid()");
                steps.run();
            } finally {
                statement.execute(alter + " reset default_transaction_read_only");
            }
        }
    }

    /** Inserts into these tables then fail with the error of a full disk. A sequence counts them, as it outlives a rollback. */
    private static void fillDiskFor(String... tables) {
        execute("""
                create sequence refusals;
                create function refuse() returns trigger language plpgsql as $$ begin
                    perform nextval('refusals');
                    raise disk_full using message = 'could not extend file: No space left on device';
                end $$""");
        for (String table : tables) {
            execute("create trigger full_disk before insert on " + table + " for each row execute function refuse()");
        }
    }

    private static void makeRoom() {
        execute("create or replace function refuse() returns trigger language plpgsql as $$ begin return new; end $$");
    }

    @AfterEach
    void removeTriggers() {
        execute("drop function if exists refuse cascade; drop sequence if exists refusals");
    }

    private static int refusals() {
        return number("select case when is_called then last_value else 0 end from refusals");
    }

    private int ofRound(String column) {
        return number("select " + column + " from rounds where id = '" + TestMarket.idOf(round) + "'");
    }

    private String state() {
        return market.regulator().get(round).text("state");
    }

    private static void awaitSteadyReadiness() {
        SOON.during(Duration.ofMillis(500)).until(() -> readiness().status() == 200);
    }

    private static Answer readiness() {
        return new Client(service.address(), null, null).get(service.address() + "/actuator/health/readiness");
    }

    private static int number(String query) {
        return database.sql().sql(query).query(Integer.class).single();
    }

    private static void execute(String statement) {
        database.sql().sql(statement).update();
    }
}
