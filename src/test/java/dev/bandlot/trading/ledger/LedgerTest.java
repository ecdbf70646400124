package dev.bandlot.trading.ledger;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.AtOnce;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Bob's sites have no rival that bids, so each pays the reserve of 100 for each channel. */
class LedgerTest {

    private final TestMarket market = TestMarket.create(
                    TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100")
            .addSites();
    private final Client regulator = market.regulator();
    private final TestLedger bob = new TestLedger(regulator, market.bob());

    @Test
    void publishingChargesEachAwardOnceAndNothingElseDoes() {
        String cancelled = market.openRound();
        market.bob().put(cancelled + "/bids/b", bid("b", 900, 1)).expect(200);
        regulator.post(cancelled + "/cancel").expect(200);
        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 700, 1)).expect(200);
        market.bob()
                .post(round + "/bids", List.of(bid("far", 900, 1, 2), bid("b", 900, 1)))
                .expect(200);
        assertThat(bob.entries()).isEmpty();
        market.clear(round);

        assertThat(bob.entries())
                .map(entry -> fields(entry, "kind", "site", "currency", "amount", "balance", "unpaid"))
                .containsExactly("charge b EUR 700 700 700", "charge far EUR 200 900 200");
        assertThat(fields(bob.balance(), "currency", "balance", "overdue")).isEqualTo("EUR 900 0");
        assertThat(market.bob().list(bob.path() + "/ledger?limit=1&round=" + TestMarket.idOf(round), "site"))
                .containsExactly("b", "far");
        assertThat(market.bob().list(bob.path() + "/ledger?currency=USD")).isEmpty();
        assertThat(new TestLedger(regulator, market.alice()).entries()).isEmpty();
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");
    }

    @Test
    void aFreeAwardInAMarketWithNoCurrencyHasItsChargeToo() {
        TestMarket plain = TestMarket.withSites();
        String round = plain.openRound();
        plain.alice().put(round + "/bids/a", bid("a", 700, 1)).expect(200);
        plain.clear(round);
        assertThat(new TestLedger(regulator, plain.alice()).entries())
                .map(entry -> fields(entry, "kind", "currency", "amount", "unpaid"))
                .containsExactly("charge XXX 0 0");
    }

    @Test
    void moneySettlesTheOldestChargeFirstAndASurplusTheNext() {
        String first = sell();
        String second = sell();
        assertThat(fields(bob.pay(150, "one").expect(201).json(), "kind", "amount", "balance"))
                .isEqualTo("payment -150 450");
        assertThat(bob.unpaid()).containsExactly(0L, 150L, 100L, 200L);
        bob.pay(200, "two").expect(201);
        assertThat(bob.unpaid()).containsExactly(0L, 0L, 50L, 200L);
        assertThat(revenueOf(first)).isEqualTo("300 0 300 0");
        assertThat(revenueOf(second)).isEqualTo("300 0 50 250");
        assertThat(market.bob().list("/bills?unpaid=true", "roundId"))
                .containsExactly(TestMarket.idOf(second).toString());

        assertThat(bob.pay(420, "three").expect(201).warnings())
                .singleElement()
                .asString()
                .contains("170 more than it owes");
        bob.refund(171).expectProblem(409, "170");
        assertThat(fields(bob.refund(50).expect(201).json(), "kind", "amount", "balance"))
                .isEqualTo("refund 50 -120");
        sell();
        assertThat(bob.unpaid()).containsExactly(0L, 0L, 0L, 0L, 0L, 180L);
    }

    @Test
    void aCorrectionWaivesARoundsChargesOrTakesBackAPayment() {
        String first = sell();
        String second = sell();
        bob.correct(-301, second).expectProblem(409, "between -300 and 0");
        bob.correct(1, second).expectProblem(409, "between -300 and 0");
        bob.correct(-1, market.openRound()).expectProblem(422, "round");
        bob.correct(-300, second).expect(201);
        assertThat(bob.unpaid()).containsExactly(100L, 200L, 0L, 0L);
        assertThat(revenueOf(second)).isEqualTo("300 300 0 0");

        bob.pay(300, "bounced").expect(201);
        assertThat(bob.correct(250, null).expect(201).warnings())
                .singleElement()
                .asString()
                .contains("unpaid again");
        assertThat(bob.unpaid()).containsExactly(50L, 200L, 0L, 0L);
        assertThat(revenueOf(first)).isEqualTo("300 0 50 250");
        assertThat(regulator.list("/audit-log?subject=" + market.bob().id()))
                .filteredOn(entry -> entry.get("action").asString().endsWith("-booked"))
                .map(entry -> fields(entry, "action", "detail").replaceAll("entry \\d+", "entry"))
                .containsExactly(
                        "correction-booked entry for round %s of market %s: A mistake"
                                .formatted(TestMarket.idOf(second), TestMarket.idOf(market.path())),
                        "payment-booked entry",
                        "correction-booked entry: A mistake");
    }

    @Test
    void aReferenceBooksOnceHoweverManySendIt() {
        List<Answer> answers = AtOnce.send(8, number -> bob.pay(70, number % 2 == 0 ? "bank 1" : " bank 1 "));
        assertThat(answers).map(Answer::status).containsOnly(200, 201).containsOnlyOnce(201);
        assertThat(answers)
                .map(answer -> answer.text("id"))
                .containsOnly(answers.get(0).text("id"));
        bob.pay(71, "bank 1").expectProblem(409, "bank 1", "-70");
        regulator
                .post(bob.path() + "/payments", "{'currency': 'USD', 'amount': 70, 'reference': 'bank 1'}")
                .expectProblem(409, "EUR");
        new TestLedger(regulator, market.alice()).pay(5, "bank 1").expect(201);

        AtOnce.send(8, number -> bob.pay(10, "other " + number).expect(201));
        assertThat(bob.entries())
                .map(entry -> entry.get("balance").asLong())
                .containsExactly(-70L, -80L, -90L, -100L, -110L, -120L, -130L, -140L, -150L);
    }

    @Test
    void badBookingsAreRefusedByField() {
        assertThat(bob.pay(0, "x").expectProblem(422).faultyFields()).containsExactly("amount");
        assertThat(bob.pay(-5, "x").expectProblem(422).faultyFields()).containsExactly("amount");
        assertThat(bob.pay(Long.MAX_VALUE, "x").expectProblem(422).faultyFields())
                .containsExactly("amount");
        assertThat(bob.pay(5, " ").expectProblem(422).faultyFields()).containsExactly("reference");
        assertThat(bob.correct(0, null).expectProblem(422).faultyFields()).containsExactly("amount");
        regulator
                .post(bob.path() + "/payments", "{'currency': 'eur', 'amount': 5, 'reference': 'x'}")
                .expectProblem(422, "ISO 4217");
        regulator
                .post(bob.path() + "/corrections", "{'currency': 'EUR', 'amount': 5}")
                .expectProblem(422, "reason");
        new TestLedger(regulator, regulator.newAccount("/observers"))
                .pay(5, "x")
                .expectProblem(409, "only for brokers");
        assertThat(bob.entries()).isEmpty();
        bob.pay(MoneyLimit.LARGEST, "all").expect(201);
        bob.pay(1, "more").expectProblem(422, "balance");
    }

    @Test
    void onlyTheRegulatorAuditorsAndTheBrokerSeeItsMoney() {
        sell();
        Client auditor = regulator.newAccount("/auditors");
        Client observer = regulator.newAccount("/observers");
        for (String route : List.of(
                bob.path() + "/ledger",
                bob.path() + "/ledger.csv",
                bob.path() + "/credit",
                bob.path() + "/credit/EUR",
                "/bills?broker=" + market.bob().id(),
                "/earmarks?broker=" + market.bob().id())) {
            assertThat(Stream.of(regulator, auditor, market.bob(), market.alice(), observer))
                    .as(route)
                    .map(reader -> reader.get(route).status())
                    .containsExactly(200, 200, 200, 403, 403);
        }
        assertThat(market.alice().list("/bills")).isEmpty();
        market.bob().get("/ledger.csv").expectProblem(403);
        new TestLedger(market.bob(), market.bob()).pay(300, "own word").expectProblem(403);
        bob.pay(300, "bank").expect(201);
        assertThat(market.bob().list("/events?market=" + TestMarket.idOf(market.path()), "type"))
                .contains("payment-booked");
        assertThat(market.events(market.alice(), "payment-booked")).isEmpty();
    }

    @Test
    void anObserverLearnsNoSumFromTheFeedOrTheAuditLog() {
        Client observer = regulator.newAccount("/observers");
        String feed = "/events?accounts=true&market=" + TestMarket.idOf(market.path());
        String log = "/audit-log/latest?concerning=" + market.bob().id();
        bob.setCredit(123_456).expect(200);
        bob.earmark(market.path(), 654).expect(200);
        bob.correct(-5, null).expect(201);

        assertThat(market.bob().list(feed, "reason"))
                .contains(
                        "The credit limit went from €0.00 to €1,234.56.",
                        "The earmark for each round is €6.54.",
                        "A mistake");
        List<String> aboutMoney = List.of("credit-changed", "earmark-changed", "correction-booked");
        assertThat(regulator.list(feed, "type")).containsAll(aboutMoney);
        assertThat(observer.list(feed, "type")).doesNotContainAnyElementsOf(aboutMoney);
        for (String secret : List.of("1,234.56", "6.54", "mistake")) {
            assertThat(regulator.list(log + "&search=" + secret)).hasSize(1);
            assertThat(observer.list(log + "&search=" + secret)).isEmpty();
            assertThat(observer.list(log, "detail")).noneMatch(detail -> detail.contains(secret));
        }
        assertThat(observer.list(log, "action")).contains("credit-changed", "correction-booked");
    }

    @Test
    void theLedgerPagesFromEitherEndAndTheMarketsReportsHaveItsSums() {
        sell();
        bob.pay(120, "bank").expect(201);

        assertThat(regulator.list(bob.path() + "/ledger?limit=2", "amount")).containsExactly("100", "200", "-120");
        assertThat(regulator.list(bob.path() + "/ledger?limit=2&newestFirst=true", "amount"))
                .containsExactly("-120", "200", "100");
        JsonNode revenue = regulator.list(market.path() + "/reports").get(0).get("revenue");
        assertThat(Stream.of("charged", "paid", "unpaid", "overdue"))
                .map(name -> revenue.required(name).asLong())
                .containsExactly(300L, 120L, 180L, 0L);
    }

    @Test
    void theTableSuitsASpreadsheet() {
        regulator
                .patch(bob.path(), "{'legalName': '=Bob, Ltd', 'registrationNumber': 'HRB 7'}")
                .expect(200);
        sell();
        String paidAt = bob.pay(12_345, "@SUM(A1)").expect(201).text("at");
        List<String> lines = market.bob()
                .get(bob.path() + "/ledger.csv")
                .expect(200)
                .body()
                .lines()
                .toList();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0)).contains("\"kind\",\"currency\",\"amount\",\"amountMajor\",\"balance\"");
        assertThat(lines.get(1))
                .contains("\"'=Bob, Ltd\",\"HRB 7\",\"charge\",\"EUR\",100,1.00,100,0,", "\"Test market\"", "\"b\"");
        assertThat(lines.get(3)).contains("\"payment\",\"EUR\",-12345,-123.45,-12045,", "\"'@SUM(A1)\"");
        assertThat(regulator
                        .get("/ledger.csv?currency=EUR&from=" + paidAt)
                        .expect(200)
                        .body())
                .contains(lines.get(3))
                .doesNotContain(lines.get(1));
        assertThat(regulator
                        .get(bob.path() + "/ledger.csv?until=" + paidAt)
                        .expect(200)
                        .body()
                        .lines())
                .isEqualTo(lines.subList(0, 3));
    }

    @Test
    void theDatabaseRefusesToChangeAnEntryAndTheSelfCheckFindsAMissingBill() {
        String round = sell();
        JdbcClient database = TestService.shared().database().sql();
        for (String change : List.of(
                "update ledger_entries set reason = 'x'", "delete from ledger_entries", "truncate ledger_entries")) {
            assertThatThrownBy(() -> database.sql(change).update()).hasMessageContaining("append-only");
        }
        database.sql("update bills set round_id = ? where round_id = ?")
                .params(TestMarket.idOf(market.openRound()), TestMarket.idOf(round))
                .update();
        String verdict = regulator.get(round + "/verification").body();
        // Other tests read all ledgers, which a damaged one would break.
        database.sql("update bills set round_id = ? where account_id = ?::uuid")
                .params(TestMarket.idOf(round), market.bob().id())
                .update();
        assertThat(verdict).contains("faulty", "bills: they are not the sums");
    }

    /** Charges Bob 100 for {@code b} and 200 for {@code far}. */
    private String sell() {
        String round = market.openRound();
        market.bob()
                .post(round + "/bids", List.of(bid("b", 900, 1), bid("far", 900, 1, 2)))
                .expect(200);
        market.clear(round);
        return round;
    }

    private String revenueOf(String round) {
        return fields(
                regulator.get(round + "/report").expect(200).json().get("revenue"),
                "charged",
                "waived",
                "paid",
                "unpaid");
    }

    private static String fields(JsonNode object, String... names) {
        return Stream.of(names).map(name -> object.required(name).asString()).collect(Collectors.joining(" "));
    }
}
