package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class SiteChangesTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final String sites = market.path() + "/sites";

    @Test
    void registrationIsAllOrNothing() {
        Site offTheEarth = Site.transmitter("y", new Position.Geographic(91, 0), 10);

        alice.post(sites, List.of(offTheEarth, Site.named("z"))).expectProblem(422, "[0].position.lat", "[1].position");
        alice.post(sites, List.of(site("x", 0), site("b", 0))).expectProblem(409, "[1].id", "already registered");
        alice.post(sites, List.of(Site.transmitter("y", new Position.Geographic(47, 8), 10)))
                .expectProblem(422, "lat/lon");
        assertThat(alice.post(sites + "?dryRun=true", List.of(site("x", 0)))
                        .expect(200)
                        .text("count"))
                .isEqualTo("1");

        assertThat(alice.list(sites, "id")).containsExactly("a", "b", "far");
        assertThat(alice.list(sites + "?broker=" + bob.id(), "id")).containsExactly("b", "far");
    }

    @Test
    void onlyItsBrokerChangesASite() {
        bob.put(sites + "/a", site("a", 7)).expectProblem(403);
        bob.delete(sites + "/a").expectProblem(403);
        alice.put(sites + "/a", site("renamed", 7)).expectProblem(422, "id");

        ObjectNode asShown = (ObjectNode) alice.get(sites + "/a").json();
        asShown.put("rangeMeters", 5).remove("id");
        alice.put(sites + "/a", asShown).expect(200);
        assertThat(bob.get(sites + "/a").text("rangeMeters")).isEqualTo("5");
    }

    @Test
    void aSiteThatMovesKeepsItsBid() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        bob.put(round + "/bids/b", bid("b", 5, 1)).expect(200);

        alice.put(sites + "/a", site("a", -5000)).expect(200);
        market.regulator().post(round + "/close").expect(202);
        alice.put(sites + "/a", site("a", 0)).expect(200);

        market.awaitState(round, "published");
        assertThat(market.winners(round)).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void limitsThatWouldVoidABidAreRefused() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1, 2)).expect(200);

        alice.put(sites + "/a", site("a", 0).withLimits(1, null)).expectProblem(409, "Replace or withdraw");
        alice.put(sites + "/a", site("a", 0).withLimits(2, List.of(1, 2))).expect(200);
        alice.put(round + "/bids/a", bid("a", 9, 3)).expectProblem(422, "allowedChannels");

        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void bidsRacingAChangeOfLimitsNeverOutliveIt() {
        String round = market.openRound();
        for (int race = 0; race < 15; race++) {
            CompletableFuture<Answer> wide =
                    CompletableFuture.supplyAsync(() -> alice.put(round + "/bids/a", bid("a", 9, 1, 2)));
            Answer narrowing = alice.put(sites + "/a", site("a", 0).withLimits(1, null));

            assertThat(List.of(wide.join().status(), narrowing.status())).isIn(List.of(200, 409), List.of(422, 200));
            alice.delete(round + "/bids/a");
            alice.put(sites + "/a", site("a", 0)).expect(200);
        }
    }

    @Test
    void retiringWithdrawsTheBidAndFreesTheId() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);

        alice.delete(sites + "/a").expect(204);
        alice.put(round + "/bids/a", bid("a", 9, 1)).expectProblem(404);
        market.register(bob, site("a", 3000));
        bob.get(round + "/bids/a").expectProblem(404, "no bid");

        market.clear(round);
        assertThat(market.auction(round).bids()).isEmpty();
    }

    @Test
    void aGraphMayNameSitesThatNeverRegister() {
        TestMarket graph = TestMarket.create("""
                'channels': [1], 'mechanism': {'type': 'vcg'},
                'interference': {'model': 'graph', 'conflicts': [{'sites': ['a', 'b']}, {'sites': ['a', 'absent']}]}""");
        graph.register(graph.alice(), Site.named("a"), Site.named("b"));
        String round = graph.openRound();
        graph.alice()
                .post(round + "/bids", List.of(bid("a", 9, 1), bid("b", 5, 1)))
                .expect(200);
        graph.clear(round);

        assertThat(graph.winners(round)).containsExactly("a");
    }
}
