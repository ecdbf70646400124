package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.idOf;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Alice and Bob each want one of two channels, and together outbid a rival who wants both. */
class GroupsTest {
    private final TestMarket market =
            TestMarket.create("'channels': [1, 2], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'auto'}");
    private final Client regulator = market.regulator();
    private final Client rival = regulator.newAccount("/brokers");

    GroupsTest() {
        market.register(market.alice(), site("a", 0).withNetwork("main"));
        market.register(market.bob(), site("b", 10).withNetwork("main"));
        market.register(rival, site("whole", 20));
    }

    /** Every round that prices brokers lists all groups, and the service is shared. */
    @AfterEach
    void dissolveTheGroup() {
        setGroup("null");
    }

    @Test
    void theReportNamesTwoAccountsThatCutTheirPrice() {
        regulator.patch("/accounts/" + market.alice().id(), "{'name': 'Alder'}").expect(200);
        String round = clearTrial(market.openRound());

        Answer report = regulator.get(round + "/report").expect(200);

        assertThat(report.json().at("/revenue/realised").asLong()).isEqualTo(160);
        assertThat(report.json().get("underpayments"))
                .hasToString("[{\"brokerIds\":[\"%s\",\"%s\"],\"sites\":[\"a\",\"b\"],\"paid\":160,\"offered\":10080}]"
                        .formatted(market.alice().id(), market.bob().id()));
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .contains("'Alder'", market.bob().id(), "160", "10080", "group", "reserve")
                .doesNotContain(rival.id());
        assertThat(report.json().at("/warningDetails/0/code").asString()).isEqualTo("prices-low");
        assertThat(report.json().at("/warningDetails/0/values/offered").asString())
                .isEqualTo("10080");
        assertThat(regulator.get(round + "/report").body()).isEqualTo(report.body());
        market.alice().get(round + "/report").expectProblem(403);
    }

    @Test
    void aGroupPaysAsOneBrokerAndKeepsItsAccountsApart() {
        setGroup("'Alder group'");
        String round = clearTrial(market.openRound());

        List<Site> sites = market.verify(round).auction().sites();
        assertThat(sites)
                .extracting(Site::broker)
                .containsExactly("group:Alder group", "group:Alder group", rival.id());
        assertThat(sites.get(0).sharesNetworkWith(sites.get(1))).isFalse();
        JsonNode report = regulator.get(round + "/report").json();
        assertThat(report.at("/revenue/realised").asLong()).isEqualTo(10_080);
        assertThat(report.has("warnings")).isFalse();
        assertThat(report.at("/concentration/largestShare").asDouble()).isEqualTo(1);
        assertThat(regulator.list(round + "/report/brokers", "group"))
                .containsExactly("Alder group", "Alder group", "");
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");

        JsonNode statement = market.alice().get(round + "/statement").json();
        assertThat(statement.get("group").asString()).isEqualTo("Alder group");
        assertThat(statement.get("value").asLong()).isEqualTo(10_000);
        assertThat(statement.get("payment").asLong()).isEqualTo(5040);
        assertThat(market.alice().list(round + "/chances", "site")).containsExactly("a");
        assertThat(market.alice().list(round + "/awards", "value")).containsExactly("10000", "");
        market.alice().get(round + "/bids/b").expectProblem(403);
    }

    @Test
    void aRoundKeepsTheGroupsThatItOpenedWith() {
        String apart = market.openRound();
        assertThat(setGroup("'Alder group'").warnings())
                .singleElement()
                .asString()
                .contains("keep the groups");
        String together = market.openRound();
        setGroup("null");

        assertThat(rival.get(apart + "/rules").json().has("terms")).isFalse();
        assertThat(rival.get(together + "/rules").as(Rules.class).termsOrNone().groups())
                .containsEntry(
                        "Alder group", List.of(market.alice().id(), market.bob().id()));
        assertThat(market.verify(clearTrial(apart)).outcome().revenue()).isEqualTo(160);
        assertThat(market.verify(clearTrial(together)).outcome().revenue()).isEqualTo(10_080);
    }

    @Test
    void whereSitesArePricedTheReportPointsToAuto() {
        setGroup("'Alder group'");
        regulator.patch(market.path(), "{'mechanism': {'type': 'vcg'}}").expect(200);
        String round = clearTrial(market.openRound());

        assertThat(market.verify(round).rules().terms()).isNull();
        assertThat(regulator.get(round + "/report").warnings())
                .singleElement()
                .asString()
                .contains("pay 160", "auto");
    }

    @Test
    void aGroupSharesOneCap() {
        regulator.patch(market.path(), "{'maxChannelsPerBroker': 1}").expect(200);
        String apart = market.openRound();
        setGroup("'Alder group'");
        String together = market.openRound();

        assertThat(market.verify(clearTrial(apart)).outcome().awards()).hasSize(2);
        assertThat(market.verify(clearTrial(together)).outcome().awards()).hasSize(1);
    }

    @Test
    void aBidThatTheCapRulesOutIsToldSo() {
        regulator.patch(market.path(), "{'maxChannelsPerBroker': 1}").expect(200);
        setGroup("'Alder group'");
        String round = market.openRound();
        assertThat(market.alice()
                        .put(round + "/bids/a", bid("a", 900, 1))
                        .expect(200)
                        .warnings())
                .isEmpty();
        market.bob().put(round + "/bids/b", bid("b", 800, 2)).expect(200);

        assertThat(rival.put(round + "/bids/whole", "{'language': 'by-count', 'values': [0, 5000]}")
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'whole'", "more channels than the cap");
        market.clear(round);

        assertThat(rival.list(round + "/chances", "lostBecause")).containsExactly("over-cap");
        // Channel 2 stays unsold, so nobody outbid Bob there.
        assertThat(market.bob().list(round + "/chances", "lostBecause")).containsExactly("over-cap");
    }

    @Test
    void theSelfCheckFindsASiteThatWasPricedOutsideItsGroup() {
        setGroup("'Alder group'");
        String round = clearTrial(market.openRound());
        TestService.shared()
                .database()
                .sql()
                .sql("update sites set broker_id = ?::uuid where market_id = ? and name = 'whole'")
                .params(market.bob().id(), idOf(market.path()))
                .update();

        assertThat(regulator.get(round + "/verification").body()).contains("faulty", "site 'whole': its broker is not");
    }

    private Answer setGroup(String json) {
        regulator
                .patch("/accounts/" + market.alice().id(), "{'group': " + json + "}")
                .expect(200);
        return regulator
                .patch("/accounts/" + market.bob().id(), "{'group': " + json + "}")
                .expect(200);
    }

    private String clearTrial(String round) {
        market.alice().put(round + "/bids/a", bid("a", 10_000, 1)).expect(200);
        market.bob().put(round + "/bids/b", bid("b", 10_000, 2)).expect(200);
        rival.put(round + "/bids/whole", bid("whole", 10_080, 1, 2)).expect(200);
        market.clear(round);
        return round;
    }
}
