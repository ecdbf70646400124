package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.testing.TestMarket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConflictBoundTest {
    private final ConflictBound bound = new ConflictBound();

    @Test
    void aSmallChangeIsBoundedWithoutACountWhileThatIsEnough() {
        List<Site> sites = row(10);
        assertThat(bound.of(rules(new Disk()), sites, 11)).isZero();

        assertThat(bound.of(rules(new Disk()), row(11), 11)).isEqualTo(11);
        assertThat(bound.of(rules(new Disk()), row(12), 11)).isZero();
        assertThat(bound.of(rules(new Complete()), row(12), 100)).isEqualTo(66);
    }

    @Test
    void itIsNeverBelowTheCount() {
        Random random = new Random(1);
        int uncounted = 0;
        for (Interference model :
                List.of(new Disk(), new AdjacentChannel(new Disk(), new Disk(2.0)), new Distance2Disk())) {
            Map<String, Site> sites = new HashMap<>();
            row(12).forEach(site -> sites.put(site.id(), site));
            for (int step = 0; step < 300; step++) {
                String id = "s" + random.nextInt(15);
                if (random.nextInt(4) == 0) {
                    sites.remove(id);
                } else {
                    sites.put(
                            id,
                            Site.transmitter(
                                    id,
                                    new Position.Planar(random.nextInt(20_000), 0),
                                    random.nextInt(8) == 0 ? 20_000 : 1));
                }
                List<Site> all = List.copyOf(sites.values());

                long found = bound.of(rules(model), all, 60);
                assertThat(found)
                        .isGreaterThanOrEqualTo(SiteMap.countConflicts(rules(model), all, (first, second) -> true));
                uncounted += found == SiteMap.boundConflicts(rules(model), all) ? 0 : 1;
            }
        }
        assertThat(uncounted).as("the bounds that came from memory").isGreaterThan(100);
    }

    @Test
    void aNetworkCannotCreepPastItsLimitOnMeetings() {
        // 6,325 on one spot meet 19,999,650 times.
        List<Site> network = IntStream.range(0, 6326)
                .mapToObj(i -> TestMarket.site("n" + i, 0).withBroker("alice").withNetwork("one"))
                .toList();
        assertThat(bound.of(rules(new Disk()), network.subList(1, 6326), Limits.CONFLICTS))
                .isZero();

        assertThatThrownBy(() -> bound.of(rules(new Disk()), network, Limits.CONFLICTS))
                .hasMessageContaining("pairs of sites meet");
    }

    private static List<Site> row(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> TestMarket.site("s" + i, 1000 * i))
                .toList();
    }

    private static Rules rules(Interference model) {
        return new Rules(List.of(1, 2), model, BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
    }
}
