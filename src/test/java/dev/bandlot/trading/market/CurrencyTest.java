package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
