package dev.bandlot.trading.award;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under power control, a round that overlaps two leases of one site at different powers. */
class TwoPowersTest {
    private static final double THRESHOLD_DB = 6;
    private static final double NOISE_DBM = -95;

    private final Instant tomorrow = TestMarket.in(Duration.ofDays(1));
    private final Site holder = link("holder", 0, 0, 30, 0);
    private final Site newcomer = link("newcomer", -22, 0, -20, 0);

    @ParameterizedTest
    @ValueSource(strings = {"'vcg'", "'auto'", "'lavi-swamy', 'range': 'tight'"})
    void theWeakerIsProtectedAndTheNewWinnerBearsTheStronger(String mechanism) {
        TestMarket market = TestMarket.create("""
                'channels': [1], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'sinr', 'pathLossExponent': 3.5,
                'thresholdDb': 6, 'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': 'control'}""");
        market.register(market.alice(), holder, link("loud", 30, 50, 30, 80), newcomer);
        double weak = powerOf("holder", market, sell(market, 0, 1, "holder"));
        String second = sell(market, 1, 2, "holder", "loud");
        double strong = powerOf("holder", market, second);
        market.alice().delete(second + "/leases/loud").expect(204);
        market.regulator()
                .patch(market.path(), "{'mechanism': {'type': " + mechanism + "}}")
                .expect(200);

        String spanning = sell(market, 0, 2, "newcomer");

        double awarded = powerOf("newcomer", market, spanning);
        assertThat(strong - weak).isGreaterThan(PowerControl.MARGIN_DB);
        assertThat(sinrDb(newcomer, awarded, holder, strong)).isGreaterThanOrEqualTo(THRESHOLD_DB);
        assertThat(sinrDb(holder, weak, newcomer, awarded)).isGreaterThanOrEqualTo(THRESHOLD_DB);
        assertThat(market.verify(spanning).auction().incumbents())
                .containsExactly(new Incumbent("holder", List.of(1), List.of(weak), List.of(strong)));
    }

    private String sell(TestMarket market, int fromHour, int toHour, String... bidders) {
        String round = market.openRound(
                "'leaseStartsAt': '" + tomorrow.plus(Duration.ofHours(fromHour)) + "'",
                "'leaseEndsAt': '" + tomorrow.plus(Duration.ofHours(toHour)) + "'");
        market.alice()
                .post(
                        round + "/bids",
                        Stream.of(bidders).map(site -> bid(site, 9, 1)).toList())
                .expect(200);
        market.clear(round);
        return round;
    }

    private static double powerOf(String site, TestMarket market, String round) {
        return market.regulator().get(round + "/outcome").as(Outcome.class).awards().stream()
                .filter(award -> award.site().equals(site))
                .findAny()
                .orElseThrow()
                .powersDbm()
                .get(0);
    }

    private static double sinrDb(Site link, double powerDbm, Site other, double otherDbm) {
        double rest = Math.pow(10, NOISE_DBM / 10) + Math.pow(10, heardDbm(other, otherDbm, link) / 10);
        return heardDbm(link, powerDbm, link) - 10 * Math.log10(rest);
    }

    private static double heardDbm(Site from, double powerDbm, Site at) {
        return powerDbm - 40 - 35 * Math.log10(Geometry.distance(from.sender(), at.receiver()));
    }

    private static Site link(String id, double fromX, double fromY, double toX, double toY) {
        return Site.link(id, new Position.Planar(fromX, fromY), new Position.Planar(toX, toY), null);
    }
}
