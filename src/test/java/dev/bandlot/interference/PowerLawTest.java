package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLawTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 2.7, 3.5, 4, 10})
    void keepsToTheLastPlacesOfTheTruePowerAtEveryDistance(double exponent) {
        PowerLaw law = new PowerLaw(1e-4, exponent);

        assertThat(new Random(1)
                        .doubles(50_000, -1, 31.5)
                        .map(doublings -> Math.pow(2, doublings))
                        .map(meters -> {
                            double exact = 1e-4 / StrictMath.pow(Math.max(1, meters), exponent);
                            return Math.abs(law.at(meters) - exact) / Math.ulp(exact);
                        })
                        .summaryStatistics())
                .satisfies(ulps -> assertThat(ulps.getMax()).isLessThanOrEqualTo(4))
                .satisfies(ulps -> assertThat(ulps.getAverage()).isLessThan(1));
    }

    @Test
    void aMarketTooLargeToKeepItsGainsHasThoseOfTheGeodesic() {
        Random random = new Random(2);
        List<Site> links = IntStream.range(0, 2100)
                .mapToObj(i -> {
                    var sender = Drawn.from(new Position.Geographic(47, 8), i, 200_000 * random.nextDouble());
                    return Site.link("s" + i, sender, Drawn.from(sender, i, 50), 20.0);
                })
                .toList();
        Layout layout = new Layout(List.of(1), links, id -> true, List.of());
        var gains = new PathGains(new Sinr(3.5, 6, -95, 40.0, Sinr.Power.FIXED, null, null, null), layout);

        for (int to = 0; to < links.size(); to++) {
            double meters =
                    Geometry.distance(layout.site(7).sender(), layout.site(to).receiver());
            assertThat(gains.between(7, to)).isCloseTo(1e-4 / Math.pow(meters, 3.5), withinPercentage(4e-4));
        }
    }
}
