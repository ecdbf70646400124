package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StandingBidTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();
    private final String standing = market.path() + "/standing-bids/a";

    @Test
    void itEntersEachRoundUntilItIsWithdrawn() {
        String alreadyOpen = market.openRound();
        alice.put(standing, bid("a", 50, 1)).expect(200);
        String next = market.openRound();
        market.clear(alreadyOpen);
        market.clear(next);
        String openAtWithdrawal = market.openRound();
        alice.delete(standing).expect(204);

        assertThat(market.winners(alreadyOpen)).containsExactly("a");
        assertThat(market.winners(next)).containsExactly("a");
        assertThat(alice.get(next + "/bids/a/receipt").text("salt"))
                .isNotEqualTo(alice.get(alreadyOpen + "/bids/a/receipt").text("salt"));
        assertThat(alice.list(openAtWithdrawal + "/bids")).isEmpty();
        assertThat(alice.list(market.openRound() + "/bids")).isEmpty();
    }

    @Test
    void aBidForOneRoundOutranksIt() {
        alice.put(standing, bid("a", 50, 1)).expect(200);
        String own = market.openRound();
        String following = market.openRound();
        alice.put(own + "/bids/a", bid("a", 70, 2)).expect(200);

        alice.post(market.path() + "/standing-bids", List.of(bid("a", 60, 3))).expect(200);
        assertThat(alice.get(following + "/bids/a").as(Bid.class)).isEqualTo(bid("a", 60, 3));
        alice.delete(standing).expect(204);

        assertThat(alice.get(own + "/bids/a").as(Bid.class)).isEqualTo(bid("a", 70, 2));
    }

    @Test
    void itsCopyInALaterRoundStaysSealedFromAReissuedKey() {
        alice.put(standing, bid("a", 50, 1)).expect(200);
        Client reissued = alice.withKey(
                market.regulator().post("/accounts/" + alice.id() + "/keys").text("apiKey"));
        String round = market.openRound();
        reissued.get(round + "/bids/a").expectProblem(403, "reissued");

        reissued.put(standing, bid("a", 60, 1)).expect(200);
        assertThat(reissued.get(round + "/bids/a").as(Bid.class)).isEqualTo(bid("a", 60, 1));
    }

    @Test
    void itIsSealedAndCheckedLikeAnyBid() {
        alice.put(standing, bid("a", 50, 9)).expectProblem(422, "unknown channel 9");
        alice.get(standing).expectProblem(404);
        alice.put(standing, bid("a", 50, 1)).expect(200);

        assertThat(alice.list(market.path() + "/standing-bids", "site")).containsExactly("a");
        assertThat(market.bob().list(market.path() + "/standing-bids")).isEmpty();
        market.bob().get(standing).expectProblem(403);
        market.bob().delete(standing).expectProblem(403);
        market.regulator().get(standing).expectProblem(403);
        alice.put(market.path() + "/sites/a", site("a", 0).withLimits(null, List.of(2)))
                .expectProblem(409, "standing bid");
    }

    @Test
    void itEndsWithItsSite() {
        alice.put(standing, bid("a", 50, 1)).expect(200);
        alice.delete(market.path() + "/sites/a").expect(204);
        market.register(alice, site("a", 0));

        assertThat(alice.list(market.openRound() + "/bids")).isEmpty();
    }

    @Test
    void aRoundThatIsSatOutStaysSo() {
        String round = market.openRound();
        alice.put(standing, bid("a", 50, 1)).expect(200);
        alice.delete(round + "/bids/a").expect(204);

        alice.put(standing, bid("a", 50, 1)).expect(200);
        Answer again = alice.post(market.path() + "/standing-bids", List.of(bid("a", 60, 1)))
                .expect(200);

        assertThat(again.warnings()).singleElement().asString().contains("'a'", "stay out");
        assertThat(alice.list(round + "/bids")).isEmpty();
        assertThat(alice.list(market.openRound() + "/bids")).hasSize(1);
        alice.put(round + "/bids/a", bid("a", 70, 1)).expect(200);
        assertThat(alice.list(round + "/bids")).hasSize(1);
    }

    @Test
    void theyComeFromCsvAndAllBidsLeaveARoundAtOnce() {
        Client bob = market.bob();
        String all = market.path() + "/standing-bids";
        String file = "site,channels,value\nb,1 2,90\nfar,3,40\n";
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 5, 1)).expect(200);
        bob.postCsv(all, file + "far,9,1").expectProblem(422, "row 4");
        bob.postCsv(all + "?dryRun=true", file).expect(200);
        assertThat(bob.list(all)).isEmpty();
        bob.postCsv(all, file).expect(200);
        assertThat(bob.get(round + "/bids/b").as(Bid.class)).isEqualTo(bid("b", 90, 1, 2));

        assertThat(bob.delete(round + "/bids").expect(200).text("count")).isEqualTo("2");
        bob.postCsv(all, file).expect(200);

        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
        alice.delete(round + "/bids").expectProblem(409, "Too late");
    }

    @Test
    void itCanKeepToScheduledRounds() {
        String side = market.openRound();
        alice.put(standing, bid("a", 50, 1)).expect(200);
        alice.put(standing + "?scheduledOnly=true", bid("a", 50, 1)).expect(200);
        alice.put(standing, bid("a", 60, 1)).expect(200);
        market.regulator()
                .put(market.path() + "/schedule", "{'period': 'P1D', 'biddingWindow': 'PT1H'}")
                .expect(200);
        JsonNode scheduled = await().until(() -> alice.list(market.path() + "/rounds"), rounds -> rounds.size() == 2)
                .get(1);

        assertThat(scheduled.get("bySchedule").asBoolean()).isTrue();
        assertThat(alice.list("/rounds/" + scheduled.get("id").asString() + "/bids"))
                .hasSize(1);
        assertThat(alice.list(side + "/bids")).isEmpty();
        assertThat(alice.list(market.openRound() + "/bids")).isEmpty();
        assertThat(alice.list(market.path() + "/standing-bids?scheduledOnly=true"))
                .hasSize(1);
        assertThat(alice.list(market.path() + "/standing-bids?scheduledOnly=false"))
                .isEmpty();
    }

    @Test
    void aWithdrawalHoldsAgainstASitesFirstStandingBid() {
        String round = market.openRound();
        String standing = market.path() + "/standing-bids";
        market.alice().put(round + "/bids/a", bid("a", 900, 1)).expect(200);
        market.alice().delete(round + "/bids/a").expect(204);
        market.bob().put(round + "/bids/b", bid("b", 500, 1)).expect(200);
        market.bob().delete(round + "/bids").expect(200);

        market.alice().put(standing + "/a", bid("a", 900, 1)).expect(200);
        assertThat(market.bob()
                        .post(standing, List.of(bid("b", 500, 2), bid("far", 5, 1)))
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("You withdrew");
        market.clear(round);
        String next = market.openRound();
        market.clear(next);

        assertThat(market.winners(round)).isEmpty();
        assertThat(market.winners(next)).containsExactlyInAnyOrder("a", "b", "far");
    }
}
