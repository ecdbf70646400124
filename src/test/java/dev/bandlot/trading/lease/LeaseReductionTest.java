package dev.bandlot.trading.lease;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.Leases;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Alice wins all three channels at {@code a} for 900, and pays the 50 that Bob bid for {@code b}. */
class LeaseReductionTest {

    private final TestMarket market =
            TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES).addSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final String round = market.openLeasingRound();
    private final TestLease lease = win();

    @Test
    void surrenderedChannelsAreSoldAgainAndTheAwardStays() {
        String awards = regulator.get(round + "/awards").expect(200).body();
        assertThat(lease.seenBy(alice).get("payment").asLong()).isEqualTo(50);
        assertThat(lease.seenBy(bob).propertyNames()).doesNotContain("value", "payment", "paid");
        assertThat(alice.list("/accounts/" + alice.id() + "/ledger", "leaseId")).containsExactly(lease.id());
        for (String file : List.of(round + "/awards.csv", "/accounts/" + alice.id() + "/ledger.csv")) {
            List<String> rows = alice.get(file).body().lines().toList();
            assertThat(rows.get(1)).endsWith(",\"" + lease.id() + "\"");
            assertThat(rows.get(1).split(",")).hasSameSizeAs(rows.get(0).split(","));
        }
        assertThat(bob.get(round + "/allocation.geojson").body()).contains(lease.id());
        assertThat(bob.get(market.path() + "/sites.geojson").body()).contains(lease.id());

        bob.post(lease.path() + "/surrender", "{'channels': [2]}").expectProblem(403, "Another broker");
        alice.post(lease.path() + "/surrender", "{'channels': []}").expectProblem(422, "at least one");
        alice.post(lease.path() + "/surrender", "{'channels': [2, 2, 7]}").expectProblem(422, "twice", "channel 7");
        alice.post(lease.path() + "/surrender", "{'channels': [2]}").expect(200);
        alice.post(lease.path() + "/surrender", "{'channels': [1], 'revision': 1}")
                .expectProblem(409, "changed");

        assertThat(bob.list(market.path() + "/leases").get(0).get("channels")).hasToString("[1,3]");
        assertThat(market.events(bob, "lease-surrendered"))
                .singleElement()
                .satisfies(event -> assertThat(event.get("leaseId").asString()).isEqualTo(lease.id()));
        assertThat(alice.get(round + "/grants").json().findValuesAsString("highFrequency"))
                .containsExactly("3560000000", "3610000000");
        assertThat(regulator.get(round + "/awards").body()).isEqualTo(awards);
        assertThat(alice.get(round + "/statement").json().get("lostChannels")).hasToString("{\"a\":[2]}");
        assertThat(alice.get(round + "/statement").text("channels")).isEqualTo("3");
        assertThat(bob.get(round + "/statement").expect(200).json().propertyNames())
                .doesNotContain("lostChannels");
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");
        String next = market.openLeasingRound();
        bob.put(next + "/bids/b", bid("b", 5, 2)).expect(200);
        market.clear(next);
        assertThat(market.winners(next)).containsExactly("b");
        assertThat(market.auction(next).incumbents()).containsExactly(new Incumbent("a", List.of(1, 3), null));
    }

    @Test
    void aWithdrawalHasAReasonThatRivalsNeverSeeAndItsLastChannelEndsTheLease() {
        regulator.post(lease.path() + "/withdraw", "{'channels': [1]}").expectProblem(422, "reason");
        regulator
                .post(lease.path() + "/withdraw", "{'channels': [1], 'reason': 'Radar'}")
                .expect(200);
        regulator
                .post(lease.path() + "/withdraw", "{'channels': [3, 2], 'reason': 'Unused'}")
                .expect(200);

        JsonNode ended = lease.seenBy(alice);
        assertThat(ended.get("status").asString()).isEqualTo("withdrawn");
        assertThat(lease.history(bob)).containsExactly("awarded", "withdrawn", "withdrawn");
        assertThat(ended.get("history").findValues("channels")).hasToString("[[1,2,3], [1], [2,3]]");
        assertThat(ended.get("history").findValuesAsString("reason")).containsExactly("Radar", "Unused");
        assertThat(lease.seenBy(bob).toString() + bob.list("/events?market=" + TestMarket.idOf(market.path())))
                .doesNotContain("Radar", "Unused");
        assertThat(bob.list(market.path() + "/leases")).isEmpty();
        assertThat(market.events(bob, "lease-removed")).hasSize(1);
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");
        alice.post(lease.path() + "/surrender", "{'channels': [2]}").expectProblem(409, "ended");
        alice.delete(market.path() + "/sites/a").expect(204);
    }

    /** A broker holds its turn while it waits for its ledger, and a lapse holds that while it waits for the lease. */
    @Test
    void aRemovalThatWaitsForItsBrokersTurnHoldsUpNoLapse() throws SQLException {
        TestService service = TestService.shared();
        TestDatabase database = service.database();
        CompletableFuture<Answer> removal;
        try (Connection broker = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement statement = broker.createStatement()) {
            broker.setAutoCommit(false);
            ResultSet own = statement.executeQuery("select pg_backend_pid(), take_turn('%s', '%s')"
                    .formatted(TestMarket.idOf(market.path()), alice.id()));
            own.next();
            int process = own.getInt(1);
            removal = CompletableFuture.supplyAsync(() -> regulator.delete(market.path() + "/sites/a?reason=Unused"));
            await().until(() -> database.isAnyoneBlockedBy(process));

            long site = service.bean(Leases.class)
                    .require(TestMarket.idOf(lease.path()))
                    .siteKey();
            assertThat(CompletableFuture.runAsync(
                            () -> service.bean(LeaseEndings.class).lapse(TestMarket.idOf(round), new long[] {site})))
                    .succeedsWithin(Duration.ofSeconds(30));
        }

        removal.join().expect(204);
        assertThat(lease.history(alice)).containsExactly("awarded", "lapsed");
    }

    private TestLease win() {
        alice.put(round + "/bids/a", bid("a", 900, 1, 2, 3)).expect(200);
        bob.put(round + "/bids/b", bid("b", 50, 1)).expect(200);
        market.clear(round);
        return TestLease.of(market, round, "a");
    }
}
