package dev.bandlot.trading.bidding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Transmitter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContourUnionTest {
    private static final int HALF = Limits.TRANSMITTERS_PER_SITE / 2;

    @Test
    void bothVersionsAreListedWhileASiteMayHaveThatMany() {
        List<Transmitter> old = row(HALF, List.of(5.0, 9.0, 5.0), List.of(20.0));
        List<Transmitter> present = row(HALF, List.of(7.0), List.of(30.0));

        List<Transmitter> union = ContourUnion.of(List.of(old, present, old));

        assertThat(union)
                .isEqualTo(Stream.concat(old.stream(), present.stream().map(each -> each.withId(null)))
                        .toList());
        assertThat(ContourUnion.boundOf(List.of(old, present))).isEqualTo(union);
    }

    @Test
    void pastThatEachAntennaGetsCirclesRoundAllItsContours() {
        List<List<Transmitter>> versions = List.of(
                row(HALF + 1, List.of(5.0, 9.0, 5.0), List.of(20.0)), row(HALF + 1, List.of(7.0), List.of(30.0)));
        List<Transmitter> circles = row(HALF + 1, List.of(9.0), List.of(30.0));

        assertThat(ContourUnion.of(versions)).isEqualTo(circles);
        assertThat(ContourUnion.boundOf(versions))
                .hasSize(3 * (HALF + 1))
                .endsWith(circles.toArray(Transmitter[]::new));
    }

    private static List<Transmitter> row(int count, List<Double> service, List<Double> interference) {
        return IntStream.range(0, count)
                .mapToObj(i -> Transmitter.of(new Position.Planar(i, 0), service, interference)
                        .withId("t" + i))
                .toList();
    }
}
