package dev.bandlot.reporting.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Markets of contours and of lots, through maps, neighbours, zones, limits and verification. */
class ContourMarketTest {
    private static final String CONTOURS =
            "'channels': [1, 2], 'mechanism': {'type': 'auto'}, 'interference': {'model': 'contours'}";
    private static final String LOTS = """
            'channels': [1, 2], 'mechanism': {'type': 'auto'}, 'interference': {'model': 'lots', 'lots': [
              {'id': 'west', 'area': {'type': 'Polygon', 'coordinates': [[[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]]}},
              {'id': 'east', 'area': {'type': 'Polygon', 'coordinates': [[[1, 0], [2, 0], [2, 1], [1, 1], [1, 0]]]}},
              {'id': 'unmapped'}, {'id': 'unwanted'}]}""";

    /** On the equator, where a hundredth of a degree is 1,113 m. It serves 3 km all round, and interferes mostly to the east. */
    private static Transmitter sector(String id, double lon) {
        return new Transmitter(
                id,
                new Position.Geographic(0, lon),
                List.of(3000.0),
                List.of(500.0, 2000.0, 500.0, 100.0),
                25.0,
                40.0,
                null,
                null,
                null);
    }

    private static JsonNode features(TestMarket market, String path) {
        return market.bob().get(path).expect(200).json().get("features");
    }

    private static void addZone(TestMarket market, int channel, double lon, double lat) {
        market.regulator()
                .post(market.path() + "/zones", """
                {'type': 'Feature', 'properties': {'name': 'Radar', 'channels': [%d], 'radiusMeters': 50},
                 'geometry': {'type': 'Point', 'coordinates': [%s, %s]}}""".formatted(channel, lon, lat))
                .expect(201);
    }

    @Test
    void aZoneBarsASiteThatReachesItWithAnInterferenceContourAndTheRoundVerifies() {
        TestMarket market = TestMarket.create(CONTOURS);
        market.register(
                market.alice(), Site.of("a", List.of(sector("far", 5), sector("near", 0), sector("nearer", 0.001))));
        market.register(market.bob(), Site.of("b", List.of(sector(null, 0.04))));
        addZone(market, 1, 0.015, 0);
        addZone(market, 2, -0.01, 0);
        String round = market.openRound();
        market.alice()
                .put(round + "/bids/a", "{'language': 'by-count', 'values': [9, 18]}")
                .expect(200);
        market.bob()
                .put(round + "/bids/b", "{'language': 'by-count', 'values': [5, 10]}")
                .expect(200);
        market.clear(round);

        assertThat(market.alice()
                        .get(market.path() + "/sites/a/channels")
                        .json()
                        .get("barred"))
                .singleElement()
                .satisfies(bar -> assertThat(bar.get("channel").asInt()).isOne());
        assertThat(market.verify(round).outcome().awards())
                .extracting(Outcome.Award::channels)
                .containsExactly(List.of(2), List.of(1));
        assertThat(market.bob().list(market.path() + "/sites/b/neighbours"))
                .singleElement()
                .satisfies(neighbour ->
                        assertThat(neighbour.get("distanceMeters").asDouble()).isCloseTo(4341.46, within(0.02)));
        assertThat(features(market, round + "/contours.geojson")).hasSize(8);
        assertThat(features(market, round + "/conflicts.geojson")).hasSize(1);
    }

    @Test
    void theMapOfSitesHasPointsAndThatOfContoursHasTheirGround() {
        TestMarket market = TestMarket.create(CONTOURS);
        market.register(
                market.alice(),
                Site.of("a", List.of(sector("one", 0), sector("two", 179.99))).withNetwork("main"),
                Site.of("b", List.of(sector(null, 9))));
        String contours = market.path() + "/contours.geojson";

        JsonNode site = features(market, market.path() + "/sites.geojson").get(0);
        assertThat(site.at("/geometry/type").asString()).isEqualTo("MultiPoint");
        assertThat(site.at("/properties/network").asString()).isEqualTo("main");
        assertThat(site.at("/properties/rangeMeters").asDouble()).isEqualTo(3000);
        assertThat(site.at("/properties/interferenceRangeMeters").asDouble()).isEqualTo(2000);
        JsonNode inWindow = features(market, contours + "?bbox=0.02,-1,1,1");
        assertThat(inWindow)
                .extracting(each -> each.at("/properties/contour").asString())
                .containsExactly("service", "interference");
        assertThat(inWindow.at("/1/geometry/coordinates/0").toString())
                .matches("\\[\\[-8.983E-4,0.0],\\[0.0,-0.0045218],\\[0.0179663,0.0],\\[0.0,0.0045218],.*");
        assertThat(features(market, contours + "?bbox=179,-1,-179,1"))
                .hasSize(2)
                .allMatch(each -> each.at("/geometry/type").asString().equals("MultiPolygon"));
        assertThat(features(market, contours + "?bbox=-179.995,-1,-179,1")).hasSize(2);
        assertThat(features(market, contours + "?site=b")).hasSize(2);
        market.bob().get(contours + "?site=nowhere").expectProblem(404);
        market.bob().get(contours + "?bbox=1,2,3").expectProblem(422, "west,south,east,north");
    }

