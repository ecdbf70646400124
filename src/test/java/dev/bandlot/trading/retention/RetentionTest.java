package dev.bandlot.trading.retention;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Hashes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Old rounds lose their bids after a notice, and nothing else. */
class RetentionTest {

    private static final String OFTEN = "bandlot.retention.check-interval=100ms";
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Test
    void bidsAreDeletedAfterTheNoticeAndTheResultsStay() {
        SteppedClock clock = new SteppedClock("bandlot.retention.keep-bids=30d", OFTEN);
        try (TestService service = clock.service()) {
            TestMarket market = TestMarket.create(
                            service.regulator(),
                            "'channels': [1, 2, 3], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'auto'}, 'currency': 'EUR', 'requiresCredit': true")
                    .addSites();
            Client regulator = market.regulator();
            Client alice = market.alice();
            TestLedger money = new TestLedger(regulator, alice);
            leaveStandingBids(market);
            String cancelled = market.openRound();
            regulator.post(cancelled + "/cancel").expect(200);
            String round = market.openRound("'leaseEndsAt': '" + clock.in(Duration.ofDays(365)) + "'");
            new TestLedger(regulator, market.bob()).earmark(round, 505).expect(200);
            market.bob()
                    .post(round + "/bids", List.of(bid("b", 500, 1), bid("far", 5, 1)))
                    .expect(200);
            regulator.delete(market.path() + "/sites/far?reason=Gone").expect(204);
            Instant published =
                    Instant.parse(market.clear(round).get("publishedAt").asString());
            String open = market.createRound("{'closesAt': '" + clock.in(Duration.ofDays(100)) + "'}");
            List<String> before = resultsOf(market, round);
            List<Object> moneyBefore = List.of(money.entries(), money.credit());
            assertThat(roundsThatNameSitesLeftOut(market)).hasSize(3);

            clock.set(Duration.ofDays(24));
            await().atMost(PATIENCE)
                    .until(() -> market.events(alice, "bids-expiring").size() == 2);
            assertThat(Instant.parse(alice.get(round).text("bidsKeptUntil")))
                    .isAfter(published.plus(Duration.ofDays(31)));
            AuditExport export = market.verify(round);
            clock.set(Duration.ofDays(32));
            await().atMost(PATIENCE)
                    .until(() -> market.events(alice, "bids-deleted").size() == 2);

            assertThat(resultsOf(market, round)).isEqualTo(before);
            assertThat(List.of(money.entries(), money.credit())).isEqualTo(moneyBefore);
            assertThat(money.unpaid()).containsExactly(500L);
            assertThat(roundsThatNameSitesLeftOut(market)).containsExactly(TestMarket.idOf(open));
            assertThat(regulator
                            .get(round + "/report")
                            .expect(200)
                            .json()
                            .at("/participation/biddingBrokers")
                            .asInt())
                    .isEqualTo(2);
            assertThat(alice.get(round + "/allocation.geojson")
                            .expect(200)
                            .json()
                            .get("features"))
                    .hasSize(2);
            assertThat(alice.list(market.path() + "/leases", "payment")).containsExactly("500");
            assertThat(regulator
                            .get(round)
                            .json()
                            .at("/publication/outcomeHash")
                            .asString())
                    .isEqualTo(Hashes.of(export.outcome()));
            assertThat(alice.get(round).json().propertyNames())
                    .contains("bidsDeletedAt", "publicationSignature")
                    .doesNotContain("publication");
            whatNeedsTheBidsIsGone(market, round);
            alice.get(cancelled + "/bids").expectProblem(410);
            assertThat(alice.list(open + "/bids", "site")).containsExactly("a");
            assertThat(roundsWithStoredBids(service)).containsExactly(TestMarket.idOf(open));
        }
    }

    @Test
    void removingTheSettingWithdrawsTheNotice() {
        TestDatabase database = TestDatabase.create();
        String round;
        try (TestService service = new TestService(database, "bandlot.retention.keep-bids=1s", OFTEN)) {
            TestMarket market =
                    TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
            round = market.openRound();
            market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
            market.clear(round);
            await().atMost(PATIENCE)
                    .until(() -> market.alice().get(round).json().has("bidsKeptUntil"));
        }
        database.sql().sql("update rounds set bids_kept_until = now()").update();

        try (TestService unset = new TestService(database, OFTEN)) {
            await().atMost(PATIENCE)
                    .until(() -> !unset.regulator().get(round).json().has("bidsKeptUntil"));
            assertThat(unset.regulator()
                            .get(round + "/auction")
                            .as(Auction.class)
                            .bids())
                    .hasSize(1);
        }
    }

    private static void whatNeedsTheBidsIsGone(TestMarket market, String round) {
        for (String route : List.of("/auction", "/outcome", "/audit-export", "/chances", "/verification")) {
            market.regulator().get(round + route).expectProblem(410, "retention");
        }
        for (String route :
                List.of("/bids", "/receipts", "/bids/a", "/bids/a/receipt", "/bids/a/proof", "/chances/a")) {
            market.alice().get(round + route).expectProblem(410, "retention");
        }
        market.bob().get(round + "/bids/far").expectProblem(410);
    }

    private static List<UUID> roundsWithStoredBids(TestService service) {
        return service.database().sql().sql("""
                    select round_id from bids where sealed_bid is not null union all select round_id from chances
                    union all select round_id from round_documents where kind in ('auction', 'outcome')""").query(UUID.class).list();
    }

    private static List<String> resultsOf(TestMarket market, String round) {
        List<String> results = new ArrayList<>();
        for (Client reader : List.of(market.alice(), market.bob(), market.regulator())) {
            for (String route : List.of("/awards", "/closing", "/rules", "/dropped-bids")) {
                results.add(reader.get(round + route).expect(200).body());
            }
        }
        for (Client broker : List.of(market.alice(), market.bob())) {
            results.add(broker.get(round + "/statement").expect(200).body());
        }
        return results;
    }

    /** Alice's fits her standing earmark. Bob has none, so his sits each round out. */
    private static void leaveStandingBids(TestMarket market) {
        TestLedger alice = new TestLedger(market.regulator(), market.alice());
        alice.setCredit(2000).expect(200);
        alice.earmark(market.path(), 900).expect(200);
        market.alice().put(market.path() + "/standing-bids/a", bid("a", 900, 1)).expect(200);
        new TestLedger(market.regulator(), market.bob()).setCredit(505).expect(200);
        market.bob().put(market.path() + "/standing-bids/b", bid("b", 7, 1)).expect(200);
    }

    private static List<UUID> roundsThatNameSitesLeftOut(TestMarket market) {
        return market.events(market.bob(), "opened").stream()
                .filter(event -> event.has("sites"))
                .map(event -> UUID.fromString(event.get("roundId").asString()))
                .toList();
    }
}
