package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Site;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.SiteHashes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BrokerPricingTest {
    private static final String AUTO = "{'type': 'auto'}";

    @ParameterizedTest
    @ValueSource(strings = {AUTO, "{'type': 'lavi-swamy', 'range': 'tight', 'bidders': 'brokers'}"})
    void aBrokersOwnSitesDoNotSetItsPrice(String mechanism) {
        TestMarket market = market(mechanism);
        String round = roundOfThree(market);
        JsonNode published = market.clear(round);
        List<Site> sites = market.auction(round).sites();

        assertThat(sites)
                .extracting(Site::id, Site::broker)
                .containsExactlyInAnyOrder(
                        tuple("a1", market.alice().id()),
                        tuple("a2", market.alice().id()),
                        tuple("b", market.bob().id()));
        assertThat(published.get("sitesHash").asString())
                .isEqualTo(SiteHashes.digestOf(sites))
                .isNotEqualTo(SiteHashes.digestOf(
                        sites.stream().map(site -> site.withBroker(null)).toList()));
        assertThat(market.alice()
                        .get(round + "/chances/a1")
                        .json()
                        .at("/bundles/0/payment")
                        .asLong())
                .isEqualTo(300);
        assertThat(market.bob().get(round + "/verification").text("status")).isEqualTo("verified");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'type': 'vcg'}", "{'type': 'lavi-swamy', 'range': 'tight'}"})
    void aRoundThatPricesSitesNamesNoBroker(String mechanism) {
        TestMarket market = market(mechanism);
        String round = roundOfThree(market);
        market.clear(round);

        assertThat(market.auction(round).sites()).hasSize(3).allMatch(site -> site.broker() == null);
        assertThat(market.alice()
                        .get(round + "/chances/a1")
                        .json()
                        .at("/bundles/0/payment")
                        .asLong())
                .isEqualTo(800);
    }

    @Test
    void noClientSaysWhoseASiteIs() {
        TestMarket market = market(AUTO);
        String sites = market.path() + "/sites";
        String bob = market.bob().id();
        Site claimed = site("plain", 0).withBroker(bob);

        market.alice().post(sites, List.of(claimed)).expectProblem(422, "broker");
        market.register(market.alice(), site("plain", 0));
        market.alice().put(sites + "/plain", claimed).expectProblem(422, "broker");
        byte[] table = ("id,x,y,rangeMeters,broker\nuploaded,900,0,100," + bob + "\n").getBytes(UTF_8);
        market.alice().sendRaw("POST", sites, table, "Content-Type", "text/csv").expect(201);
        String round = market.openRound();
        market.clear(round);

        assertThat(market.auction(round).sites())
                .extracting(Site::broker)
                .containsExactly(market.alice().id(), market.alice().id());
    }

    @Test
    void aComparisonPricesTheRealBrokersOfARoundThatPricedSites() {
        TestMarket market = market("{'type': 'vcg'}");
        String round = roundOfThree(market);
        market.clear(round);
        market.alice().delete(market.path() + "/sites/a2").expect(204);
        market.register(market.bob(), site("a2", 0));

        List<Comparison.Entry> entries = market.regulator()
                .get(round + "/comparison")
                .as(Comparison.class)
                .mechanisms();

        assertThat(entries)
                .extracting(Comparison.Entry::name, Comparison.Entry::revenue, Comparison.Entry::gap)
                .endsWith(
                        tuple("vcg", 800L, null),
                        tuple("greedy", null, null),
                        tuple("tight-brokers", 300L, null),
                        tuple("auto", 300L, 0L));
        assertThat(entries).extracting(Comparison.Entry::mechanism).noneMatch(Mechanism.Auto.class::isInstance);
    }

    private static TestMarket market(String mechanism) {
        return TestMarket.create("'channels': [1], 'interference': {'model': 'disk'}, 'mechanism': " + mechanism);
    }

    /** Three sites on one spot, of which Alice has the best two. */
    private static String roundOfThree(TestMarket market) {
        market.register(market.alice(), site("a1", 0), site("a2", 0));
        market.register(market.bob(), site("b", 0));
        String round = market.openRound();
        market.alice()
                .post(round + "/bids", List.of(bid("a1", 1000, 1), bid("a2", 800, 1)))
                .expect(200);
        market.bob().post(round + "/bids", List.of(bid("b", 300, 1))).expect(200);
        return round;
    }
}
