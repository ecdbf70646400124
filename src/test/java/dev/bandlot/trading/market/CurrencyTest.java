package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurrencyTest {

    @Test
    void aMarketNamesItsCurrencyByItsIsoCode() {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", 'currency': 'JPY'");
        assertThat(market.alice().get(market.path()).text("currency")).isEqualTo("JPY");

        for (String code : List.of("euro", "eur", "ZZZ", "")) {
            assertThat(market.regulator()
                            .send("PATCH", market.path(), "{'currency': '" + code + "'}")
                            .expectProblem(422, "ISO 4217")
                            .faultyFields())
                    .containsExactly("currency");
        }
        market.regulator().send("PATCH", market.path(), "{'currency': 'EUR'}").expect(200);
        market.regulator().send("PATCH", market.path(), "{'name': 'Renamed'}").expect(200);
        assertThat(market.alice().get(market.path()).text("currency")).isEqualTo("EUR");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itCanBeNamedLateButNotChangedOnceAmountsRestOnIt(boolean byRound) {
        TestMarket market = TestMarket.create(TestMarket.RULES).addSites();
        if (byRound) {
            market.openRound();
        } else {
            market.alice()
                    .put(market.path() + "/standing-bids/a", TestMarket.bid("a", 8, 1))
                    .expect(200);
        }

        market.regulator().patch(market.path(), "{'currency': 'USD'}").expect(200);
        market.regulator()
                .patch(market.path(), "{'currency': 'USD', 'name': 'Same'}")
                .expect(200);
        market.regulator().patch(market.path(), "{'currency': 'JPY'}").expectProblem(422, "must stay USD");

        assertThat(market.alice().get(market.path()).text("currency")).isEqualTo("USD");
    }
}
