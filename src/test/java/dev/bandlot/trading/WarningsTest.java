package dev.bandlot.trading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests that are doubtful but valid are carried out, and their answers say what is doubtful. */
class WarningsTest {
    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client regulator = market.regulator();

    private Answer schedule(String cron, String more) {
        return regulator
                .put(
                        market.path() + "/schedule",
                        "{'cron': '" + cron
                                + "', 'timeZone': 'UTC', 'startsAt': '2090-01-01T00:00:00Z', 'biddingWindow': 'PT1H'"
                                + more + "}")
                .expect(200);
    }

    @Test
    void editingAPausedScheduleWithoutSayingSo() {
        assertThat(schedule("0 9 * * *", ", 'paused': true").json().has("warnings"))
                .isFalse();
        Answer resumed = schedule("0 10 * * *", "");

        assertThat(resumed.text("paused")).isEqualTo("false");
        assertThat(resumed.warnings()).singleElement().asString().contains("resumed");
        assertThat(schedule("0 11 * * *", "").warnings()).isEmpty();
    }

    @Test
    void aCronThatMeansOtherDaysInACrontab() {
        assertThat(schedule("0 9 * * */2", "").warnings())
                .singleElement()
                .asString()
                .contains(
                        "are Monday, Wednesday, Friday, Sunday", "are Tuesday, Thursday, Saturday, Sunday", "'0-6/2'");
        Answer advised = schedule("0 9 * * 0-6/2", "");
        assertThat(advised.warnings()).isEmpty();
        assertThat(advised.json().findValuesAsString("opensAt"))
                .map(time -> Instant.parse(time)
                        .atZone(ZoneOffset.UTC)
                        .getDayOfWeek()
                        .getValue())
                .containsOnly(2, 4, 6, 7);
        assertThat(schedule("0 9 13 * FRI", "").warnings())
                .singleElement()
                .asString()
                .contains("both");
        assertThat(schedule("0 9 */2 * *", "").warnings()).isEmpty();
    }

