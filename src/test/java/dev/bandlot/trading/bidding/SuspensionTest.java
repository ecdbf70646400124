package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Drop;
import dev.bandlot.verification.InclusionProof;
import dev.bandlot.verification.Receipt;
import dev.bandlot.verification.ReceiptCheck;
import dev.bandlot.verification.SignedDrop;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SuspensionTest {
    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final String account = "/accounts/" + alice.id();

    @Test
    void aSuspendedBrokerReadsAndChangesNothing() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        regulator.post(account + "/suspend", "{'reason': 'Unpaid fees'}").expect(200);

        assertThat(alice.get("/me").text("suspensionReason")).isEqualTo("Unpaid fees");
        alice.get(round + "/bids/a").expect(200);
        assertThat(List.of(
                        alice.put(round + "/bids/a", bid("a", 10, 1)),
                        alice.delete(round + "/bids"),
                        alice.postCsv(market.path() + "/sites", "id,x,y,range\nc,0,0,5"),
                        alice.delete(market.path() + "/sites/a"),
                        alice.post("/keys/rotate")))
                .allSatisfy(answer -> answer.expectProblem(403, "suspended"));

        regulator.post(account + "/reinstate", "{'reason': 'Paid'}").expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
        assertThat(regulator.list("/audit-log?subject=" + alice.id(), "detail")).endsWith("Unpaid fees", "Paid");
        assertThat(market.events(alice, "suspended"))
                .map(event -> event.get("reason").asString())
                .containsExactly("Unpaid fees");
        assertThat(market.events(alice, "reinstated")).hasSize(1);
    }

    @Test
    void rivalsLearnNothingOfIt() {
        regulator.post(account + "/suspend", "{'reason': 'A private matter'}").expect(200);

        assertThat(market.bob().list("/events?limit=10000", "type")).doesNotContain("suspended");
        assertThat(market.bob().list("/brokers?limit=10000").toString()).doesNotContain("suspen");
        assertThat(regulator.list("/events?limit=10000", "reason")).contains("A private matter");
    }

    @Test
    void itStopsAStandingBidWhoseReceiptLeadsToTheReason() {
        alice.put(market.path() + "/standing-bids/a", bid("a", 1_000_000_000_000L, 1))
                .expect(200);
        regulator.post(account + "/suspend", "{'reason': 'Jamming'}").expect(200);
        String round = market.openRound();
        market.bob().put(round + "/bids/b", bid("b", 5, 1)).expect(200);

        assertThat(market.clear(round).get("bidCount").asInt()).isEqualTo(1);
        assertThat(market.winners(round)).containsExactly("b");
        Receipt receipt = alice.get(round + "/bids/a/receipt").as(Receipt.class);
        InclusionProof proof = alice.get(round + "/bids/a/proof").as(InclusionProof.class);
        AuditExport export = market.verify(round);
        assertThat(proof.dropped().statement().cause()).isEqualTo(Drop.Cause.BROKER_SUSPENDED);
        assertThat(proof.dropped().statement().reason()).isEqualTo("Jamming");
        assertThat(ReceiptCheck.faults(receipt, proof, receipt.publicKey())).isEmpty();
        assertThat(ReceiptCheck.faults(receipt, export, receipt.publicKey())).isEmpty();
        assertThat(export.auction().bids()).containsExactly(bid("b", 5, 1));
        assertThat(export.setAside()).isEmpty();
        alice.get(round + "/chances/a").expectProblem(404, "Jamming");

        Drop real = proof.dropped().statement();
        SignedDrop reworded = new SignedDrop(
                new Drop(real.round(), real.site(), real.hash(), real.cause(), "Other", real.droppedAt()),
                receipt.publicKey(),
                proof.dropped().signature());
        assertThat(ReceiptCheck.faults(
                        receipt, InclusionProof.ofDropped(reworded, proof.closing()), receipt.publicKey()))
                .singleElement()
                .asString()
                .contains("dropped: not signed");

        regulator.post(account + "/reinstate", "{'reason': 'Mended'}").expect(200);
        String next = market.openRound();
        market.clear(next);
        assertThat(market.winners(next)).containsExactly("a");
        assertThat(market.winners(round)).containsExactly("b");
    }

    @Test
    void itTakesARegulatorABrokerAndAReason() {
        market.bob().post(account + "/suspend", "{'reason': 'Rivalry'}").expectProblem(403);
        regulator.post(account + "/suspend", "{}").expectProblem(422, "reason");
        regulator.post(account + "/suspend", "{'reason': ' '}").expectProblem(422, "reason");
        regulator
                .post("/accounts/" + regulator.get("/me").text("id") + "/suspend", "{'reason': 'Oops'}")
                .expectProblem(409, "Only a broker");
        regulator
                .post("/accounts/" + UUID.randomUUID() + "/suspend", "{'reason': 'No one'}")
                .expectProblem(404);
    }
}