    @Test
    void onAPlaneContoursAreDrawnOnlyWhenAskedFor() {
        TestMarket market = TestMarket.create(CONTOURS);
        List<Double> spike = List.of(0.0, 70.0, 0.0);
        market.register(
                market.alice(),
                Site.of(
                        "a",
                        List.of(
                                Transmitter.of(new Position.Planar(0, 0), List.of(100.0), spike),
                                Transmitter.of(new Position.Planar(30, 0), spike, spike))));
        market.register(market.bob(), Site.of("b", List.of(Transmitter.of(new Position.Planar(90, 0), spike, spike))));

        assertThat(features(market, market.path() + "/contours.geojson"))
                .allMatch(each -> each.get("geometry").isNull());
        assertThat(features(market, market.path() + "/contours.geojson?planar=true&bbox=-99,-5,-90,5"))
                .extracting(each -> each.at("/geometry/type").asString())
                .containsExactly("Polygon", "Point");
        assertThat(market.bob().list(market.path() + "/sites/b/neighbours", "distanceMeters"))
                .containsExactly("60");
    }

    @Test
    void siteLimitsHoldForEachTransmitter() {
        TestMarket market = TestMarket.create(CONTOURS + """
                , 'siteLimits': {'maxRangeMeters': 3000, 'maxPowerDbm': 40, 'maxHeightMeters': 25, 'maxTransmittersPerSite': 2,
                  'region': {'type': 'Polygon', 'coordinates': [[[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]]}}""");
        Transmitter fine = sector("fine", 0);
        List<Double> westward = List.of(100.0, 100.0, 100.0, 3000.0);
        Map<Transmitter, String> refusals = Map.of(
                sector("x", 0).withContours(List.of(1.0), List.of(1.0, 3001.0, 1.0)),
                "transmitter 'x' of site 'a' has a range of 3001 m",
                sector(null, 0.98),
                "transmitter 2 of site 'a' lies or reaches outside siteLimits.region",
                sector(null, 0.99).withContours(westward, fine.interferenceMeters()),
                "reaches outside",
                new Transmitter("x", fine.position(), westward, westward, 25.0, 41.0, null, null, null),
                "has eirpDbm 41; siteLimits.maxPowerDbm is 40",
                new Transmitter("x", fine.position(), westward, westward, 26.0, 40.0, null, null, null),
                "siteLimits.maxHeightMeters is 25",
                Transmitter.of(fine.position(), westward, westward),
                "needs eirpDbm");
        String sites = market.path() + "/sites";

        refusals.forEach((bad, message) -> market.alice()
                .post(sites, List.of(Site.of("a", List.of(fine, bad))))
                .expectProblem(422, message));
        market.alice()
                .post(sites, List.of(Site.of("a", List.of(fine, sector("x", 0), sector("y", 0)))))
                .expectProblem(422, "maxTransmittersPerSite is 2");
        market.register(
                market.alice(), Site.of("a", List.of(fine, sector("x", 0.99).withContours(westward, westward))));
    }

    @Test
    void aSiteOnALotStandsForItsArea() {
        TestMarket market = TestMarket.create(LOTS);
        market.register(
                market.alice(),
                Site.named("a").withLot("west"),
                Site.named("c").withLot("east"),
                Site.named("d").withLot("unmapped"));
        market.register(market.bob(), Site.named("b").withLot("west"));
        addZone(market, 1, 0.5, 0.5);
        String round = market.openRound();
        market.alice()
                .put(round + "/bids/a", "{'language': 'by-count', 'values': [9, 18]}")
                .expect(200);
        market.clear(round);

        Auction auction = market.verify(round).auction();
        assertThat(auction.sites())
                .extracting(Site::barredChannels)
                .containsExactlyInAnyOrder(List.of(1), List.of(1), null, null);
        assertThat(auction.rules().interference().lotIds()).contains(Set.of("west", "east", "unmapped"));
        for (String map : List.of(market.path() + "/sites.geojson", round + "/allocation.geojson")) {
            assertThat(features(market, map))
                    .allMatch(each -> each.get("geometry").isNull()
                            == each.at("/properties/lot").asString().equals("unmapped"));
        }
        assertThat(market.bob().list(market.path() + "/sites/b/neighbours", "distanceMeters"))
                .containsExactly("0");
        JsonNode outside = market.regulator()
                .patch(
                        market.path(),
                        "{'siteLimits': {'region': {'type': 'Polygon', 'coordinates': [[[0, 0], [1.5, 0], [1.5, 1], [0, 1], [0, 0]]]}}}")
                .expect(200)
                .json()
                .get("nonCompliantSites");
        assertThat(outside).extracting(each -> each.get("site").asString()).containsExactly("c", "d");
    }
}
