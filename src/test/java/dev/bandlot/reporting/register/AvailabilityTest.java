package dev.bandlot.reporting.register;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.geo.GeoJsonShapes;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.FlatMap;
import dev.bandlot.mechanism.ModelKind;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.testing.Verification;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.RegisteredSite;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class AvailabilityTest {

    private static final String PAST = "2020-01-01T00:00:00Z";
    private static final String SOON = "2097-01-01T00:00:00Z";
    private static final String LATER = "2098-01-01T00:00:00Z";
    private static final String LAST = "2099-01-01T00:00:00Z";

    private final Client visitor = TestService.shared().regulator().withKey(null);

    @Test
    void leasesAndZonesHoldChannelsForTheirTimesAndOtherSitesDoNot() {
        TestMarket market =
                create("'channels': [1, 2, 3, 4, 5], 'interference': {'model': 'disk'}, 'siteLimits': {'region': "
                        + square(9, 53, 2) + "}");
        Position.Geographic quay = new Position.Geographic(53.5, 10);
        market.register(market.alice(), Site.transmitter("quay", quay, 1000), Site.transmitter("idle", quay, 9000));
        lease(market, "quay", "1", PAST, SOON);
        lease(market, "quay", "1, 2", SOON, LATER);
        market.regulator()
                .post(
                        market.path() + "/zones",
                        "{'type': 'FeatureCollection', 'features': [" + zone("'name': 'Radar', 'channels': [3]") + ","
                                + zone("'name': 'Regatta', 'channels': [4], 'from': '" + LAST + "'") + "]}")
                .expect(201);

        assertThat(states(market, "lat=53.508&lon=10"))
                .containsExactly("leased " + LATER, "free " + SOON, "protected", "free " + LAST, "free");
        assertThat(ask(market, "lat=53.508&lon=10").json().get("free")).hasToString("[2,4,5]");
        assertThat(ask(market, "lat=53.508&lon=10").body())
                .contains("Radar", "quay")
                .doesNotContain("idle");
        assertThat(states(market, "lat=53.51&lon=10"))
                .containsExactly("free", "free", "protected", "free " + LAST, "free");
        assertThat(states(market, "lat=54&lon=10")).containsOnly("free");
        assertThat(states(market, "lat=0&lon=0")).containsOnly("outside");
        for (String incomplete : List.of("", "lat=1", "lat=1&lon=1&x=1")) {
            ask(market, incomplete).expectProblem(422, "give lat and lon, or x and y, or a lot");
        }
        for (String latitude : List.of("91", "NaN", "north")) {
            assertThat(ask(market, "lat=" + latitude + "&lon=0")
                            .expectProblem(422)
                            .faultyFields())
                    .containsExactly("lat");
        }
        ask(market, "x=0&y=0").expectProblem(422, "places have lat and lon");
        ask(market, "lot=north").expectProblem(422, "no lot of this market");
    }

    @Test
    void aLotIsHeldAsAWhole() {
        TestMarket market = create(
                "'channels': [1, 2], 'mechanism': {'type': 'auto'}, 'interference': {'model': 'lots', 'lots': [{'id': 'west', 'name': 'West', 'area': "
                        + square(9, 53, 1) + "}, {'id': 'east', 'area': " + square(10, 53, 1) + "}]}");
        market.register(
                market.alice(), Site.named("w").withLot("west"), Site.named("e").withLot("east"));
        lease(market, "w", "1", PAST, SOON);
        market.regulator()
                .post(market.path() + "/zones", zone("'name': 'Radar', 'channels': [2]"))
                .expect(201);

        assertThat(states(market, "lat=53.1&lon=9.1")).containsExactly("leased " + SOON, "free");
        assertThat(ask(market, "lat=53.1&lon=9.1").json().at("/lots/0/name").asString())
                .isEqualTo("West");
        assertThat(states(market, "lot=west")).containsExactly("leased " + SOON, "protected");
        assertThat(states(market, "lat=53.1&lon=10.9")).containsOnly("free");
        assertThat(states(market, "lat=50&lon=9")).containsOnly("outside");
        assertThat(visitor.get("/public" + market.path() + "/leases.geojson")
                        .json()
                        .at("/features/0/geometry/type")
                        .asString())
                .isEqualTo("Polygon");

        market.regulator().postCsv(market.path() + "/lots", "id\nundrawn\n").expect(201);
        assertThat(states(market, "lat=50&lon=9")).containsOnly("unknown");
        assertThat(states(market, "lot=undrawn")).containsOnly("free");
    }

    @Test
    void whereThePlaceDoesNotDecideItDoesNotSayFree() {
        TestMarket market = create("""
                'channels': [1, 2, 3, 4], 'interference': {'model': 'per-channel', 'groups': [
                  {'channels': [1, 2], 'interference': {'model': 'graph', 'conflicts': []}},
                  {'channels': [3], 'interference': {'model': 'complete'}},
                  {'channels': [4], 'interference': {'model': 'disk', 'rangeFactor': 3}}]}""");
        market.register(market.alice(), TestMarket.site("a", 0));
        lease(market, "a", "1, 3, 4", PAST, SOON);

        assertThat(states(market, "x=300&y=0")).containsExactly("unknown", "free", "leased " + SOON, "leased " + SOON);
        assertThat(states(market, "x=301&y=0")).containsExactly("unknown", "free", "leased " + SOON, "free");
    }

    /** Against the polygons that the maps draw, on the antimeridian. */
    @Test
    void contoursAndAreasCoverTheGroundThatIsDrawn() {
        Random random = new Random(7);
        Supplier<Position.Geographic> anywhere = () -> new Position.Geographic(
                -16 + random.nextDouble() / 10, Math.IEEEremainder(179.95 + random.nextDouble() / 10, 360));
        Supplier<List<Double>> radii =
                () -> random.doubles(8, 300, 2500).boxed().toList();
        List<PlacedLease> leases = new ArrayList<>();
        List<Geometry> grounds = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            Transmitter mast = Transmitter.of(anywhere.get(), radii.get(), radii.get());
            Geometry service = FlatMap.drawn(mast.position(), mast.serviceMeters());
            Site site = i % 2 == 0
                    ? Site.of("s", List.of(mast))
                    : Site.covering(
                            "s", StrictJson.bind(GeoJsonShapes.write(service), Area.class, new Problems()), null);
            leases.add(new PlacedLease(
                    Lease.imported(
                            new RegisteredSite(i, null, null, "s", site, null, 1, null),
                            List.of(1),
                            null,
                            Instant.EPOCH,
                            Instant.MAX),
                    site,
                    null));
            grounds.add(
                    i % 2 == 0 ? service.union(FlatMap.drawn(mast.position(), mast.interferenceMeters())) : service);
        }
        Footprints footprints =
                new Footprints(AuctionJson.rulesWithDefaults(List.of(1), new Contours(), null, null, null), leases);

        int covered = 0;
        for (int i = 0; i < 500; i++) {
            Position.Geographic place = anywhere.get();
            Point point = new GeometryFactory().createPoint(new Coordinate(place.lon(), place.lat()));
            List<Integer> expected = IntStream.range(0, grounds.size())
                    .filter(lease -> grounds.get(lease).covers(point))
                    .boxed()
                    .toList();
            assertThat(footprints.at(place).keySet()).as("%s", place).containsExactlyElementsOf(expected);
            covered += expected.isEmpty() ? 0 : 1;
        }
        assertThat(covered).isBetween(100, 450);
    }

    @Test
    void everyModelHasCertificatesAndARegister() {
        Client regulator = TestService.shared().regulator();
        Client broker = regulator.newAccount("/brokers");
        Map<String, TestMarket> rounds = new LinkedHashMap<>();
        for (ModelKind kind : ModelKind.values()) {
            Auction auction = RandomAuctions.make(kind, RandomAuctions.Language.XOR, 3, 0, RandomAuctions.random(kind));
            ObjectNode rules = (ObjectNode) StrictJson.toTree(AuctionJson.rulesWithDefaults(
                    auction.rules().channels(), auction.rules().interference(), null, null, RandomAuctions.VCG));
            String id = regulator
                    .post("/markets", rules.put("name", kind.name()).put("publicRegister", "prices"))
                    .expect(201)
                    .text("id");
            TestMarket market = new TestMarket(regulator, broker, broker, "/markets/" + id);
            List<Site> sites = auction.sites().stream()
                    .filter(site ->
                            auction.rules().interference().whyUnusable(site).isEmpty())
                    .map(site -> site.withLimits(null, null)
                            .withBarredChannels(null)
                            .withReservePerChannel(null)
                            .withPreferredChannels(null))
                    .toList();
            broker.post(market.path() + "/sites", sites).expect(201);
            String round = market.openLeasingRound();
            broker.post(
                            round + "/bids",
                            sites.stream()
                                    .map(site -> new Bid.ByCount(site.id(), List.of(1_000_000L)))
                                    .toList())
                    .expect(200);
            regulator.post(round + "/close").expect(202);
            rounds.put(round, market);
        }

        List<Boolean> powersFromAuction = new ArrayList<>();
        rounds.forEach((round, market) -> {
            market.awaitState(round, "published");
            List<JsonNode> leases = broker.list(market.path() + "/leases");
            assertThat(visitor.get("/public" + market.path() + "/leases.geojson?planar=true")
                            .expect(200)
                            .json()
                            .get("features"))
                    .hasSize(leases.size())
                    .isNotEmpty();
            JsonNode entry = visitor.list("/public" + market.path() + "/leases").get(0);
            String place = entry.has("lot")
                    ? "lot=" + entry.get("lot").asString()
                    : entry.has("x")
                            ? "x=" + entry.get("x") + "&y=" + entry.get("y")
                            : "lat=" + entry.get("lat") + "&lon=" + entry.get("lon");
            assertThat(ask(market, place).expect(200).json().get("leases").findValues("id"))
                    .as(place)
                    .contains(entry.get("id"));
            Answer signed = broker.get("/leases/" + entry.get("id").asString() + "/certificate")
                    .expect(200);
            Verification.of(signed.body()).expect(0, "VERIFIED", "place");
            if (leases.get(0).has("powersDbm")
                    || signed.json().at("/certificate/market/model").asString().equals("sinr")) {
                assertThat(signed.json().at("/certificate/powersDbm"))
                        .hasSize(1)
                        .isEqualTo(entry.get("powersDbm"));
                assertThat(leases.get(0).get("powersDbm")).isIn(null, entry.get("powersDbm"));
                powersFromAuction.add(leases.get(0).has("powersDbm"));
            }
        });
        assertThat(powersFromAuction)
                .as("powers that the auction chose, and that the site or the model fixed")
                .contains(true, false);
    }

    private static TestMarket create(String fields) {
        return TestMarket.create(fields + ", 'publicRegister': 'leases'");
    }

    private static void lease(TestMarket market, String site, String channels, String from, String until) {
        market.regulator()
                .post(
                        market.path() + "/leases",
                        "[{'site': '%s', 'channels': [%s], 'startsAt': '%s', 'endsAt': '%s'}]"
                                .formatted(site, channels, from, until))
                .expect(201);
    }

    private static String square(int west, int south, int side) {
        return "{'type': 'Polygon', 'coordinates': [[[%1$d, %2$d], [%3$d, %2$d], [%3$d, %4$d], [%1$d, %4$d], [%1$d, %2$d]]]}"
                .formatted(west, south, west + side, south + side);
    }

    private static String zone(String properties) {
        return "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [10, 53.5]}, 'properties': {'radiusMeters': 3000, "
                + properties + "}}";
    }

    private Answer ask(TestMarket market, String query) {
        return visitor.get("/public" + market.path() + "/availability?" + query);
    }

    private List<String> states(TestMarket market, String query) {
        return ask(market, query)
                .expect(200)
                .json()
                .get("channels")
                .valueStream()
                .map(channel -> (channel.get("state").asString() + " "
                                + channel.path("until").asString())
                        .strip())
                .toList();
    }
}
