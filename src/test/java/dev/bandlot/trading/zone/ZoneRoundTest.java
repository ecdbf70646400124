package dev.bandlot.trading.zone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ZoneRoundTest {
    private static final String RADAR = """
            {"type": "Feature", "properties": {"name": "Radar", "channels": [1, 2]},
             "geometry": {"type": "Polygon", "coordinates": [[[8, 47], [8.1, 47], [8.1, 47.1], [8, 47.1], [8, 47]]]}}""";

    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final String zones = market.path() + "/zones";

    ZoneRoundTest() {
        // Both stand 1.1 km south of the zone.
        market.register(
                market.alice(),
                Site.transmitter("reaches", new Position.Geographic(46.99, 8.01), 1200),
                Site.transmitter("short", new Position.Geographic(46.99, 8.09), 1000));
    }

    @Test
    void aSiteThatReachesAZoneCannotWinItsChannelsAndIsToldWhy() {
        String round = market.openRound();
        JsonNode added = upload("", RADAR).expect(201).json();
        JsonNode channels = market.alice()
                .get(market.path() + "/sites/reaches/channels")
                .expect(200)
                .json();

        assertThat(added.get("sitesReached").asInt()).isEqualTo(1);
        assertThat(channels.get("usable")).hasToString("[3]");
        assertThat(channels.get("barred").findValuesAsString("zoneName")).containsExactly("Radar", "Radar");
        assertThat(winnersOfChannelOne(round)).containsExactly("short");
    }

    @Test
    void aRemovedZoneStillExplainsTheRoundsThatItBound() {
        JsonNode added = upload("", RADAR).expect(201).json();
        String bound = market.openRound();
        winnersOfChannelOne(bound);
        market.alice().delete(zones + "/" + added.at("/ids/0")).expectProblem(403);
        market.regulator().delete(zones + "/" + added.at("/ids/0")).expect(204);

        assertThat(market.bob().list(zones)).isEmpty();
        assertThat(market.bob().list(bound + "/zones", "name")).containsExactly("Radar");
        JsonNode then = market.alice()
                .get(market.path() + "/sites/reaches/channels?round=" + TestMarket.idOf(bound))
                .json();
        assertThat(then.findValuesAsString("cause")).containsExactly("zone", "zone");
        assertThat(winnersOfChannelOne(market.openRound())).containsExactlyInAnyOrder("reaches", "short");
    }

    @Test
    void aZoneBindsOnlyTheLeasesThatOverlapItsWindow() {
        upload("?from=2999-01-02&until=2999-01-02", RADAR).expect(201);

        assertThat(winnersOfChannelOne(leasing("2999-01-01", "2999-01-02"))).hasSize(2);
        assertThat(winnersOfChannelOne(leasing("2999-01-02", "2999-01-03"))).containsExactly("short");
        assertThat(winnersOfChannelOne(leasing("2999-01-03", "2999-01-04"))).hasSize(2);
    }

    @Test
    void aZoneLaidOverALeaseLeavesItStanding() {
        winnersOfChannelOne(leasing("2999-01-01", "2999-01-03"));
        upload("", RADAR).expect(201);
        market.register(market.bob(), Site.transmitter("late", new Position.Geographic(46.98, 8.01), 500));
        String round = leasing("2999-01-02", "2999-01-03");
        market.bob().put(round + "/bids/late", TestMarket.bid("late", 9, 1)).expect(200);

        assertThat(market.clear(round).at("/summary/winners").asInt()).isZero();
    }

    @Test
    void kmlMayNameFrequenciesOnceTheChannelsHaveThem() {
        String kml = """
                <kml><Placemark><name>Port</name><ExtendedData><Data name="freqRangeMHz"><value>3555-3570</value></Data></ExtendedData>
                <Point><coordinates>8,47</coordinates></Point></Placemark></kml>""";
        String plan = """
                {'frequencies': [{'channel': 1, 'lowHz': 3550000000, 'highHz': 3560000000},
                  {'channel': 2, 'lowHz': 3560000000, 'highHz': 3570000000}, {'channel': 3, 'lowHz': %d, 'highHz': 3580000000}]}""";

        upload("", kml).expectProblem(422, "frequencies");
        market.regulator()
                .send("PATCH", market.path(), plan.formatted(3_565_000_000L))
                .expectProblem(422, "channels 2 and 3 overlap");
        market.regulator()
                .send("PATCH", market.path(), plan.formatted(3_570_000_000L))
                .expect(200);
        market.regulator()
                .send("PATCH", market.path(), plan.formatted(3_575_000_000L))
                .expectProblem(409);
        upload("?dryRun=true", kml).expect(200);
        upload("", kml).expect(201);

        assertThat(market.bob().list(zones))
                .singleElement()
                .satisfies(zone -> assertThat(zone.get("channels")).hasToString("[1,2]"));
    }

    private String leasing(String firstDay, String dayAfter) {
        return market.openRound(
                "'leaseStartsAt': '" + firstDay + "T00:00:00Z'", "'leaseEndsAt': '" + dayAfter + "T00:00:00Z'");
    }

    private List<String> winnersOfChannelOne(String round) {
        market.alice()
                .post(round + "/bids", List.of(TestMarket.bid("reaches", 50, 1), TestMarket.bid("short", 50, 1)))
                .expect(200);
        market.clear(round);
        return market.winners(round);
    }

    private Answer upload(String query, String file) {
        return market.regulator()
                .sendRaw(
                        "POST",
                        zones + query,
                        file.getBytes(UTF_8),
                        "Content-Type",
                        file.startsWith("<") ? "application/vnd.google-earth.kml+xml" : "application/geo+json");
    }
}
