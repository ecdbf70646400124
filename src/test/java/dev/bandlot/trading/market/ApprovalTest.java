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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApprovalTest {

    private final TestMarket market =
            TestMarket.create(TestMarket.RULES + ", 'requiresApproval': true").addSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final String sites = market.path() + "/sites";
    private final String approvals = market.path() + "/approvals";

    @Test
    void aSiteTakesPartOnlyOnceApproved() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expectProblem(409, "approved");
        alice.post(approvals, "[{'site': 'a'}]").expectProblem(403);

        regulator.post(approvals, "[{'site': 'a'}]").expect(200);
        regulator.post(market.path() + "/rejections", "[{'site': 'far'}]").expect(200);
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(round);

        assertThat(market.auction(round).sites()).containsExactly(site("a", 0));
        assertThat(regulator.list(sites, "id")).containsExactly("a", "b");
        assertThat(regulator.list(sites + "?pending=true", "id")).containsExactly("b");
    }

    @Test
    void aChangeWaitsWhileTheOldDefinitionServes() {
        regulator.post(approvals, "[{'site': 'a'}]").expect(200);
        Site moved = site("a", 777).withLimits(null, List.of(1));
        assertThat(alice.put(sites + "/a", moved)
                        .expect(200)
                        .json()
                        .at("/proposal/position/x")
                        .asInt())
                .isEqualTo(777);
        String before = market.openRound();
        alice.put(before + "/bids/a", bid("a", 9, 2)).expectProblem(422, "allowedChannels");
        market.clear(before);

        String after = market.openRound();
        regulator.post(approvals, "[{'site': 'a'}]").expect(200);
        market.clear(after);

        assertThat(market.auction(before).sites()).containsExactly(site("a", 0));
        assertThat(market.auction(after).sites()).containsExactly(moved);
    }

    @Test
    void theRegulatorApprovesOnlyWhatItSaw() {
        alice.put(sites + "/a", site("a", 777)).expect(200);

        Answer answer = regulator.post(approvals, "[{'site': 'b'}, {'site': 'a', 'revision': 1}, {'site': 'ghost'}]");

        assertThat(answer.expectProblem(409).faultyFields()).containsExactly("[1].revision", "[2].site");
        assertThat(regulator.list(sites, "approved")).containsOnly("false");
    }

    @Test
    void aRejectedChangeLeavesTheSiteAsItWas() {
        regulator.post(approvals, "[{'site': 'a'}]").expect(200);
        alice.put(sites + "/a", site("a", 777)).expect(200);

        regulator
                .post(market.path() + "/rejections", "[{'site': 'a', 'revision': 2}]")
                .expect(200);

        JsonNode shown = alice.get(sites + "/a").json();
        assertThat(shown.at("/position/x").asInt()).isZero();
        assertThat(shown.has("proposal")).isFalse();
    }

    @Test
    void aSiteThatAwaitsApprovalTakesNothingFromRivals() {
        Client carol = regulator.newAccount("/brokers");
        Client dave = regulator.newAccount("/brokers");
        market.register(
                carol,
                IntStream.range(0, 2828).mapToObj(i -> site("heap" + i, 0)).toArray(Site[]::new));
        market.register(
                alice,
                IntStream.range(0, 400).mapToObj(i -> site("beside" + i, 0)).toArray(Site[]::new));
        market.register(dave, Site.transmitter("earthly", new Position.Geographic(47, 8), 10));

        regulator.post(approvals, "[{'site': 'earthly'}, {'site': 'a'}]").expectProblem(422, "lat/lon");
        regulator.post(approvals, "[{'site': 'earthly'}]").expect(200);
        dave.get(market.path() + "/sites.geojson").expect(200);
    }

    @Test
    void aRevisionIsNeverUsedTwiceForAnId() {
        alice.delete(sites + "/a").expect(204);
        market.register(alice, site("a", 0).withRangeMeters(900_000.0));
        regulator.post(approvals, "[{'site': 'a', 'revision': 1}]").expectProblem(409, "has changed since");

        regulator.post(market.path() + "/rejections", "[{'site': 'b'}]").expect(200);
        market.register(alice, site("b", 0));
        regulator.post(approvals, "[{'site': 'b', 'revision': 1}]").expectProblem(409, "has changed since");
    }

    @Test
    void eachBrokerHearsOfTheDecisionsOnItsOwnSites() {
        regulator.post(approvals, "[{'site': 'a'}, {'site': 'b'}]").expect(200);
        regulator
                .post(market.path() + "/rejections", "[{'site': 'far', 'reason': 'No such mast'}]")
                .expect(200);

        assertThat(market.events(alice, "sites-approved"))
                .map(event -> event.get("sites").toString())
                .containsExactly("[\"a\"]");
        assertThat(market.events(alice, "sites-rejected")).isEmpty();
        assertThat(market.events(market.bob(), "sites-rejected"))
                .map(event -> event.get("reason").asString())
                .containsExactly("No such mast");
        assertThat(market.events(regulator, "sites-approved")).hasSize(2);
    }
}
