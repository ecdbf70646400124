package dev.bandlot.platform.web;

import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import org.junit.jupiter.api.Test;

class SemicolonFilterTest {

    @Test
    void aSemicolonBelongsToTheSitesId() {
        TestMarket market = TestMarket.withSites();
        market.register(market.alice(), site("a;roof", 500));

        market.alice().delete(market.path() + "/sites/a;roof").expect(204);

        assertThat(market.alice().list(market.path() + "/sites", "id")).containsExactly("a", "b", "far");
    }
}
