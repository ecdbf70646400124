package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static dev.bandlot.testing.TestMarket.bid;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.List;

/** Records each kind of ledger entry, credit and earmarks, a payment term that runs and one that has run out. */
record RecordedMoney(Recording recording) {

    private static final String RULES = TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100";

    void add() {
        // The next warning comes when half the term is left.
        TestMarket market = recording
                .market(RULES + ", 'requiresCredit': true, 'paymentTerm': 'P200Y'")
                .addSites();
        TestLedger alice = new TestLedger(market.regulator(), market.alice());
        TestLedger bob = new TestLedger(market.regulator(), market.bob());
        String round = market.createRound("{" + LEASED + "}");
        for (TestLedger ledger : List.of(alice, bob)) {
            ledger.setCredit(50_000).expect(200);
            ledger.earmark(round, 2000).expect(200);
        }
        market.alice().post(round + "/bids", List.of(bid("a", 900, 1))).expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("b", 400, 1), bid("far", 300, 2)))
                .expect(200);
        market.clear(round);

        alice.pay(5000, "in advance").expect(201);
        alice.refund(1000).expect(201);
        bob.pay(50, "a part").expect(201);
        bob.correct(20, null).expect(201);
        bob.correct(-10, round).expect(201);
        addOpenRound(market, alice, bob);
        addLapse();
    }

    /** Alice's standing bids enter under her standing earmark, and she withdraws one. Bob has none, so his stays out. */
    private void addOpenRound(TestMarket market, TestLedger alice, TestLedger bob) {
        alice.earmark(market.path(), 1000).expect(200);
        market.alice().put(market.path() + "/standing-bids/a", bid("a", 700, 3)).expect(200);
        market.bob()
                .put(market.path() + "/standing-bids/far", bid("far", 500, 3))
                .expect(200);
        String round = market.createRound("""
                {'closesAt': '2090-01-01T00:00:00Z', 'leaseStartsAt': '2091-01-01T00:00:00Z',
                 'leaseEndsAt': '2092-01-01T00:00:00Z'}""");
        bob.earmark(round, 800).expect(200);
        market.bob().put(round + "/bids/b", bid("b", 600, 3)).expect(200);
        market.register(market.alice(), TestMarket.site("absent", 20_000));
        market.alice()
                .put(market.path() + "/standing-bids/absent", bid("absent", 200, 1))
                .expect(200);
        market.alice().delete(round + "/bids/absent").expect(204);
        recording.name("roundOnCredit", round);
    }

    private void addLapse() {
        TestMarket market =
                recording.market(RULES + ", 'paymentTerm': 'PT0.1S'").addSites();
        String round = market.createRound("{" + LEASED + "}");
        market.bob().put(round + "/bids/far", bid("far", 300, 1)).expect(200);
        market.clear(round);
        TestLease lease = TestLease.of(market, round, "far");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> lease.history(market.bob()).contains("lapsed"));
    }
}
