package dev.bandlot.trading.lot;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.idOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class LotsTest {
    private static final String FILE = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"id": "west", "name": "West county", "reservePerChannel": 500}, "geometry": %s},
              {"type": "Feature", "properties": {"id": "east", "name": "East county"}, "geometry": %s}]}""".formatted(square(0), square(1));

    private final TestMarket market = TestMarket.create(
            "'channels': [1, 2], 'interference': {'model': 'lots'}, 'mechanism': {'type': 'auto'}, 'reservePerChannel': 100");
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();
    private final String lots = market.path() + "/lots";

    @Test
    void brokersBidForUploadedLotsWithNoGeometryOfTheirOwn() {
        assertThat(upload("?dryRun=true").expect(200).text("added")).isEqualTo("2");
        assertThat(alice.list(lots)).isEmpty();
        upload("").expect(201);
        regulator.patch(market.path(), "{'reservePerSquareKm': 10}").expect(200);
        String round = market.openRound();

        // A tenth of a degree each way is 123.09 km² at the equator.
        assertThat(alice.list(lots).get(0).get("squareKm").asDouble()).isCloseTo(123.09, within(0.01));
        assertThat(alice.list(round + "/lot-reserves", "reservePerChannel")).containsExactly("1731", "1331");
        assertThat(alice.get(market.path() + "/lots.geojson")
                        .json()
                        .at("/features/1/geometry/type")
                        .asString())
                .isEqualTo("Polygon");
        assertThat(alice.get(market.path()).body() + alice.get(round + "/rules").body())
                .contains("West county")
                .doesNotContain("coordinates");
        assertThat(alice.post(market.path() + "/sites", "[{'id': 'x', 'lot': 'north'}]")
                        .expectProblem(422, "unknown lot")
                        .faultyFields())
                .containsExactly("[0].lot");
        market.register(alice, on("west", "a-west"), on("east", "a-east"));
        market.register(market.bob(), on("west", "b-west"));
        alice.post(round + "/bids", List.of(bid("a-west", 9000, 1), bid("a-east", 9000, 1)))
                .expect(200);
        market.bob().put(round + "/bids/b-west", bid("b-west", 2000, 1)).expect(200);
        market.clear(round);

        assertThat(market.verify(round).outcome().revenue()).isEqualTo(2000 + 1331);
    }

    @Test
    void aMarketTakesLotsWhenItIsMadeAndAsAnArray() {
        TestMarket other = TestMarket.create(
                "'channels': [1], 'reservePerSquareKm': 1, 'interference': {'model': 'lots', 'lots': [{'id': 'a', 'area': "
                        + square(0) + "}]}");
        String path = other.path() + "/lots";

        assertThat(regulator.post(path, "[{'id': 'b'}]").expect(201).warnings())
                .singleElement()
                .asString()
                .contains("no area", "'b'");
        assertThat(alice.get(path + "/a").json().get("area"))
                .isEqualTo(JsonMapper.shared().readTree(square(0)));
        assertThat(regulator
                        .post(path, "[{'id': 'c'}, {'id': 'c', 'reservePerChannel': -1}]")
                        .expectProblem(422)
                        .faultyFields())
                .containsExactly("[1].reservePerChannel", "[1].id");
        assertThat(regulator
                        .post(path, "[{'id': 'c'}, {'id': 'b'}]")
                        .expectProblem(409, "[1].id", "mode=update")
                        .json()
                        .at("/errors/0/code")
                        .asString())
                .isEqualTo("lot-id-taken");
        regulator.post(path, FILE).expect(201);
        assertThat(regulator
                        .post(path + "?mode=replace", "[{'id': 'b', 'name': 'Bee'}, {'id': 'c'}]")
                        .expect(200)
                        .body())
                .contains("\"added\":1,\"changed\":1,\"removed\":3");
        assertThat(alice.list(path, "name")).containsExactly("Bee", "");
        assertThat(regulator.list("/audit-log?subject=" + idOf(other.path()), "action"))
                .containsExactly("market-created", "lots-added", "lots-added", "lots-changed");
        alice.post(path, "[]").expectProblem(403);
        regulator
                .post(TestMarket.create(TestMarket.RULES).path() + "/lots", "[{'id': 'a'}]")
                .expectProblem(409, "model is lots");
    }

    @Test
    void aLotIsRedrawnOrRemovedOnlyWhileNothingDependsOnIt() {
        upload("").expect(201);
        market.register(alice, on("west", "a"));
        String round = market.openRound();
        String redrawn = "{'area': " + square(5) + "}";

        regulator.patch(lots + "/west", redrawn).expectProblem(409, "Sites are registered on 'west'");
        regulator.delete(lots + "/east").expectProblem(409, "is open and sells 'east'");
        assertThat(upload("?mode=update").expect(200).text("changed")).isEqualTo("0");
        assertThat(regulator
                        .patch(lots + "/west", "{'reservePerChannel': null}")
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("keeps the lots and reserves");
        assertThat(alice.list(round + "/reserves", "reservePerChannel")).containsExactly("500");
        assertThat(alice.list(market.path() + "/lot-reserves", "reservePerChannel"))
                .containsExactly("100", "100");
        market.clear(round);
        alice.delete(market.path() + "/sites/a").expect(204);
        regulator.patch(lots + "/west", redrawn).expect(200);
        regulator.delete(lots + "/east").expect(204);

        alice.get(lots + "/east").expectProblem(404);
        assertThat(alice.get(lots + "/west")
                        .json()
                        .at("/area/coordinates/0/0/0")
                        .asInt())
                .isEqualTo(5);
        assertThat(alice.get(round + "/allocation.geojson")
                        .json()
                        .at("/features/0/geometry/coordinates/0/0/0")
                        .asDouble(-1))
                .isBetween(0.0, 0.1);
    }

    @Test
    void lotsOnTheSameGroundGetAWarningAndNeighboursNone() {
        upload("").expect(201);

        assertThat(regulator
                        .post(lots, "[{'id': 'next', 'area': " + square(0.099) + "}]")
                        .expect(201)
                        .warnings())
                .isEmpty();
        assertThat(regulator
                        .post(lots, "[{'id': 'again', 'area': " + square(1) + "}]")
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("overlap", "'east'", "'again'");
        assertThat(regulator
                        .post(lots, "[{'id': 'far', 'area': " + square(9) + "}]")
                        .expect(201)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aChangeOrARemovalUnderAStaleTagIsRefused() {
        upload("").expect(201);
        String west = lots + "/west";
        String first = alice.get(west).header("ETag");
        regulator.patch(lots + "/east", "{'name': 'Another lot'}").expect(200);
        market.openRound();

        Answer changed = regulator
                .sendIfMatch(first, "PATCH", west, "{\"reservePerChannel\": 600}")
                .expect(200);

        assertThat(changed.warnings()).singleElement().asString().contains("keeps the lots and reserves");
        assertThat(changed.header("ETag"))
                .isNotEqualTo(first)
                .isEqualTo(alice.get(west).header("ETag"));
        regulator
                .sendIfMatch(first, "PATCH", west, "{\"reservePerChannel\": 700}")
                .expectProblem(412);
        assertThat(alice.get(west).text("reservePerChannel")).isEqualTo("600");

        regulator.post(lots, "[{'id': 'new'}]").expect(201);
        String bare = alice.get(lots + "/new").header("ETag");
        regulator
                .post(lots + "?mode=update", "[{'id': 'new', 'area': " + square(5) + "}]")
                .expect(200);
        regulator.sendIfMatch(bare, "DELETE", lots + "/new", null).expectProblem(412);
        regulator
                .sendIfMatch(alice.get(lots + "/new").header("ETag"), "DELETE", lots + "/new", null)
                .expect(204);
    }

    @Test
    void aLotThatIsAddedWhileARoundIsOpenStaysOutOfIt() {
        upload("").expect(201);
        String early = market.openLeasingRound();
        regulator.post(lots, "[{'id': 'new'}]").expect(201);
        market.register(alice, on("new", "late"), on("west", "a"));
        String later = market.openLeasingRound();

        alice.put(early + "/bids/late", bid("late", 900, 1)).expectProblem(422, "added after this round opened");
        assertThat(alice.put(market.path() + "/standing-bids/late", bid("late", 900, 1))
                        .header("Warning"))
                .contains("stay out of round " + idOf(early));
        alice.put(early + "/bids/a", bid("a", 900, 1)).expect(200);
        alice.put(market.path() + "/sites/a", on("new", "a")).expectProblem(409, "does not sell its new lot");
        assertThat(alice.list(early + "/reserves", "site")).containsExactly("a");
        market.clear(later);
        market.clear(early);

        assertThat(market.winners(later)).containsExactly("late");
        assertThat(market.verify(early).auction().sites()).extracting(Site::id).containsExactly("a");
    }

    @Test
    void zonesAndSiteLimitsReadTheLotsAreas() {
        upload("").expect(201);
        market.register(alice, on("west", "w"), on("east", "e"));
        String round = market.openRound();
        String zone = "{'type': 'Feature', 'properties': {'name': 'Radar', 'channels': [1]}, 'geometry': "
                + square(0.05) + "}";

        assertThat(regulator.post(market.path() + "/zones", zone).expect(201).text("sitesReached"))
                .isEqualTo("1");
        market.clear(round);
        assertThat(market.auction(round).sites())
                .extracting(Site::barredChannels)
                .containsExactly(List.of(1), null);
        regulator
                .patch(
                        market.path(),
                        "{'siteLimits': {'region': {'type': 'Polygon', 'coordinates': [[[-0.5, -1], [0.5, -1], [0.5, 1], [-0.5, 1], [-0.5, -1]]]}}}")
                .expect(200);
        market.register(market.bob(), on("west", "inside"));
        market.bob()
                .post(market.path() + "/sites", List.of(on("east", "outside")))
                .expectProblem(422, "outside siteLimits.region");
    }

    private Answer upload(String query) {
        return regulator.sendRaw(
                "POST", lots + query, FILE.getBytes(StandardCharsets.UTF_8), "Content-Type", "application/geo+json");
    }

    private static Site on(String lot, String id) {
        return Site.named(id).withLot(lot);
    }

    private static String square(double west) {
        String left = BigDecimal.valueOf(west).stripTrailingZeros().toPlainString();
        return "{\"type\": \"Polygon\", \"coordinates\": [[[%1$s, 0], [%2$s, 0], [%2$s, 0.1], [%1$s, 0.1], [%1$s, 0]]]}"
                .formatted(left, west + 0.1);
    }
}
