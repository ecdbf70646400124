package dev.bandlot.trading.lease;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TransferTest {

    private TestMarket market;
    private Client regulator;
    private Client alice;
    private Client bob;
    private String round;

    @Test
    void theBuyerGetsTheLeaseAndACopyOfItsSiteAndTheSellerKeepsTheRest() {
        begin(TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES));
        market.register(alice, site("a", 0).withNetwork("main"));
        market.register(bob, site("a-2", 50).withNetwork("main"));
        TestLease lease = win(bid("a", 900, 1, 2));
        Client carol = regulator.newAccount("/brokers");
        alice.put(
                        market.path() + "/standing-bids/a",
                        "{'language': 'xor', 'offers': [{'channels': [1], 'value': 99}, {'channels': [3], 'value': 7}]}")
                .expect(200);
        String awards = regulator.get(round + "/awards").body();

        lease.offer(bob, carol).expectProblem(403, "Another broker holds");
        lease.offer(alice, alice).expectProblem(422, "another broker");
        lease.offer(alice, regulator.newAccount("/observers")).expectProblem(422, "another broker");
        String transfer = "/transfers/" + lease.offer(alice, bob).expect(201).text("id");
        String rival = "/transfers/" + lease.offer(alice, carol).expect(201).text("id");
        regulator.post(transfer + "/approve").expectProblem(409, "not accepted");
        alice.post(transfer + "/accept").expectProblem(403, "Only the transfer's buyer");
        carol.get(transfer).expectProblem(403, "between other brokers");
        assertThat(bob.list("/transfers?waiting=true", "leaseId")).containsExactly(lease.id());
        bob.post(transfer + "/accept").expect(200);
        carol.post(rival + "/accept").expectProblem(409, "Another broker has accepted");
        String open = market.openLeasingRound();
        assertThat(regulator.post(transfer + "/approve").expect(200).text("newSite"))
                .isEqualTo("a-3");
        regulator.post(transfer + "/approve").expectProblem(409, "approved already");

        JsonNode bought = lease.seenBy(bob);
        assertThat(List.of(bought.get("site").asString(), bought.get("brokerId").asString()))
                .containsExactly("a-3", bob.id());
        assertThat(bought.propertyNames()).doesNotContain("value", "payment");
        assertThat(bob.list(market.path() + "/leases").get(0).propertyNames()).doesNotContain("value", "payment");
        assertThat(lease.history(bob))
                .containsExactly("awarded", "transfer-offered", "transfer-accepted", "transferred");
        assertThat(lease.history(regulator.newAccount("/brokers"))).containsExactly("awarded", "transferred");
        assertThat(carol.get(rival).text("state")).isEqualTo("void");
        assertThat(market.events(alice, "transfer-accepted")).hasSize(1);
        assertThat(market.events(carol, "transfer-accepted")).isEmpty();
        assertThat(market.events(carol, "lease-transferred")).hasSize(1);
        assertThat(regulator.list("/audit-log?subject=" + lease.id(), "action"))
                .containsExactly(
                        "round-published",
                        "transfer-offered",
                        "transfer-offered",
                        "transfer-accepted",
                        "lease-transferred",
                        "transfer-approved");
        assertThat(alice.list(round + "/grants")).isEmpty();
        assertThat(bob.get(round + "/grants").json().findValuesAsString("cbsdId"))
                .containsExactly("a-3");

        // The copy is in neither network, so it shuts its channels to both brokers' sites.
        bob.put(open + "/bids/a-2", bid("a-2", 500, 2)).expect(200);
        market.clear(open);
        assertThat(market.auction(open).incumbents()).containsExactly(new Incumbent("a-3", List.of(1, 2), null));
        assertThat(regulator.list(open + "/awards"))
                .singleElement()
                .satisfies(award -> assertThat(award.get("site").asString() + award.get("channels"))
                        .isEqualTo("a[3]"));

        alice.post(lease.path() + "/surrender", "{'channels': [1]}").expectProblem(403, "Another broker holds");
        regulator.delete(market.path() + "/sites/a-3?reason=Unused").expect(204);
        assertThat(lease.seenBy(bob).toString()).contains("Unused");
        assertThat(lease.seenBy(alice).toString()).contains("removed").doesNotContain("Unused");
        assertThat(regulator.get(round + "/awards").body()).isEqualTo(awards);
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");
    }

    @Test
    void anOfferEndsWhenAPartyBacksOutOrTheLeaseChanges() {
        begin(TestMarket.withSites());
        TestLease lease = win(bid("a", 900, 1, 2));

        String declined = lease.agree(alice, bob);
        lease.offer(alice, bob).expectProblem(409, "already");
        bob.post(declined + "/decline").expect(200);
        String cancelled = lease.agree(alice, bob);
        bob.post(cancelled + "/cancel").expectProblem(403, "Only the transfer's seller");
        alice.post(cancelled + "/cancel").expect(200);
        String rejected = lease.agree(alice, bob);
        regulator.post(rejected + "/reject", "{'reason': 'Not fit to hold it'}").expect(200);
        String shrunk = lease.agree(alice, bob);
        alice.post(lease.path() + "/surrender", "{'channels': [2]}").expect(200);

        Map.of(
                        declined,
                        "declined already",
                        cancelled,
                        "cancelled already",
                        rejected,
                        "rejected already",
                        shrunk,
                        "void")
                .forEach((transfer, reason) ->
                        regulator.post(transfer + "/approve").expectProblem(409, reason));
        assertThat(bob.list("/transfers", "state")).containsExactly("declined", "cancelled", "rejected", "void");
        assertThat(bob.list("/transfers?open=true")).isEmpty();
        assertThat(bob.get(rejected).text("reason")).isEqualTo("Not fit to hold it");
        assertThat(lease.history(alice))
                .containsSubsequence("transfer-declined", "transfer-cancelled", "transfer-rejected", "surrendered");

        for (int offer = 0; offer < Transferring.MOST_UNWANTED; offer++) {
            alice.post("/transfers/" + lease.offer(alice, bob).expect(201).text("id") + "/cancel")
                    .expect(200);
        }
        lease.offer(alice, bob).expectProblem(409, "limit");
    }

    @Test
    void aLeaseThatReliesOnTheSellersNetworkStaysUntilItNoLongerDoes() {
        begin(TestMarket.create(Licensing.AUTO));
        market.register(
                alice, site("a", 0).withNetwork("main"), site("sector", 10).withNetwork("main"));
        TestLease lease = win(bid("a", 900, 1, 2), bid("sector", 900, 2, 3));

        lease.offer(alice, bob).expectProblem(409, "'sector'", "network");
        alice.post(lease.path() + "/surrender", "{'channels': [2]}").expect(200);

        assertThat(lease.sell(alice, bob)).isEqualTo("a-2");
    }

    @Test
    void theApprovalChecksTheCapOfTheBuyersGroupAndItsOtherLimitsAgain() {
        begin(TestMarket.create(Licensing.AUTO + ", 'maxChannelsPerBroker': 2").addSites());
        Client carol = regulator.newAccount("/brokers");
        round = market.openLeasingRound();
        bob.put(round + "/bids/b", bid("b", 900, 3)).expect(200);
        alice.put(round + "/bids/a", bid("a", 900, 1, 2)).expect(200);
        market.clear(round);
        TestLease lease = TestLease.of(market, round, "a");
        lease.offer(alice, bob).expectProblem(409, "maxChannelsPerBroker");
        String approval = lease.agree(alice, carol) + "/approve";

        List<String> accounts = List.of("/accounts/" + bob.id(), "/accounts/" + carol.id());
        accounts.forEach(account -> regulator
                .patch(account, "{'group': 'Owners of " + lease.id() + "'}")
                .expect(200));
        Answer asOneGroup = regulator.post(approval);
        // Before any check can fail, since the service is shared and its later rounds would list the group.
        accounts.forEach(account -> regulator.patch(account, "{'group': null}").expect(200));
        asOneGroup.expectProblem(409, "maxChannelsPerBroker");

        market.register(carol, site("c", 20_000));
        regulator
                .patch(market.path(), "{'siteLimits': {'maxSitesPerBroker': 1}}")
                .expect(200);
        regulator.post(approval).expectProblem(409, "maxSitesPerBroker");
        carol.delete(market.path() + "/sites/c").expect(204);

        String closing = market.openLeasingRound();
        market.whileClearing(closing, () -> regulator.post(approval).expectProblem(409, "not yet published"));
        assertThat(regulator.list(market.path() + "/sites", "id")).containsExactly("a", "b", "far");
        regulator.post(approval).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seller", "buyer"})
    void aSuspensionHoldsUpTheApprovalAndStaysHiddenFromTheOtherParty(String role) {
        begin(TestMarket.withSites());
        TestLease lease = win(bid("a", 900, 1));
        String account = "/accounts/" + (role.equals("seller") ? alice : bob).id();
        Runnable suspend = () ->
                regulator.post(account + "/suspend", "{'reason': 'Debts'}").expect(200);
        Runnable reinstate = () ->
                regulator.post(account + "/reinstate", "{'reason': 'Paid'}").expect(200);

        (role.equals("buyer") ? suspend : reinstate).run();
        String transfer = "/transfers/" + lease.offer(alice, bob).expect(201).text("id");
        (role.equals("seller") ? suspend : reinstate).run();
        bob.post(transfer + "/accept").expect(200);
        suspend.run();

        regulator.post(transfer + "/approve").expectProblem(409, "The " + role + " is suspended");
        reinstate.run();
        regulator.post(transfer + "/approve").expect(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'model': 'graph', 'conflicts': [{'sites': ['a', 'b']}, {'sites': ['b', 'a-2']}]",
                "'model': 'weighted-graph', 'weights': [{'from': 'b', 'to': 'a', 'weight': 1}, {'from': 'b', 'to': 'a-2', 'weight': 1}]",
                "'model': 'distance-2-civilized', 'edges': [['a', 'b'], ['b', 'a-2']], 'maxEdgeMeters': 10, 'minSeparationMeters': 1",
                """
        'model': 'sinr', 'power': 'uniform', 'powerDbm': 30, 'thresholdDb': 10, 'noiseDbm': -95, 'pathLosses': [
          {'from': 'a', 'to': 'a', 'lossDb': 80}, {'from': 'b', 'to': 'b', 'lossDb': 80}, {'from': 'b', 'to': 'a', 'lossDb': 82},
          {'from': 'a-2', 'to': 'a-2', 'lossDb': 80}]"""
            })
    void whereTheModelNamesSitesTheCopyGetsTheSameEntries(String model) {
        begin(TestMarket.create("'channels': [1], 'mechanism': {'type': 'vcg'}, 'interference': {" + model + "}"));
        market.register(alice, Site.named("a"));
        market.register(bob, Site.named("b"));
        String approval = win(bid("a", 900, 1)).agree(alice, bob) + "/approve";

        String open = market.openRound();
        regulator.post(approval).expectProblem(409, "no round is open");
        regulator.post(open + "/cancel").expect(200);
        assertThat(regulator.post(approval).expect(200).text("newSite")).isEqualTo("a-3");

        String next = market.openLeasingRound();
        alice.put(next + "/bids/a", bid("a", 900, 1)).expect(200);
        bob.put(next + "/bids/b", bid("b", 900, 1)).expect(200);
        market.clear(next);
        assertThat(market.winners(next)).isEmpty();
    }

    @Test
    void theCopyMayShareItsSitesPositionInACivilizedGraph() {
        begin(
                TestMarket.create(
                        "'channels': [1], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'distance-2-civilized',"
                                + " 'edges': [['a', 'b'], ['b', 'c'], ['c', 'd']], 'maxEdgeMeters': 10, 'minSeparationMeters': 5}"));
        market.register(alice, site("a", 0), site("b", 10), site("c", 20), site("d", 30));
        TestLease lease = win(bid("a", 900, 1));

        assertThat(List.of(lease.sell(alice, bob), lease.sell(bob, alice))).containsExactly("a-2", "a-2-2");

        win(bid("d", 1, 1), bid("a", 900, 1), bid("b", 900, 1), bid("c", 900, 1));
        assertThat(market.winners(round)).containsExactly("d");
        market.verify(round);
    }

    @Test
    void aLeaseIsSoldOnlyOncePaidAndThenNeverLapsesForTheSellersDebt() {
        SteppedClock clock = SteppedClock.shared();
        begin(TestMarket.create(
                clock.service().regulator(),
                TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100, 'paymentTerm': 'PT10M'"));
        market.register(alice, site("a", 0), site("kept", 10_000));
        TestLease lease = win(bid("a", 900, 1), bid("kept", 900, 1));
        TestLease kept = TestLease.of(market, round, "kept");
        TestLedger ledger = new TestLedger(regulator, alice);
        await().until(() -> lease.history(alice).contains("payment-warning"));
        assertThat(lease.history(bob)).containsExactly("awarded");

        lease.offer(alice, bob).expectProblem(409, "unpaid");
        ledger.pay(100, "first").expect(201);
        String approval = lease.agree(alice, bob) + "/approve";
        ledger.correct(1, null).expect(201);
        regulator.post(approval).expectProblem(409, "unpaid");
        ledger.pay(1, "second").expect(201);
        regulator.post(approval).expect(200);
        ledger.correct(100, null).expect(201);
        try {
            clock.set(Duration.ofMinutes(20));
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> kept.history(alice).contains("lapsed"));
        } finally {
            clock.set(Duration.ZERO);
        }

        assertThat(kept.seenBy(alice).get("status").asString()).isEqualTo("lapsed");
        assertThat(regulator.list(market.path() + "/leases", "id")).containsExactly(lease.id());
        assertThat(lease.history(alice)).endsWith("transferred");
        assertThat(lease.sell(bob, alice)).isEqualTo("a-2-2");
    }

    private void begin(TestMarket created) {
        market = created;
        regulator = market.regulator();
        alice = market.alice();
        bob = market.bob();
    }

    /** Alice's bids win. Returns the lease of the first. */
    private TestLease win(Bid... bids) {
        round = market.openLeasingRound();
        alice.post(round + "/bids", List.of(bids)).expect(200);
        market.clear(round);
        return TestLease.of(market, round, bids[0].site());
    }
}
