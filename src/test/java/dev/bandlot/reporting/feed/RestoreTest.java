package dev.bandlot.reporting.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The step that follows a restore from a backup. */
class RestoreTest {

    private static final String RESTORED = "bandlot.restore-name=first of May";

    @Test
    void noRevealedSecretIsUsedAgainAndClientsStartTheirFeedAgain() {
        TestDatabase database = TestDatabase.create();
        TestMarket market;
        String decided;
        String revealed;
        String tomorrow;
        String lastInBackup;
        try (TestService service = new TestService(database)) {
            market = TestMarket.create(
                            service.regulator(),
                            TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 3, 'paymentTerm': 'PT1H'")
                    .addSites();
            decided = market.openLeasingRound();
            market.bob().put(decided + "/bids/far", TestMarket.bid("far", 5, 1)).expect(200);
            market.clear(decided);
            revealed = market.openRound();
            tomorrow = market.createRound("{'opensAt': '" + TestMarket.in(Duration.ofDays(1)) + "', 'closesAt': '"
                    + TestMarket.in(Duration.ofDays(2)) + "'}");
            lastInBackup = lastEventOf(market.alice());
        }
        TestDatabase backup = database.copy();
        // The backup is two hours old, and Bob may have paid since.
        backup.sql()
                .sql(
                        "update bills set due_at = due_at - interval '2 hours', next_step_at = due_at - interval '2 hours'")
                .update();
        backup.sql()
                .sql("update timer_jobs set execution_time = now() where task_name = 'enforce-payment-term'")
                .update();
        // The history that is lost would have gone on from there, publishing the open round.
        String lost = String.valueOf(Long.parseLong(lastInBackup) + 2);

        String openedSince;
        try (TestService service = new TestService(backup, RESTORED)) {
            Client alice = market.alice().at(service.address());
            assertThat(Stream.of(decided, revealed, tomorrow))
                    .map(round -> alice.get(round).text("state"))
                    .containsExactly("published", "cancelled", "scheduled");
            alice.put(revealed + "/bids/a", TestMarket.bid("a", 5, 1)).expectProblem(409, "cancelled");
            assertThat(alice.list(
                            "/events?after=" + lastInBackup + "&market=" + TestMarket.idOf(market.path()), "type"))
                    .containsExactly("database-restored", "cancelled");
            alice.get("/events?after=" + lost).expectProblem(410, "restored", "after=0");
            alice.sendRaw("GET", "/events", null, "Accept", "text/event-stream", "Last-Event-ID", lost)
                    .expectProblem(410);
            assertThat(alice.list("/events?after=" + lastEventOf(alice))).isEmpty();

            TestLedger bob = new TestLedger(service.regulator(), market.bob());
            assertThat(Instant.parse(bob.entries().get(0).get("dueAt").asString()))
                    .isAfter(TestMarket.in(Duration.ofMinutes(30)));
            assertThat(bob.pay(3, "booked again").expect(201).json().get("id").asLong())
                    .isGreaterThan(1_000_000_000L);
            assertThat(alice.list(market.path() + "/leases", "site")).containsExactly("far");

            openedSince = new TestMarket(service.regulator(), alice, alice, market.path()).openRound();
            lost = lastEventOf(alice);
            try (TestService sameName = new TestService(backup, RESTORED)) {
                assertThat(sameName.regulator().get(openedSince).text("state")).isEqualTo("open");
            }
        }

        try (TestService sameBackupAgain = new TestService(database, RESTORED)) {
            sameBackupAgain.regulator().get("/events?after=" + lost).expectProblem(410);
        }
    }

    private static String lastEventOf(Client reader) {
        List<String> ids = reader.list("/events", "id");
        return ids.get(ids.size() - 1);
    }
}
