package dev.bandlot.reporting.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MapTest {
    @Test
    void aBrokerSeesItsNeighboursAndWhoseLeaseShutsAChannel() {
        TestMarket market = TestMarket.withSites();
        String site = market.path() + "/sites/a";
        assertThat(market.alice().list(site + "/neighbours", "site")).containsExactly("b");

        market.register(market.bob(), TestMarket.site("c", -120));
        String round = market.openRound("'leaseEndsAt': '2999-01-01T00:00:00Z'");
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("b", 7, 2), TestMarket.bid("far", 7, 3)))
                .expect(200);
        market.clear(round);

        assertThat(market.alice().list(site + "/neighbours?limit=1", "distanceMeters"))
                .containsExactlyInAnyOrder("50", "120");
        JsonNode channels = market.alice().get(site + "/channels").expect(200).json();
        assertThat(channels.get("usable")).hasToString("[1,3]");
        assertThat(channels.get("barred"))
                .hasToString("[{\"channel\":2,\"cause\":\"incumbent\",\"incumbents\":[\"b\"]}]");
        market.alice().get(market.path() + "/sites/nowhere/channels").expectProblem(404);
    }

    @Test
    void aRuleBetweenTwoChannelsNamesTheHolderOfTheOther() {
        TestMarket market = TestMarket.create("""
                'channels': [1, 2, 3], 'mechanism': {'type': 'vcg'},
                'interference': {'model': 'graph', 'conflicts': [{'sites': ['a', 'b'], 'channels': [1, 2]}]}""");
        market.register(market.alice(), Site.named("a").withLimits(null, List.of(1, 2)));
        market.register(market.bob(), Site.named("b"));
        String round = market.openRound("'leaseEndsAt': '2999-01-01T00:00:00Z'");
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 7, 2)).expect(200);
        market.clear(round);

        assertThat(market.alice()
                        .get(market.path() + "/sites/a/channels")
                        .json()
                        .get("barred"))
                .hasToString(
                        "[{\"channel\":1,\"cause\":\"incumbent\",\"incumbents\":[\"b\"]},{\"channel\":3,\"cause\":\"site\"}]");
    }

    @Test
    void anEdgeAcrossTheAntimeridianIsCutThere() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(
                market.alice(),
                Site.transmitter("east", new Position.Geographic(-16, 179.999), 500),
                Site.transmitter("west", new Position.Geographic(-16.004, -179.997), 500));

        JsonNode edge = market.bob()
                .get(market.path() + "/conflicts.geojson")
                .expect(200)
                .json()
                .at("/features/0/geometry");

        assertThat(edge.get("type").asString()).isEqualTo("MultiLineString");
        assertThat(edge.at("/coordinates/0/1/0").asDouble()).isEqualTo(180);
        assertThat(edge.at("/coordinates/1/0/0").asDouble()).isEqualTo(-180);
        assertThat(edge.at("/coordinates/1/0/1").asDouble()).isCloseTo(-16.001, within(1e-9));
    }

    @Test
    void metresStandAsCoordinatesOnlyWhenAskedFor() {
        TestMarket market = TestMarket.withSites();
        String map = market.path() + "/sites.geojson";

        JsonNode strict = market.bob().get(map).expect(200).json().at("/features/2");

        assertThat(strict.get("geometry").isNull()).isTrue();
        assertThat(strict.at("/properties/x").asDouble()).isEqualTo(10_000);
        assertThat(market.bob()
                        .get(map + "?planar=true")
                        .json()
                        .at("/features/2/geometry/coordinates/0")
                        .asDouble())
                .isEqualTo(10_000);
    }

    @Test
    void anOpenRoundLooksTheSameWhoeverHasBid() {
        TestMarket market = TestMarket.withSites();
        String round = market.openRound();
        List<String> paths = List.of(
                round,
                round + "/allocation.geojson",
                round + "/conflicts.geojson",
                round + "/verification",
                market.path() + "/sites/b/neighbours",
                market.path() + "/sites/b/channels",
                market.path() + "/reports");
        Supplier<List<String>> look = () -> paths.stream()
                .map(path -> market.regulator().get(path).expect(200).body())
                .toList();
        List<String> before = look.get();

        market.alice().put(round + "/bids/a", TestMarket.bid("a", 500, 1)).expect(200);

        assertThat(look.get()).isEqualTo(before);
        for (String sealed :
                List.of("/report", "/report/brokers", "/comparison", "/chances", "/awards.csv", "/grants")) {
            market.regulator().get(round + sealed).expectProblem(409, "open");
        }
    }
}
