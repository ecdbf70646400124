package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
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

    @Test
    void oneThatIsNamedLateReachesOnlyTheRoundsThatHaveNoneOfTheirOwn() {
        TestMarket market = TestMarket.create(
                        TestMarket.RULES + ", 'reservePerChannel': 250, 'publicRegister': 'prices'")
                .addSites();
        Client regulator = market.regulator();
        String charged = market.openLeasingRound();
        market.alice().put(charged + "/bids/a", TestMarket.bid("a", 800, 1)).expect(200);
        market.clear(charged);
        String cancelled = market.openRound();
        regulator.post(cancelled + "/cancel").expect(200);
        String open = market.openLeasingRound();
        market.bob().put(open + "/bids/far", TestMarket.bid("far", 800, 1)).expect(200);
        regulator.patch(market.path(), "{'requiresCredit': true}").expect(200);
        String onCredit = market.openRound();

        regulator.patch(market.path(), "{'currency': 'EUR'}").expect(200);
        assertThat(regulator.get(open).json().has("ledgerCurrency")).isFalse();
        String major = "/bids?amounts=major";
        String file = "site,channels,value\nfar,1,8.00\n";
        market.bob().postCsv(onCredit + major, file).expectProblem(422, "a round that counts without one");
        market.bob().postCsv(open + major, file).expect(200);
        market.clear(open);

        assertThat(List.of(charged, cancelled, open, onCredit))
                .map(round -> regulator.get(round).text("ledgerCurrency"))
                .containsExactly("XXX", "XXX", "EUR", "XXX");
        assertThat(regulator.list("/bills?market=" + TestMarket.idOf(market.path()), "currency"))
                .containsExactly("XXX", "EUR");
        assertThat(regulator.list(market.path() + "/reports"))
                .map(report -> report.at("/revenue/realised") + " "
                        + report.get("ledgerCurrency").asString())
                .containsExactly("250 XXX", "250 EUR");
        assertThat(regulator.get(charged + "/awards.csv").body())
                .contains(",800,250,")
                .doesNotContain("EUR", ",2.50");
        assertThat(regulator.get(open + "/awards.csv").body()).contains(",\"EUR\",8.00,2.50,");
        assertThat(regulator
                        .get("/public" + market.path() + "/leases.csv")
                        .body()
                        .lines()
                        .skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).endsWith(",250,,"),
                        row -> assertThat(row).endsWith(",250,\"EUR\",2.50"));

        // An earlier release stored no terms and booked no charge.
        TestService.shared()
                .database()
                .sql()
                .sql("update rounds set payment_terms = null where id = ?")
                .param(TestMarket.idOf(charged))
                .update();
        assertThat(regulator.get(charged).json().has("ledgerCurrency")).isFalse();
        assertThat(regulator.get(charged + "/awards.csv").body()).contains(",\"EUR\",8.00,2.50,");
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
