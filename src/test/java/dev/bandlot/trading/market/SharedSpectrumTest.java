package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import org.junit.jupiter.api.Test;

class SharedSpectrumTest {
    private final Client regulator = TestService.shared().regulator();

    /** In a band that no other test sells. */
    private Answer create(String name, long lowHz, String more) {
        return regulator
                .post(
                        "/markets",
                        "{'name': '" + name + "', 'channels': [1], 'interference': {'model': 'disk'},"
                                + " 'frequencies': [{'channel': 1, 'lowHz': " + lowHz + ", 'highHz': " + (lowHz + 100)
                                + "}]" + more + "}")
                .expect(201);
    }

    private static String regionFrom(int west) {
        return ", 'siteLimits': {'region': {'type': 'Polygon', 'coordinates': [[[W, 47], [E, 47], [E, 48], [W, 48], [W, 47]]]}}"
                .replace("W", String.valueOf(west))
                .replace("E", String.valueOf(west + 2));
    }

    @Test
    void theSecondMarketIsWarnedUnlessBandsOrRegionsKeepThemApart() {
        assertThat(create("First", 7000, regionFrom(8)).warnings()).isEmpty();
        assertThat(create("Next band", 7100, regionFrom(8)).warnings()).isEmpty();
        assertThat(create("Elsewhere", 7000, regionFrom(20)).warnings()).isEmpty();
        assertThat(create("Overlapping", 6950, regionFrom(9)).warnings())
                .singleElement()
                .asString()
                .contains("with 'First'.");
        assertThat(create("Anywhere", 7150, "").warnings())
                .singleElement()
                .asString()
                .contains("with 'Next band'.");
    }

    @Test
    void eachAffectedRoundsReportNamesTheOtherMarket() {
        String north = winAt(create("North", 9000, ""), 47.5004);
        assertThat(regulator.get(north + "/report").warnings()).isEmpty();
        String south = winAt(create("South", 9050, ""), 47.5);
        String far = winAt(create("Far", 9000, ""), 40);

        assertThat(regulator.get(north + "/report").warnings())
                .singleElement()
                .asString()
                .contains("market 'South'.");
        assertThat(regulator.get(south + "/report").warnings())
                .singleElement()
                .asString()
                .contains("market 'North'.");
        assertThat(regulator.get(far + "/report").expect(200).warnings()).isEmpty();
    }

    private String winAt(Answer created, double lat) {
        TestMarket market =
                new TestMarket(regulator, regulator.newAccount("/brokers"), null, "/markets/" + created.text("id"));
        market.register(market.alice(), Site.transmitter("a", new Position.Geographic(lat, 8), 100));
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(round);
        return round;
    }
}
