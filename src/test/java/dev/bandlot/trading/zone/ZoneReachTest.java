package dev.bandlot.trading.zone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What of a site counts against a zone. */
class ZoneReachTest {
    private static final String RADAR = """
            {"type": "Feature", "properties": {"name": "Radar", "channels": [1, 2]},
             "geometry": {"type": "Polygon", "coordinates": [[[8, 47], [8.1, 47], [8.1, 47.1], [8, 47.1], [8, 47]]]}}""";

    /** 300 m south of the zone. */
    private static final Position NEAR = new Position.Geographic(46.9973, 8.05);

    private static TestMarket under(String model) {
        return TestMarket.create("'channels': [1, 2, 3], 'mechanism': {'type': 'vcg'}, 'interference': " + model);
    }

    private static JsonNode addRadar(TestMarket market) {
        return market.regulator()
                .sendRaw(
                        "POST", market.path() + "/zones", RADAR.getBytes(UTF_8), "Content-Type", "application/geo+json")
                .expect(201)
                .json();
    }

    private static JsonNode channelsOf(String site, TestMarket market) {
        return market.alice()
                .get(market.path() + "/sites/" + site + "/channels")
                .expect(200)
                .json();
    }

    /** It bids for every channel that it can get. */
    private static String wonBy(String site, TestMarket market) {
        String round = market.openRound();
        market.alice()
                .put(round + "/bids/" + site, "{'language': 'additive', 'values': {'1': 5, '2': 5, '3': 5}}")
                .expect(200);
        market.clear(round);
        return market.alice().list(round + "/awards").get(0).get("channels").toString();
    }

    @Test
    void aRangeCountsAsFarAsTheModelCarriesIt() {
        TestMarket market = under("{'model': 'disk', 'rangeFactor': 5}");
        market.register(market.alice(), Site.transmitter("a", NEAR, 200), Site.transmitter("short", NEAR, 59));

        assertThat(addRadar(market).get("sitesReached").asInt()).isEqualTo(1);
        assertThat(channelsOf("short", market).get("usable")).hasToString("[1,2,3]");
        assertThat(wonBy("a", market)).isEqualTo("[3]");
    }

    @Test
    void eachChannelHasItsOwnReach() {
        TestMarket market = under("""
                {'model': 'per-channel', 'groups': [
                  {'channels': [1, 3], 'interference': {'model': 'disk', 'rangeFactor': 0.5}},
                  {'channels': [2], 'interference': {'model': 'adjacent-channel',
                    'sameChannel': {'model': 'disk', 'rangeFactor': 2}, 'adjacentChannel': {'model': 'disk'}}}]}""");
        market.register(market.alice(), Site.transmitter("a", NEAR, 200));
        addRadar(market);

        assertThat(channelsOf("a", market).get("barred").findValuesAsString("channel"))
                .containsExactly("2");
        assertThat(wonBy("a", market)).isEqualTo("[1,3]");
    }

    @Test
    void aLinkThatRunsThroughAZoneIsBarred() {
        TestMarket market = under("{'model': 'protocol', 'delta': 0.5}");
        market.register(
                market.alice(),
                Site.link("through", NEAR, new Position.Geographic(47.2, 8.05), null),
                Site.link("past", NEAR, new Position.Geographic(46.9973, 8.2), null));
        addRadar(market);

        assertThat(channelsOf("past", market).get("usable")).hasToString("[1,2,3]");
        assertThat(wonBy("through", market)).isEqualTo("[3]");
    }

    @Test
    void bothSidesAreToldOfASiteThatCannotBePlaced() {
        TestMarket market = under("{'model': 'complete'}");
        market.register(market.alice(), Site.named("nowhere"), TestMarket.site("flat", 0));

        assertThat(channelsOf("flat", market).has("warnings")).isFalse();
        assertThat(addRadar(market).get("warnings").toString()).contains("'nowhere' and 1 more have no latitude");
        for (String site : List.of("nowhere", "flat")) {
            assertThat(channelsOf(site, market).at("/warnings/0").asString()).contains(site, "No zone can bar");
        }
    }
}
