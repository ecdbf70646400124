package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworksTest {

    private static final Site A = site("a", 0).withNetwork("main");
    private static final Site A2 = site("a2", 10).withNetwork("main");

    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client alice = market.alice();
    private final String sites = market.path() + "/sites";

    @ParameterizedTest
    @ValueSource(strings = {"vcg", "auto"})
    void aNetworkSharesItsChannelsAndTwoAccountsShareNoNetwork(String mechanism) {
        market.regulator()
                .patch(market.path(), "{'mechanism': {'type': '" + mechanism + "'}}")
                .expect(200);
        market.register(alice, A, A2);
        market.register(market.bob(), site("b", 20).withNetwork("main"));
        String round = market.openRound();
        alice.post(round + "/bids", List.of(bid("a", 6, 1), bid("a2", 6, 1))).expect(200);
        market.bob().put(round + "/bids/b", bid("b", 10, 1)).expect(200);
        market.clear(round);

        assertThat(market.winners(round)).containsExactlyInAnyOrder("a", "a2");
        assertThat(alice.list(sites + "/a/neighbours", "site")).containsExactly("b");
        assertThat(alice.list(sites + "/a/neighbours?round=" + TestMarket.idOf(round), "site"))
                .containsExactly("b");
        assertThat(market.auction(round).sites().get(0))
                .isEqualTo(A.withBroker(alice.id()).withNetwork(alice.id() + "/main"));
        assertThat(alice.get(sites + "/a").text("network")).isEqualTo("main");
        market.verify(round);
    }

    @Test
    void aLeaseDoesNotBarItsOwnNetworkWhichThenCannotPart() {
        market.register(alice, A, A2);
        String first = lease("a", 1);
        String second = lease("a2", 1);
        market.verify(second);

        assertThat(alice.put(sites + "/a", A.withNetwork(null))
                        .expectProblem(409, "'a' and 'a2'", "network")
                        .text("code"))
                .isEqualTo("leases-need-network");
        alice.post(sites + "?mode=update", List.of(A2.withNetwork("other"))).expectProblem(409, "'a' and 'a2'");
        alice.post(sites + "?mode=update", List.of(A.withNetwork("new"), A2.withNetwork("new")))
                .expect(200);
        alice.delete(first + "/leases/a").expect(204);
        alice.put(sites + "/a2", A2.withNetwork(null)).expect(200);
    }

    @Test
    void leasesOnOtherChannelsOrAtOtherTimesMayPart() {
        market.register(alice, A, A2, site("a3", 20).withNetwork("main"));
        lease("a", 1);
        lease("a2", 2);
        String later = market.openRound("'leaseStartsAt': '" + TestMarket.in(Duration.ofDays(2)) + "', 'leaseEndsAt': '"
                + TestMarket.in(Duration.ofDays(3)) + "'");
        alice.put(later + "/bids/a3", bid("a3", 5, 1)).expect(200);
        market.clear(later);

        alice.put(sites + "/a", A.withNetwork(null)).expect(200);
    }

    @Test
    void aBidInAClosedRoundMayYetWinAnyChannel() {
        market.register(alice, A, A2);
        lease("a", 1);
        String round = market.openLeasingRound();
        alice.put(round + "/bids/a2", bid("a2", 5, 2)).expect(200);

        market.whileClearing(
                round, () -> alice.put(sites + "/a", A.withNetwork(null)).expectProblem(409, "'a' and 'a2'"));

        alice.put(sites + "/a", A.withNetwork(null)).expect(200);
    }

    @Test
    void anApprovalIsCheckedAgainstTheLeasesWonMeanwhile() {
        market.register(alice, A, A2);
        market.regulator().patch(market.path(), "{'requiresApproval': true}").expect(200);
        alice.put(sites + "/a", A.withNetwork("other")).expect(200);
        lease("a", 1);
        lease("a2", 1);

        market.regulator().post(market.path() + "/approvals", "[{'site': 'a'}]").expectProblem(409, "'a' and 'a2'");
    }

    @Test
    void aLotteryWithNetworksPointsToAuto() {
        Client regulator = market.regulator();
        String lottery = "{'mechanism': {'type': 'lavi-swamy'}}";
        String round = "{'closesAt': '" + TestMarket.in(Duration.ofHours(1)) + "'}";
        market.register(market.bob(), site("\"network\":", 500));
        assertThat(regulator.patch(market.path(), lottery).expect(200).warnings())
                .noneMatch(text -> text.contains("networks"));

        assertThat(List.of(
                        alice.post(sites, List.of(A)).expect(201),
                        regulator.patch(market.path(), lottery).expect(200),
                        regulator.post(market.path() + "/rounds", round).expect(201),
                        regulator
                                .put(
                                        market.path() + "/schedule",
                                        "{'period': 'P1D', 'biddingWindow': 'PT1H', 'paused': true}")
                                .expect(200)))
                .allSatisfy(answer -> assertThat(answer.warnings())
                        .anyMatch(text ->
                                text.contains("networks") && text.contains("sell little") && text.contains("auto")));
        assertThat(regulator
                        .patch(market.path(), "{'mechanism': {'type': 'auto'}}")
                        .expect(200)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aStatementSaysWhenASiteLostToItsBrokersOwn() {
        market.register(alice, site("a", 0), site("a2", 10), site("a3", 20), site("other-channel", 30));
        market.register(market.bob(), site("b", 40), site("b2", 5000));
        lease("a3", 2);
        String round = market.openLeasingRound();
        alice.post(round + "/bids", List.of(bid("a", 9, 1), bid("a2", 5, 1, 2), bid("other-channel", 1, 3)))
                .expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("b", 7, 3), bid("b2", 0, 3)))
                .expect(200);
        market.clear(round);

        Answer statement = alice.get(round + "/statement").expect(200);
        assertThat(statement.json().get("lostToOwnSites").asInt()).isEqualTo(1);
        assertThat(statement.warnings()).singleElement().asString().contains("'a2' lost to your own", "network");
        assertThat(alice.list(round + "/chances"))
                .extracting(chance -> chance.path("lostToOwnSites").toString())
                .containsExactly("", "[\"a\",\"a3\"]", "");
        assertThat(market.bob().get(round + "/statement").warnings()).isEmpty();
    }

    private String lease(String site, int channel) {
        String round = market.openLeasingRound();
        alice.put(round + "/bids/" + site, bid(site, 5, channel)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactly(site);
        return round;
    }
}
