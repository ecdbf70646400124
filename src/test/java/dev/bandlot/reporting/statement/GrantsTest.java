package dev.bandlot.reporting.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GrantsTest {

    private static final String DEVICES = """
            {'registrationRequests': [
              {'fccId': 'F', 'cbsdSerialNumber': 'in', 'cbsdCategory': 'A',
               'installationParam': {'latitude': 39, 'longitude': -98, 'indoorDeployment': true}},
              {'fccId': 'F', 'cbsdSerialNumber': 'out', 'cbsdCategory': 'A',
               'installationParam': {'latitude': 40, 'longitude': -98, 'indoorDeployment': false}}],
             'grantRequests': [{'operationParam': {'maxEirp': 16}}, {'operationParam': {'maxEirp': 16}}]}""";

    private final TestMarket market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);
    private final Client alice = market.alice();
    private final String sites = market.path() + "/sites";

    @Test
    void theRangeCapsTheGrantAndRegisteringWarnsOfIt() {
        String mast = "{'id': '%s', 'position': {'x': %d, 'y': 0}, 'rangeMeters': %d, 'powerDbm': 47}";

        Answer loud =
                alice.post(sites, "[" + mast.formatted("loud", 0, 1) + "]").expect(201);
        Answer honest = alice.post(sites, "[" + mast.formatted("honest", 9000, 692) + "]")
                .expect(201);
        Answer shrunk = alice.put(sites + "/loud", mast.formatted("loud", 0, 2)).expect(200);
        alice.put(sites + "/loud", mast.formatted("loud", 0, 1)).expect(200);
        String round = win(market.openRound(), "honest", "loud");

        assertThat(loud.warnings()).singleElement().asString().contains("'loud'", "-62.4", "not 37.0");
        assertThat(shrunk.warnings()).hasSize(1);
        assertThat(honest.warnings()).isEmpty();
        assertThat(maxEirps(round)).containsExactly(37.0, -62.4);
        assertThat(alice.list(round + "/grants"))
                .extracting(award -> award.at("/grants/0/note").asString(""))
                .containsExactly(
                        "",
                        "The site's power would give 37.0 dBm per MHz, which carries further than the 1 m that it was cleared for.");
    }

    @Test
    void aMarketsGrantsAreThoseOfItsLiveLeasesImportedOrSold() {
        market.addSites();
        win(market.openLeasingRound(), "a");
        String imported = new Licensing(market).add(Licensing.licence("far", 2));
        String grants = market.path() + "/grants";

        assertThat(market.regulator().list(grants, "site")).containsExactly("a", "far");
        assertThat(alice.list(grants, "site")).containsExactly("a");
        JsonNode grant =
                alice.list(grants + "?broker=" + market.bob().id()).get(0).at("/grants/0");
        assertThat(grant.at("/operationParam/operationFrequencyRange/lowFrequency")
                        .asLong())
                .isEqualTo(3_560_000_000L);
        assertThat(grant.get("grantExpireTime").asString()).isEqualTo(Licensing.END.toString());
        assertThat(market.bob().list(market.path() + "/leases", "roundId")).endsWith(new UUID(0, 0).toString());

        market.bob().post(imported + "/surrender", "{'channels': [2]}").expect(200);
        assertThat(market.bob().list(grants)).isEmpty();
        TestMarket bare = TestMarket.withSites();
        bare.alice().get(bare.path() + "/grants").expectProblem(409, "no frequencies");
    }

    @Test
    void anAreaWithAPowerAndNoRangeGetsAReasonInPlaceOfAFigure() {
        Answer registered = alice.post(
                sites,
                "[{'id': 'port', 'powerDbm': 30, 'area': {'type': 'Polygon', 'coordinates': [[[0, 0], [1, 0], [1, 1], [0, 0]]]}}]");

        JsonNode grant =
                alice.list(win(market.openRound(), "port") + "/grants").get(0).at("/grants/0");

        assertThat(registered.expect(201).warnings()).singleElement().asString().contains("has no range");
        assertThat(grant.get("operationParam").propertyNames()).containsExactly("operationFrequencyRange");
        assertThat(grant.get("note").asString()).contains("cleared with no range");
    }

    @Test
    void eachTransmitterOfAFileGetsAGrantAtItsOwnPower() {
        TestMarket radio = TestMarket.create(
                TestMarket.RULES.replace("disk", "contours") + ", 'currency': 'EUR', " + TestMarket.FREQUENCIES);
        String file =
                "mast,id,lat,lon,EIRP (dBm),Service radius (m),Interference radius (m)\nm,east,50.5,10.5,47,900,500\nm,,50.5,10.5,26.3,90,50";
        radio.alice()
                .sendRaw(
                        "POST",
                        radio.path() + "/sites?groupBy=mast&network=port",
                        file.getBytes(UTF_8),
                        "Content-Type",
                        "text/csv")
                .expect(201);
        String round = radio.openRound();
        radio.alice()
                .post(round + "/bids", List.of(TestMarket.bid("m", 90_050, 1, 2, 3)))
                .expect(200);
        radio.clear(round);

        assertThat(radio.alice().list(round + "/grants").get(0).get("grants").valueStream())
                .extracting(
                        grant -> grant.get("cbsdId").asString(),
                        grant -> grant.at("/operationParam/maxEirp").asDouble())
                .containsExactly(tuple("east", 37.0), tuple("east", 37.0), tuple("m~2", 16.3), tuple("m~2", 16.3));
        assertThat(radio.alice().get(round + "/awards.csv").body())
                .contains("\"Test market\",\"" + radio.alice().get("/me").text("name")
                        + "\",\"EUR\",900.50,0.00,\"3550-3570 3600-3610\",50.5,10.5,,,,\r\n");
        assertThat(radio.bob().get(round + "/awards.csv").body()).contains("\"EUR\",,,\"3550");
    }

    @Test
    void anIndoorDeviceGetsThePowerThatItAskedFor() {
        assertThat(alice.post(sites + "?format=cbrs", DEVICES).expect(201).warnings())
                .isEmpty();

        String round = win(market.openRound(), "F:in", "F:out");

        assertThat(maxEirps(round)).containsExactly(16.0, 16.0);
        assertThat(alice.get(sites + "/F:in").json().get("indoor").asBoolean()).isTrue();
        assertThat(alice.get(sites + "/F:out").json().has("indoor")).isFalse();
        market.verify(round);
    }

    @Test
    void aLeaseHolderMayBeMarkedIndoorsButItsGrantStaysAsCleared() {
        Site site = Site.transmitter("a", new Position.Planar(0, 0), 200);
        market.register(alice, site);
        String round = win(market.openLeasingRound(), "a");

        alice.post(sites + "?mode=update", List.of(site.withIndoor(true))).expect(200);

        assertThat(maxEirps(round)).containsExactly(18.1);
    }

    @Test
    void aLeaseThatEndsBeforeItBeginsHasNoGrant() {
        market.register(alice, TestMarket.site("a", 0), TestMarket.site("b", 9000), TestMarket.site("c", 18_000));
        String round = win(market.openLeasingRound(), "a", "b", "c");

        alice.delete(round + "/leases/a").expect(204);
        market.regulator().delete(round + "/leases/b?reason=Test").expect(204);

        assertThat(alice.list(round + "/grants"))
                .extracting(award -> award.get("grants").size())
                .containsExactly(0, 0, 1);
    }

    @Test
    void aLeaseThatHasBegunKeepsItsGrantUntilItIsGivenBack() {
        market.register(alice, TestMarket.site("a", 0));
        String round = win(
                market.openRound(
                        "'leaseStartsAt': '2020-01-01T00:00:00Z'",
                        "'leaseEndsAt': '" + TestMarket.in(Duration.ofDays(1)) + "'"),
                "a");

        alice.delete(round + "/leases/a").expect(204);

        JsonNode grant = alice.list(round + "/grants").get(0).at("/grants/0");
        String returnedAt = alice.list(round + "/awards", "returnedAt").get(0);
        assertThat(grant.get("grantStartTime").asString()).isEqualTo("2020-01-01T00:00:00Z");
        assertThat(grant.get("grantExpireTime").asString()).startsWith(returnedAt.substring(0, 19));
    }

    private String win(String round, String... ids) {
        alice.post(
                        round + "/bids",
                        List.of(ids).stream()
                                .map(id -> TestMarket.bid(id, 5, 1))
                                .toList())
                .expect(200);
        market.clear(round);
        return round;
    }

    /** In the order of the sites' ids. */
    private List<Double> maxEirps(String round) {
        return alice.list(round + "/grants").stream()
                .map(award -> award.at("/grants/0/operationParam/maxEirp").asDouble())
                .toList();
    }
}