    @Test
    void timesThatHavePassed() {
        String times = "{'closesAt': '2090-01-01T00:00:00Z', 'leaseEndsAt': '2090-02-01T00:00:00Z'";
        String rounds = market.path() + "/rounds";

        assertThat(regulator.post(rounds, times + "}").expect(201).warnings()).isEmpty();
        assertThat(regulator
                        .post(rounds, times + ", 'leaseStartsAt': '2001-01-01T00:00:00Z'}")
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("leaseStartsAt");
        assertThat(regulator
                        .post(rounds, times + ", 'opensAt': '2001-01-01T00:00:00Z'}")
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("opensAt");
    }

    @Test
    void aFilterThatAListDoesNotHave() {
        assertThat(regulator.get(market.path() + "/sites?brokr=x").expect(200).warnings())
                .singleElement()
                .asString()
                .contains("'brokr'", "broker, pending");
        assertThat(regulator
                        .get(market.path() + "/rounds?state=open&limit=5&after=0")
                        .json()
                        .has("warnings"))
                .isFalse();
    }

    @Test
    void aParameterThatAnyOtherRouteDoesNotHave() {
        assertThat(regulator.get("/awards.csv?brokr=x&%22%0D%0A").expect(200).header("Warning"))
                .isEqualTo("299 - \"This route ignored 'brokr', '%22%0D%0A'. It takes only market, broker.\"");
        assertThat(market.alice()
                        .post(market.path() + "/sites?mod=update", List.of(TestMarket.site("a", 0)))
                        .expect(201)
                        .header("Warning"))
                .contains("'mod'", "mode");
        assertThat(regulator
                        .get("/awards.csv?broker=" + market.alice().id())
                        .expect(200)
                        .header("Warning"))
                .isNull();
    }

    @Test
    void whatCouldNotBeUndoneIsRefusedInstead() {
        Client bob = market.addSites().bob();
        String round = market.openRound();
        String standing = market.path() + "/standing-bids";
        Bid bid = TestMarket.bid("b", 9, 1);

        bob.put(standing + "/b?scheduledonly=true", bid).expectProblem(422, "did you mean 'scheduledOnly'");
        bob.post(standing + "?scheduled_only=true", List.of(bid)).expectProblem(422, "did you mean 'scheduledOnly'");
        assertThat(bob.list(round + "/bids")).isEmpty();

        bob.put(standing + "/b?trace=7", bid).expect(200);
        bob.delete(round + "/bids?site=far").expectProblem(422, "site");
        regulator
                .delete(market.path() + "/sites?reason=Test&site=far&broker=" + bob.id())
                .expectProblem(422, "site");
        assertThat(bob.list(round + "/bids")).hasSize(1);
    }

    @Test
    void removingTheSitesOfNoOne() {
        assertThat(regulator
                        .delete(market.path() + "/sites?reason=Test&broker=" + UUID.randomUUID())
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("No broker");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    untill  | 2090-01-01 | meant 'until'
    unitl   | 2090-01-01 | meant 'until'
    Expiry  | 2090-01-01 | meant 'until'
    form    | 2090-01-01 | meant 'from'
    until   | 2001-01-01 | ended already
    until   | 2090-01-01 |
    surveyor | Alder     |
    """)
    void aZoneThatWouldNotHoldWhenItWasMeantTo(String property, String value, String warning) {
        String zones = market.path() + "/zones";
        String feature =
                "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [8, 47]}, 'properties': {'radiusMeters': 50, 'channels': [1], '%s': '%s'}}";
        for (Answer answer : List.of(
                regulator.post(zones, feature.formatted(property, value)),
                regulator.postCsv(zones, "lat,lon,radiusMeters,channels," + property + "\n47,9,50,1," + value))) {
            assertThat(answer.expect(201).warnings())
                    .hasSize(warning == null ? 0 : 1)
                    .allMatch(text -> text.contains(warning));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'Feature', %s, 'geometry': {'type': 'Point', 'coordinates': [8, 47]}, 'properties': {}}",
                "{'type': 'Feature', 'geometry': {'type': 'Point', %s, 'coordinates': [8, 47]}}",
                "{'type': 'FeatureCollection', %s, 'features': [{'type': 'Point', 'coordinates': [8, 47]}]}",
                "{'type': 'Point', 'coordinates': [8, 47], %s}"
            })
    void aTermOutsideTheProperties(String file) {
        String zones = market.path() + "/zones?channels=1";
        assertThat(regulator
                        .post(zones, file.formatted("'until': '2090-01-01'"))
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'until'", "properties");
        assertThat(regulator
                        .post(
                                zones,
                                file.replace("[8, 47]", "[9, 47]").formatted("'title': 'Radar', 'totalFeatures': 1"))
                        .expect(201)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aLimitOnRangesThatLeavesPowerFree() {
        TestMarket links = TestMarket.create("""
    'channels': [1], 'interference': {'model': 'sinr', 'pathLossExponent': 3.5, 'thresholdDb': 6,
    'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': 'fixed'}""");

        assertThat(regulator
                        .patch(links.path(), "{'siteLimits': {'maxRangeMeters': 500}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("maxPowerDbm");
        assertThat(regulator
                        .patch(links.path(), "{'siteLimits': {'maxRangeMeters': 500, 'maxPowerDbm': 30}}")
                        .expect(200)
                        .warnings())
                .isEmpty();
    }

    @Test
    void rulesThatWouldSellLittleAndAChangedCurrency() {
        assertThat(regulator.patch(market.path(), "{'currency': 'EUR'}").warnings())
                .isEmpty();
        assertThat(regulator.patch(market.path(), "{'currency': 'JPY'}").warnings())
                .singleElement()
                .asString()
                .contains("was EUR");
        assertThat(regulator
                        .patch(market.path(), "{'mechanism': {'type': 'lavi-swamy', 'range': 'tight'}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("tight range");
        assertThat(regulator
                        .post("/markets", "{'name': 'Wide', 'channels': [1, 2, 3], 'interference': {'model': 'disk'}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("tight range");
    }
}
