package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Drop;
import dev.bandlot.verification.InclusionProof;
import dev.bandlot.verification.Receipt;
import dev.bandlot.verification.ReceiptCheck;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemovalTest {
    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final String sites = market.path() + "/sites";
    private final String leases = market.path() + "/leases";

    @Test
    void aRemovedSitesBidIsDroppedInSecretAndProvably() {
        String round = market.openRound();
        Receipt receipt = alice.put(round + "/bids/a", bid("a", 9, 1)).as(Receipt.class);
        bob.put(round + "/bids/b", bid("b", 5, 1)).expect(200);

        regulator.delete(sites + "/a").expectProblem(422, "reason");
        regulator.delete(sites + "/a?reason=False%20range").expect(204);

        regulator.get(round + "/dropped-bids").expectProblem(409, "closed");
        assertThat(bob.list(round + "/dropped-bids")).isEmpty();
        assertThat(alice.list(round + "/bids")).isEmpty();
        assertThat(alice.list(round + "/dropped-bids"))
                .map(drop -> drop.at("/statement/hash").asString())
                .containsExactly(receipt.hash());
        assertThat(market.events(alice, "sites-removed"))
                .map(event -> event.get("sites") + event.get("reason").asString())
                .containsExactly("[\"a\"]False range");
        assertThat(market.events(bob, "sites-removed")).isEmpty();
        assertThat(regulator.list("/audit-log?subject=" + TestMarket.idOf(market.path()), "detail"))
                .contains("site a of broker " + alice.id() + ": False range");

        market.clear(round);
        assertThat(market.winners(round)).containsExactly("b");
        InclusionProof proof = alice.get(round + "/bids/a/proof").as(InclusionProof.class);
        assertThat(proof.dropped().statement().cause()).isEqualTo(Drop.Cause.SITE_REMOVED);
        assertThat(ReceiptCheck.faults(receipt, proof, receipt.publicKey())).isEmpty();
        assertThat(ReceiptCheck.faults(receipt, market.verify(round), receipt.publicKey()))
                .isEmpty();
    }

    @Test
    void aDroppedBidStaysProvableBesideThatOfANewSiteOfItsName() {
        String round = market.openRound();
        Receipt dropped = alice.put(round + "/bids/a", bid("a", 9, 1)).as(Receipt.class);
        regulator.delete(sites + "/a?reason=Wrong").expect(204);
        market.register(alice, site("a", 5000));
        Receipt counted = alice.put(round + "/bids/a", bid("a", 7, 1)).as(Receipt.class);
        market.clear(round);

        AuditExport export = market.verify(round);
        assertThat(alice.get(round + "/bids/a/proof").text("hash")).isEqualTo(counted.hash());
        assertThat(ReceiptCheck.faults(dropped, export, dropped.publicKey())).isEmpty();
        assertThat(ReceiptCheck.faults(counted, export, dropped.publicKey())).isEmpty();
    }

    @Test
    void allOfABrokersSitesGoWithTheirLeasesAndTheOutcomeStands() {
        String round = market.openLeasingRound();
        bob.post(round + "/bids", List.of(bid("b", 5, 1), bid("far", 5, 1))).expect(200);
        market.clear(round);
        String outcome = regulator.get(round + "/outcome").body();

        alice.delete(sites + "?reason=Rivalry&broker=" + bob.id()).expectProblem(403);
        regulator.delete(sites + "?reason=Everyone").expectProblem(400, "broker");
        assertThat(regulator
                        .delete(sites + "?reason=Flooding&broker=" + bob.id())
                        .expect(200)
                        .text("count"))
                .isEqualTo("2");

        assertThat(alice.list(sites, "id")).containsExactly("a");
        assertThat(alice.list(leases)).isEmpty();
        assertThat(regulator.get(round + "/outcome").body()).isEqualTo(outcome);
        assertThat(market.winners(round)).containsExactlyInAnyOrder("b", "far");
        market.verify(round);
        String next = market.openLeasingRound();
        alice.put(next + "/bids/a", bid("a", 1, 1)).expect(200);
        market.clear(next);
        assertThat(market.winners(next)).containsExactly("a");
    }

    @Test
    void everyoneHearsOfALeaseThatEndsAndOnlyItsHolderWhy() {
        String round = market.openLeasingRound();
        bob.post(round + "/bids", List.of(bid("b", 5, 1), bid("far", 5, 1))).expect(200);
        market.clear(round);

        alice.delete(round + "/leases/b?reason=Rivalry").expectProblem(403);
        regulator.delete(round + "/leases/b").expectProblem(422, "reason");
        regulator.delete(round + "/leases/b?reason=Hoarding").expect(204);
        regulator.delete(round + "/leases/b?reason=Hoarding").expectProblem(404);
        bob.delete(round + "/leases/far").expect(204);

        assertThat(alice.list(leases)).isEmpty();
        assertThat(market.events(alice, "lease-returned"))
                .map(event -> event.at("/sites/0").asString())
                .containsExactly("far");
        assertThat(market.events(alice, "lease-removed"))
                .map(event -> event.has("reason"))
                .containsExactly(false);
        assertThat(market.events(bob, "lease-removed"))
                .map(event -> event.get("reason").asString())
                .containsExactly("Hoarding");
        assertThat(bob.list(round + "/awards", "removalReason")).containsExactlyInAnyOrder("Hoarding", "");
        assertThat(alice.list(round + "/awards", "removalReason")).containsOnly("");
    }

    @Test
    void aSiteRemovedAfterTheCloseKeepsNoLease() {
        String round = market.openLeasingRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.whileClearing(
                round, () -> regulator.delete(sites + "/a?reason=Late").expect(204));

        assertThat(market.winners(round)).containsExactly("a");
        assertThat(alice.list(leases)).isEmpty();
        assertThat(alice.list(round + "/awards", "removalReason")).containsExactly("Late");
        market.verify(round);
    }
}
