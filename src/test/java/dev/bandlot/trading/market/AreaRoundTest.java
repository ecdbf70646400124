package dev.bandlot.trading.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.TestMarket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Sites with an area, from registration to a verified round. */
class AreaRoundTest {
    /** Wound clockwise, with a hole in the middle. */
    private static final Site PORT = site("""
            {'id': 'port', 'rangeMeters': 50, 'area': {'type': 'Polygon', 'coordinates': [
              [[0, 0], [0, 0.1], [0.1, 0.1], [0.1, 0], [0, 0]],
              [[0.03, 0.03], [0.07, 0.03], [0.07, 0.07], [0.03, 0.07], [0.03, 0.03]]]}}""");

    /** Its second mast stands 1,113 m east of the port. */
    private static final Site MASTS = site("""
            {'id': 'masts', 'area': {'type': 'MultiPoint', 'coordinates': [[1, 0], [0.11, 0.05]]},
             'pointRangesMeters': [10, 1100]}""");

    private static final Site IN_THE_HOLE = Site.transmitter("hole", new Position.Geographic(0.05, 0.05), 2000);

    private static Site site(String json) {
        return StrictJson.read(json.replace('\'', '"'), Site.class);
    }

    private static TestMarket withAreas() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(market.alice(), PORT);
        market.register(market.bob(), MASTS, IN_THE_HOLE);
        return market;
    }

    private static String leasing(TestMarket market) {
        return market.openRound("'leaseStartsAt': '2999-01-01T00:00:00Z'", "'leaseEndsAt': '2999-02-01T00:00:00Z'");
    }

    @Test
    void anAreaWinsWholeIsVerifiedAndThenHoldsItsLease() {
        TestMarket market = withAreas();
        String round = leasing(market);
        market.alice().put(round + "/bids/port", TestMarket.bid("port", 900, 1)).expect(200);
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("masts", 400, 1), TestMarket.bid("hole", 10, 1)))
                .expect(200);

        assertThat(market.clear(round).at("/summary/revenue").asLong()).isEqualTo(400);
        assertThat(market.winners(round)).containsExactlyInAnyOrder("port", "hole");
        assertThat(market.auction(round).sites()).containsExactlyInAnyOrder(PORT, MASTS, IN_THE_HOLE);
        assertThat(market.bob().get(round + "/verification").text("status")).isEqualTo("verified");

        JsonNode channels =
                market.bob().get(market.path() + "/sites/masts/channels").json();
        assertThat(channels.get("usable")).hasToString("[2,3]");
        assertThat(channels.at("/barred/0/incumbents")).hasToString("[\"port\"]");
        market.alice()
                .put(market.path() + "/sites/port", PORT.withArea(MASTS.area(), null))
                .expectProblem(409);

        String next = leasing(market);
        market.bob()
                .put(next + "/bids/masts", "{'language': 'additive', 'values': {'1': 9, '2': 5}}")
                .expect(200);
        market.clear(next);
        assertThat(market.bob().list(next + "/awards").get(0).get("channels")).hasToString("[2]");
    }

    @Test
    void theMapOfOnesOwnSitesCanBeSentBackAndChangesNothing() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(market.alice(), PORT, MASTS, IN_THE_HOLE);
        byte[] map = market.alice().get(market.path() + "/sites.geojson").body().getBytes(StandardCharsets.UTF_8);

        JsonNode answer = market.alice()
                .sendRaw(
                        "POST",
                        market.path() + "/sites?mode=update&dryRun=true",
                        map,
                        "Content-Type",
                        "application/geo+json")
                .json();

        assertThat(answer.at("/changes/unchanged").asInt(-1)).as("%s", answer).isEqualTo(3);
    }

    @Test
    void theMapAndTheNeighboursShowTheShapes() {
        TestMarket market = withAreas();
        JsonNode sites = market.bob()
                .get(market.path() + "/sites.geojson")
                .expect(200)
                .json()
                .get("features");
        JsonNode conflicts = market.bob()
                .get(market.path() + "/conflicts.geojson")
                .expect(200)
                .json()
                .get("features");

        assertThat(sites.at("/0/geometry/type").asString()).isEqualTo("Polygon");
        assertThat(sites.at("/0/geometry/coordinates/0")).hasToString("[[0,0],[0.1,0],[0.1,0.1],[0,0.1],[0,0]]");
        assertThat(sites.at("/0/geometry/coordinates/1/1")).hasToString("[0.03,0.07]");
        assertThat(StrictJson.read(sites.at("/1/geometry").toString(), Area.class))
                .isEqualTo(MASTS.area());
        assertThat(sites.at("/1/properties/pointRangesMeters")).hasToString("[10,1100]");
        assertThat(conflicts)
                .singleElement()
                .satisfies(line -> assertThat(line.at("/geometry/coordinates")).hasSize(2));
        assertThat(market.alice().list(market.path() + "/sites/port/neighbours"))
                .singleElement()
                .satisfies(masts -> assertThat(masts.get("site").asString()).isEqualTo("masts"))
                .satisfies(masts ->
                        assertThat(masts.get("distanceMeters").asDouble()).isCloseTo(1113.19, within(0.01)));
    }

    @Test
    void aZoneInsideAnAreaOrOverOneMastBarsTheWholeSite() {
        TestMarket market = withAreas();
        String zones = """
                [{"type": "Point", "coordinates": [0.01, 0.01]}, {"type": "LineString", "coordinates": [[1, -1], [1, 1]]}]""";
        market.regulator()
                .sendRaw(
                        "POST",
                        market.path() + "/zones?channels=2",
                        zones.getBytes(UTF_8),
                        "Content-Type",
                        "application/geo+json")
                .expect(201);
        String round = market.openRound();
        market.clear(round);

        assertThat(market.auction(round).sites())
                .containsExactlyInAnyOrder(
                        PORT.withBarredChannels(List.of(2)), MASTS.withBarredChannels(List.of(2)), IN_THE_HOLE);
    }

    @Test
    void aChangedShapeAwaitsApproval() {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", 'requiresApproval': true");
        String port = market.path() + "/sites/port";
        market.register(market.alice(), PORT);
        market.register(market.bob(), IN_THE_HOLE);
        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'port'}, {'site': 'hole'}]")
                .expect(200);
        Site filled = PORT.withArea(new Area.Polygon(PORT.area().runs().subList(0, 1)), null);

        JsonNode proposed = market.alice().put(port, filled).expect(200).json();
        assertThat(proposed.at("/area/coordinates")).hasSize(2);
        assertThat(proposed.at("/proposal/area/coordinates")).hasSize(1);
        assertThat(market.alice().list(port + "/neighbours")).isEmpty();

        market.regulator()
                .post(market.path() + "/approvals", "[{'site': 'port'}]")
                .expect(200);
        assertThat(market.alice().list(port + "/neighbours", "site")).containsExactly("hole");
    }

    @Test
    void anAreaIsRefusedOnAPlaneAndUnderAnotherModel() {
        TestMarket plane = TestMarket.withSites();
        TestMarket links = TestMarket.create("'channels': [1], 'interference': {'model': 'protocol', 'delta': 1}");

        plane.alice().post(plane.path() + "/sites", List.of(PORT)).expectProblem(422, "lat/lon with x/y");
        links.alice()
                .post(links.path() + "/sites", List.of(PORT))
                .expectProblem(422, "[0].area", "only disk and distance-2-disk");
    }
}
