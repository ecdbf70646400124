package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearTransmittersTest {

    private record Placed(Site site, Position.Planar at, double radius) {}

    @Test
    void countsAsTryingEveryPairDoes() {
        Random random = new Random(1);
        List<Site> sites = IntStream.range(0, 60)
                .mapToObj(i -> Site.of(
                                "s" + i,
                                Stream.generate(() -> randomTransmitter(random))
                                        .limit(1 + random.nextInt(6))
                                        .flatMap(each -> Collections.nCopies(1 + random.nextInt(3), each).stream())
                                        .toList())
                        .withBroker("b" + i % 3))
                .toList();

        for (BiPredicate<Site, Site> test :
                List.<BiPredicate<Site, Site>>of((first, second) -> true, Site::sharesBrokerWith)) {
            assertThat(NearTransmitters.countPairs(new Contours(2.0), sites, test))
                    .isPositive()
                    .isEqualTo(tryEveryPair(sites, 2, test));
        }
    }

    @Test
    void stopsAtTheLimit() {
        List<Transmitter> crowd =
                Collections.nCopies(10_000, Transmitter.of(new Position.Planar(0, 0), List.of(1.0), List.of(1.0)));
        List<Site> sites =
                IntStream.range(0, 5).mapToObj(i -> Site.of("s" + i, crowd)).toList();

        assertThat(NearTransmitters.countPairs(new Contours(), sites, (first, second) -> true))
                .isEqualTo(Limits.NEAR_TRANSMITTER_PAIRS);
    }

    private static Transmitter randomTransmitter(Random random) {
        return Transmitter.of(
                new Position.Planar(random.nextDouble(10_000), random.nextDouble(10_000)),
                List.of(random.nextDouble(1, 1000)),
                List.of(random.nextDouble(1, 500)));
    }

    private static long tryEveryPair(List<Site> sites, double factor, BiPredicate<Site, Site> test) {
        List<Placed> all = sites.stream()
                .flatMap(site -> Objects.requireNonNull(site.transmitters()).stream()
                        .map(each -> new Placed(site, (Position.Planar) each.position(), radiusOf(each, factor))))
                .toList();
        long pairs = 0;
        for (int i = 0; i < all.size(); i++) {
            Placed one = all.get(i);
            pairs += all.subList(0, i).stream()
                    .filter(other -> Math.hypot(one.at.x() - other.at.x(), one.at.y() - other.at.y())
                            <= one.radius + other.radius)
                    .filter(other -> test.test(one.site, other.site))
                    .count();
        }
        return pairs;
    }

    private static double radiusOf(Transmitter transmitter, double factor) {
        double longest = Math.max(transmitter.longestServiceMeters(), factor * transmitter.longestInterferenceMeters());
        return 2 * Integer.highestOneBit((int) (1 + longest));
    }
}
