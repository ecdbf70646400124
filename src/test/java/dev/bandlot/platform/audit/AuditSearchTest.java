package dev.bandlot.platform.audit;

import static dev.bandlot.trading.lease.Licensing.licence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditSearchTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();

    @Test
    void whatConcernsABrokerIsWhatItDidAndWhatWasDoneToIt() {
        String round = market.openLeasingRound();
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 5, 1)).expect(200);
        market.clear(round);
        regulator
                .delete(market.path() + "/sites?reason=Gone&broker="
                        + market.bob().id())
                .expect(200);

        assertThat(actions("concerning=" + market.bob().id()))
                .containsExactly("lease-removed", "sites-removed", "bids-placed", "sites-registered", "broker-created");
        assertThat(actions("concerning=" + TestMarket.idOf(market.path())))
                .contains("market-created", "round-published");
        assertThat(regulator.list("/audit-log/latest?search=FAR&concerning="
                        + market.bob().id()))
                .singleElement()
                .satisfies(entry -> assertThat(entry.get("sites")).hasToString("[\"b\",\"far\"]"));
        regulator.get("/audit-log/latest?search=%00").expectProblem(422, "search");
    }

    @Test
    void whatConcernsAMarketOrARoundIncludesTheChangesToItsLeases() {
        String round = market.openLeasingRound();
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("b", 5, 1, 2), TestMarket.bid("far", 5, 1)))
                .expect(200);
        market.clear(round);
        market.bob()
                .post(TestLease.of(market, round, "b").path() + "/surrender", "{'channels': [2]}")
                .expect(200);
        TestLease.of(market, round, "far").offer(market.bob(), market.alice()).expect(201);

        for (String whole : List.of(market.path(), round)) {
            assertThat(actions("concerning=" + TestMarket.idOf(whole)))
                    .startsWith("transfer-offered", "lease-surrendered");
        }
        assertThat(actions("concerning=" + TestMarket.idOf(market.openRound())))
                .doesNotContain("transfer-offered", "lease-surrendered");
    }

    @Test
    void aLeasesOwnFilterHasItsStartAndItsEndAndThoseOfNoOther() {
        String round = market.openLeasingRound();
        market.bob().put(round + "/bids/far", TestMarket.bid("far", 5, 1)).expect(200);
        market.clear(round);
        String sold = TestLease.of(market, round, "far").path();
        Licensing licensing = new Licensing(market);
        String withdrawn = licensing.add(licence("a", 1, 2));
        String surrendered = licensing.add(licence("a", 3), licence("b", 1));
        String removed = licensing.add(licence("b", 2), licence("far", 2));
        regulator
                .post(withdrawn + "/withdraw", "{'channels': [1], 'reason': 'Radar'}")
                .expect(200);
        regulator
                .post(withdrawn + "/withdraw", "{'channels': [2], 'reason': 'Unused'}")
                .expect(200);
        market.alice().post(surrendered + "/surrender", "{'channels': [3]}").expect(200);
        regulator
                .delete(market.path() + "/sites?reason=Gone&broker="
                        + market.bob().id())
                .expect(200);

        String ofAlice = "site a of broker " + market.alice().id();
        String ofBob = " of broker " + market.bob().id();
        assertThat(entriesOf(withdrawn))
                .containsExactly(
                        "lease-imported " + ofAlice,
                        "lease-withdrawn channels [1] of " + ofAlice + ": Radar",
                        "lease-removed " + ofAlice + ": Unused");
        assertThat(entriesOf(surrendered))
                .satisfiesExactly(
                        start -> assertThat(start).startsWith("lease-imported " + ofAlice + ": the import brought"),
                        end -> assertThat(end).isEqualTo("lease-returned site a"));
        assertThat(entriesOf(removed))
                .satisfiesExactly(
                        start -> assertThat(start).startsWith("lease-imported 2 sites" + ofBob),
                        end -> assertThat(end).isEqualTo("lease-removed 3 sites" + ofBob + ": Gone"));
        assertThat(entriesOf(sold))
                .satisfiesExactly(
                        start -> assertThat(start).startsWith("round-published"),
                        end -> assertThat(end).isEqualTo("lease-removed site far" + ofBob + ": Gone"));
        for (String filter : List.of("subject=", "concerning=", "search=lease&subject=")) {
            assertThat(actions(filter + TestMarket.idOf(withdrawn)))
                    .containsExactly("lease-removed", "lease-withdrawn", "lease-imported");
        }
    }

    @Test
    void aCorrectionOfABillConcernsItsBrokerItsRoundAndItsMarket() {
        regulator
                .patch(market.path(), "{'currency': 'EUR', 'reservePerChannel': 3}")
                .expect(200);
        String round = market.openRound();
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 5, 1)).expect(200);
        market.clear(round);
        TestLedger ledger = new TestLedger(regulator, market.bob());
        ledger.correct(-1, round).expect(201);
        ledger.pay(2, "bank").expect(201);

        assertThat(actions("search=booked&concerning=" + market.bob().id()))
                .containsExactly("payment-booked", "correction-booked");
        for (String whole : List.of(market.path(), round)) {
            assertThat(actions("search=booked&concerning=" + TestMarket.idOf(whole)))
                    .containsExactly("correction-booked");
        }
        assertThat(actions("search=booked&concerning=" + TestMarket.idOf(market.openRound())))
                .isEmpty();
    }

    @Test
    void aSearchIgnoresTheCaseOfAnyAlphabet() {
        market.register(market.alice(), TestMarket.site("Łódź-Östra", 5000));

        for (String typed : List.of("Łódź-Östra", "łódź-östra", "ŁÓDŹ")) {
            assertThat(actions("subject=" + TestMarket.idOf(market.path()) + "&search="
                            + URLEncoder.encode(typed, StandardCharsets.UTF_8)))
                    .as(typed)
                    .containsExactly("sites-registered");
        }
    }

    @Test
    void noFilterTellsWhoIsBehindASealedEntry() {
        String round = market.openRound();
        String inRound = "&subject=" + TestMarket.idOf(round);
        market.bob().put(round + "/bids/far", TestMarket.bid("far", 5, 1)).expect(200);
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 5, 1)).expect(200);

        for (String filter : List.of("concerning=" + market.bob().id(), "search=far")) {
            assertThat(regulator
                            .get("/audit-log/latest?limit=1&" + filter + inRound)
                            .body())
                    .isEqualTo("{\"items\":[],\"next\":null}");
        }
        assertThat(actions("search=bids+placed" + inRound)).hasSize(2);

        market.clear(round);
        assertThat(actions("search=far" + inRound)).containsExactly("bids-placed");
    }

    private List<String> entriesOf(String lease) {
        return regulator.list("/audit-log?limit=2&subject=" + TestMarket.idOf(lease)).stream()
                .map(entry -> entry.get("action").asString() + " "
                        + entry.path("detail").asString(""))
                .toList();
    }

    private List<String> actions(String query) {
        return regulator.list("/audit-log/latest?limit=2&" + query, "action");
    }
}
