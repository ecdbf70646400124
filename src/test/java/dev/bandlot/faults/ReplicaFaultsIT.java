package dev.bandlot.faults;

import static dev.bandlot.faults.Fixture.PATIENCE;
import static dev.bandlot.faults.Fixture.assertSettled;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.platform.database.EmbeddedPostgres;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.util.FileSystemUtils;

/** Two processes on one PostgreSQL. They notice a dead worker sooner than by default, to keep the tests short. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signals")
class ReplicaFaultsIT {
    private static Path folder;
    private static EmbeddedPostgres postgres;
    private static TestDatabase database;
    private static ServiceProcess first;
    private static ServiceProcess second;

    private TestMarket market;

    @BeforeAll
    static void startDatabase() {
        folder = ServiceProcess.newFolder();
        postgres = EmbeddedPostgres.start(folder, 0);
        database = new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
        List<String> flags = new ArrayList<>(database.arguments());
        flags.add("--bandlot.sealing-key=" + TestService.SEALING_KEY);
        flags.add("--bandlot.worker.heartbeat=700ms");
        flags.add("--spring.datasource.hikari.connection-init-sql=set idle_in_transaction_session_timeout = '5s'");
        first = ServiceProcess.ofJar(List.of(ServiceProcess.QUICK_START), flags);
        second = ServiceProcess.ofJar(List.of(ServiceProcess.QUICK_START), flags);
    }

    @BeforeEach
    void startReplicas() {
        second.launch();
        first.start();
        second.start();
        market = Fixture.market(first);
    }

    @AfterAll
    static void stopAll() throws IOException {
        first.close();
        second.close();
        postgres.close();
        FileSystemUtils.deleteRecursively(folder);
    }

    @Test
    void replicasAndBidsRaceToClose() {
        String round = market.openRound();
        try (BidStream bids = new BidStream(market, round, first, second)) {
            bids.awaitMoreAcknowledged();
            List<Answer> closings = together(replica -> replica.regulator().post(round + "/close"));
            bids.awaitRefusals();

            assertThat(closings.stream().map(answer -> answer.expect(202).text("bidRoot")))
                    .containsOnly(market.regulator().get(round).text("bidRoot"));
            assertSettled(second, database, round, bids);
        }
    }

    @Test
    void bidsRaceTheDeadline() {
        String round = market.createRound("{'closesAt': '" + TestMarket.in(Duration.ofSeconds(4)) + "'}");
        try (BidStream bids = new BidStream(market, round, first, second)) {
            bids.awaitRefusals();

            assertSettled(first, database, round, bids);
        }
        assertThat(count("bids join rounds on id = round_id where accepted_at >= closes_at"))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"BEFORE_SOLVING", "WHILE_PUBLISHING"})
    void aStalledWorkerWakesAfterAnotherTookOver(Hold.Step step) throws SQLException {
        String round = market.openRound();
        BidStream bids = someBids(round);
        ServiceProcess stalled;
        try (Hold hold = new Hold(database, step)) {
            stalled = closeAndFindWorker(round, hold);
            stalled.signal("STOP");
        }
        String outcome;
        try {
            Fixture.awaitPublication(otherThan(stalled).regulator(), round);
            outcome = otherThan(stalled).regulator().get(round + "/outcome").body();
        } finally {
            stalled.signal("CONT");
        }
        await().atMost(PATIENCE).until(() -> stalled.log().contains("of round " + Fixture.idOf(round) + " ended"));

        assertSettled(stalled, database, round, bids);
        assertThat(stalled.regulator().get(round + "/outcome").body()).isEqualTo(outcome);
    }

    @Test
    void postgresRestartsWhileBidsArriveAndWhileTheRoundIsPublished() throws IOException, SQLException {
        String round = market.openRound();
        try (BidStream bids = new BidStream(market, round, first, second)) {
            bids.awaitMoreAcknowledged();
            postgres.restart();
            bids.awaitMoreAcknowledged();
            try (Hold hold = new Hold(database, Hold.Step.WHILE_PUBLISHING)) {
                await().atMost(PATIENCE)
                        .until(() -> first.regulator().post(round + "/close").status() == 202);
                hold.awaitArrival();
                bids.close();
                postgres.stop();
            }
            List<Integer> probes = Stream.of("readiness", "liveness")
                    .map(probe -> first.regulator()
                            .get(first.address() + "/actuator/health/" + probe)
                            .status())
                    .toList();
            postgres.restart();

            assertThat(probes).containsExactly(503, 200);
            Fixture.awaitPublication(second.regulator(), round);
            assertSettled(first, database, round, bids);
        }
    }

    @Test
    void aReplicaIsKilledWhileBidsArriveAndBetweenAnEffectAndItsRecord() throws SQLException {
        String round = market.openRound();
        try (BidStream bids = new BidStream(market, round, first, second)) {
            bids.awaitMoreAcknowledged();
            try (Hold hold = new Hold(database, Hold.Step.BEFORE_REMEMBERING)) {
                CompletableFuture<Answer> lost = inThread(first, replica -> createBroker(replica, "Interrupted"));
                hold.awaitArrival();
                first.kill();
                assertThat(lost).failsWithin(PATIENCE);
            }
            String broker = createBroker(second, "Interrupted").expect(201).text("id");
            bids.awaitMoreAcknowledged();
            second.regulator().post(round + "/close").expect(202);

            assertThat(createBroker(second, "Interrupted").text("id")).isEqualTo(broker);
            assertThat(count("accounts where name = 'Interrupted'")).isOne();
            assertSettled(second, database, round, bids);
        }
    }

    @Test
    void duplicatesSentToBothReplicasAtOnceRunOnce() {
        List<Answer> answers = together(replica -> createBroker(replica, "Duplicated"));

        assertThat(answers.stream().map(answer -> answer.expect(201).body()).distinct())
                .hasSize(1);
        assertThat(count("accounts where name = 'Duplicated'")).isOne();
    }

    @Test
    void aWorkerThatShutsDownHandsItsRoundOver() throws SQLException {
        String round = market.openRound();
        BidStream bids = someBids(round);
        ServiceProcess leaving;
        try (Hold hold = new Hold(database, Hold.Step.BEFORE_SOLVING)) {
            leaving = closeAndFindWorker(round, hold);
            leaving.signal("TERM");
            await().atMost(PATIENCE).until(() -> leaving.log().contains("Shutting down: clearing rounds"));
        }
        leaving.awaitExit();

        assertSettled(otherThan(leaving), database, round, bids);
        assertThat(Fixture.attempts(database, round)).isEqualTo(2);
        assertThat(count("rounds where unfinished_attempts = 1 and id = '" + Fixture.idOf(round) + "'"))
                .as("the first attempt was given up, not found dead")
                .isOne();
    }

    private BidStream someBids(String round) {
        try (BidStream bids = new BidStream(market, round, first, second)) {
            bids.awaitMoreAcknowledged();
            return bids;
        }
    }

    private ServiceProcess closeAndFindWorker(String round, Hold hold) {
        market.regulator().post(round + "/close").expect(202);
        hold.awaitArrival();
        String worker = database.sql()
                .sql("select picked_by from solver_jobs where starts_with(task_instance, ?)")
                .param(Fixture.idOf(round).toString())
                .query(String.class)
                .single();
        return worker.equals("process " + first.handle().pid()) ? first : second;
    }

    private static ServiceProcess otherThan(ServiceProcess replica) {
        return replica == first ? second : first;
    }

    private static Answer createBroker(ServiceProcess replica, String name) {
        byte[] body = ("{\"name\": \"" + name + "\"}").getBytes(UTF_8);
        return replica.regulator()
                .sendRaw("POST", "/brokers", body, "Content-Type", "application/json", "Idempotency-Key", name);
    }

    private static List<Answer> together(Function<ServiceProcess, Answer> request) {
        List<CompletableFuture<Answer>> sent = Stream.of(first, second, first, second, first, second)
                .map(replica -> inThread(replica, request))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private static CompletableFuture<Answer> inThread(
            ServiceProcess replica, Function<ServiceProcess, Answer> request) {
        return CompletableFuture.supplyAsync(() -> request.apply(replica), task -> new Thread(task).start());
    }

    private static long count(String rows) {
        return database.sql()
                .sql("select count(*) from " + rows)
                .query(Long.class)
                .single();
    }
}
