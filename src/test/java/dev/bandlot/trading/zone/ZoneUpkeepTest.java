package dev.bandlot.trading.zone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZoneUpkeepTest {

    private static final String FILE = "name,lat,lon,radiusMeters,channels\nRadar,47,8,1500,1\nDish,48,8,300,2";

    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client regulator = market.regulator();
    private final String zones = market.path() + "/zones";

    @Test
    void zonesThatTheMarketHasAreNamedAndOnRequestLeftOut() {
        regulator.postCsv(zones, FILE).expect(201);

        Answer skipped = regulator
                .postCsv(zones + "?skipDuplicates=true", FILE.replace("300", "400"))
                .expect(201);
        Answer again = regulator.postCsv(zones, FILE).expect(201);

        assertThat(skipped.warnings())
                .containsExactly("The market has these zones already: 'Radar'. They are left out.");
        assertThat(again.warnings()).singleElement().asString().contains("'Radar', 'Dish'", "added again");
        assertThat(regulator.list(zones, "name")).containsExactly("Radar", "Dish", "Dish", "Radar", "Dish");
    }

    @Test
    void severalZonesAreRemovedTogetherOrNotAtAll() {
        regulator.postCsv(zones, FILE).expect(201);
        List<String> ids = regulator.list(zones, "id");
        String both = "[{'id': " + ids.get(0) + "}, {'id': " + ids.get(1) + "}]";

        regulator
                .post(market.path() + "/zone-removals", "[{'id': " + ids.get(0) + "}, {'id': 0}]")
                .expectProblem(409, "[1].id");
        regulator
                .post(TestMarket.create(TestMarket.RULES).path() + "/zone-removals", both)
                .expectProblem(409);
        assertThat(regulator.list(zones)).hasSize(2);

        regulator.post(market.path() + "/zone-removals", both).expect(204);
        assertThat(regulator.list(zones)).isEmpty();
    }
}
