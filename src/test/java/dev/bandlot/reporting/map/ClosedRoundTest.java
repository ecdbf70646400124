package dev.bandlot.reporting.map;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import org.junit.jupiter.api.Test;

class ClosedRoundTest {

    @Test
    void fromItsCloseARoundHasTheSitesThatItClosedWith() {
        TestMarket market = TestMarket.withSites();
        String round = market.openLeasingRound();
        Runnable check = () -> {
            assertThat(market.alice().list(round + "/sites", "id")).containsExactlyInAnyOrder("a", "b", "far");
            assertThat(market.alice()
                            .list(round + "/sites?broker=" + market.alice().id(), "id"))
                    .containsExactly("a");
            assertThat(market.alice().get(round + "/allocation.geojson").json().findValuesAsString("site"))
                    .containsExactlyInAnyOrder("a", "b", "far");
        };

        market.whileClearing(round, () -> {
            market.bob().delete(market.path() + "/sites/far").expect(204);
            market.register(market.alice(), TestMarket.site("late", 5000));
            check.run();
        });

        check.run();
    }
}
