package dev.bandlot.faults;

import static dev.bandlot.faults.Fixture.PATIENCE;
import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The jar as most people run it: alone, on default settings, with its own PostgreSQL. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signals")
class SingleProcessFaultsIT {
    private static ServiceProcess service;

    @BeforeAll
    static void prepare() {
        service = newService();
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @Test
    void isKilledWhileBidsArriveAndAgainWhileTheRoundClears() throws IOException, SQLException {
        TestMarket market = Fixture.market(service.start());
        String round = market.openRound();
        BidStream bids = new BidStream(market, round, service);
        try (bids) {
            bids.awaitMoreAcknowledged();
            // As in a power cut, PostgreSQL dies too, and must recover from its log.
            List<ProcessHandle> postgres = service.embeddedPostgres().stream()
                    .flatMap(main -> Stream.concat(Stream.of(main), main.children()))
                    .toList();
            service.kill();
            assertThat(postgres).isNotEmpty().allMatch(process -> process.destroyForcibly() || !process.isAlive());
            bids.awaitUnanswered();
        }

        service.start();
        long killedAt;
        try (Hold hold = new Hold(databaseOf(service), Hold.Step.WHILE_PUBLISHING)) {
            service.regulator().post(round + "/close").expect(202);
            hold.awaitArrival();
            service.kill();
            killedAt = System.nanoTime();
        }
        assertThat(service.embeddedPostgres()).as("left running this time").hasSize(1);

        service.start();
        Fixture.awaitPublication(service.regulator(), round);
        System.out.printf("Published %.1f s after the kill, restart included%n", (System.nanoTime() - killedAt) / 1e9);

        Fixture.assertSettled(service, databaseOf(service), round, bids);
        assertThat(Fixture.attempts(databaseOf(service), round)).isEqualTo(2);
    }

    @Test
    void finishesABidAtShutdownAndIsRestoredFromABackup() throws IOException {
        TestMarket market =
                TestMarket.create(service.start().regulator(), TestMarket.RULES).addSites();
        String published = market.openRound();
        market.alice().put(published + "/bids/a", bid("a", 70, 1)).expect(200);
        market.clear(published);
        String outcome = market.regulator().get(published + "/outcome").body();
        String open = market.openRound();
        Bid last = bid("b", 90, 2);

        try (SlowRequest inFlight = new SlowRequest(market.bob(), open + "/bids/b", last)) {
            service.signal("TERM");
            await().atMost(PATIENCE).until(() -> service.log().contains("Commencing graceful shutdown"));
            assertThat(inFlight.finish()).startsWith("HTTP/1.1 200");
        }
        service.awaitExit();
        assertThat(service.embeddedPostgres()).isEmpty();
        assertThat(service.log()).doesNotContain("ERROR", "Exception");

        try (ServiceProcess restored = newService()) {
            Path from = service.dataFolder().getParent();
            Path to = restored.dataFolder().getParent();
            Shell.run(from, documented("tar -c"));
            Files.move(from.resolve("backup.tar"), to.resolve("backup.tar"));
            Shell.run(to, documented("tar -x"));
            // The key is backed up apart from the data.
            assertThat(restored.dataFolder().resolve("sealing.key")).doesNotExist();
            Files.copy(
                    service.dataFolder().resolve("sealing.key"),
                    restored.dataFolder().resolve("sealing.key"));

            Client regulator = restored.start().regulator();
            Client bob = market.bob().at(restored.address());
            assertThat(regulator.get(published + "/outcome").body()).isEqualTo(outcome);
            assertThat(bob.get(open + "/bids/b").as(Bid.class)).isEqualTo(last);
            regulator.post(open + "/close").expect(202);
            Fixture.awaitPublication(regulator, open);
            assertThat(bob.list(open + "/awards", "site")).containsExactly("b");
        }
    }

    private static String documented(String start) throws IOException {
        return Files.readAllLines(Path.of("docs", "operations.md")).stream()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static ServiceProcess newService() {
        return ServiceProcess.ofJar(List.of(ServiceProcess.QUICK_START), List.of());
    }

    private static TestDatabase databaseOf(ServiceProcess process) throws IOException {
        Path home = process.dataFolder().resolve("postgres");
        String port = Files.readAllLines(home.resolve("data/postmaster.pid")).get(3);
        return new TestDatabase(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "bandlot",
                Files.readString(home.resolve("password")).strip());
    }
}
