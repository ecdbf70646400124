package dev.bandlot.trading.credit;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.AtOnce;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bob has a credit of 1,000, and the sites {@code b} and {@code far}. */
class CreditTest {

    static final String RULES =
            TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100, 'requiresCredit': true";

    private final TestMarket market = TestMarket.create(RULES).addSites();
    private final Client regulator = market.regulator();
    private final Client broker = market.bob();
    private final TestLedger bob = new TestLedger(regulator, broker);

    @BeforeEach
    void giveCredit() {
        bob.setCredit(1000).expect(200);
    }

    @Test
    void bidsMustFitTheEarmarkHoweverTheyAreSent() {
        String round = market.openRound();
        broker.put(round + "/bids/b", bid("b", 1, 1)).expectProblem(409, "earmark of 0");
        bob.earmark(round, 600).expect(200);
        broker.put(round + "/bids/b", bid("b", 400, 1)).expect(200);
        broker.put(round + "/bids/far", bid("far", 201, 1)).expectProblem(409, "601");
        broker.post(round + "/bids", List.of(bid("far", 201, 1))).expectProblem(409, "601");
        broker.post(round + "/bids?dryRun=true", List.of(bid("far", 201, 1))).expectProblem(409, "601");
        broker.postCsv(round + "/bids", "site,channels,value\nfar,1,201\n").expectProblem(409, "earmark");
        broker.post(round + "/bids?dryRun=true", List.of(bid("far", 200, 1))).expect(200);
        assertThat(exposureIn(round)).isEqualTo(400);

        broker.post(round + "/bids", List.of(bid("far", 500, 1), bid("b", 100, 1)))
                .expect(200);
        bob.earmark(round, 599).expectProblem(409, "600");
        broker.delete(round + "/bids/b").expect(204);
        bob.earmark(round, 500).expect(200);
        regulator.delete(market.path() + "/sites/far?reason=Gone").expect(204);
        broker.put(round + "/bids/b", bid("b", 500, 1)).expect(200);
        broker.delete(market.path() + "/sites/b").expect(204);
        assertThat(exposureIn(round)).isZero();
    }

    @Test
    void chargesTakeTheEarmarksPlaceAndPaymentFreesTheCredit() {
        String round = market.openRound();
        String other = market.openRound();
        bob.earmark(round, 700).expect(200);
        bob.earmark(other, 301).expectProblem(409, "at most 300");
        bob.earmark(other, 300).expect(200);
        bob.setCredit(999).expectProblem(409, "earmarks take 1000");
        assertThat(regulator.list("/earmarks?broker=" + broker.id(), "amount")).containsExactly("700", "300");
        broker.put(round + "/bids/far", bid("far", 700, 1, 2)).expect(200);
        market.clear(round);
        assertThat(bob.credit())
                .hasToString(
                        "{\"currency\":\"EUR\",\"limit\":1000,\"earmarked\":300,\"unpaid\":200,\"available\":500}");
        bob.earmark(round, 0).expectProblem(409, "no more bids");

        regulator.post(other + "/cancel").expect(200);
        bob.setCredit(199).expectProblem(409, "unpaid charges 200");
        bob.setCredit(200).expect(200);
        bob.pay(500, "bank").expect(201);
        assertThat(bob.credit().get("available").asLong()).isEqualTo(200);
    }

    @Test
    void aRoundKeepsTheTermsThatItOpenedWith() {
        String onCredit = market.openRound();
        assertThat(regulator.patch(market.path(), "{'requiresCredit': false}").text("requiresCredit"))
                .isEqualTo("false");
        String free = market.openRound();
        regulator.patch(market.path(), "{'requiresCredit': true}").expect(200);
        broker.put(onCredit + "/bids/b", bid("b", 5000, 1)).expectProblem(409, "earmark");
        broker.put(free + "/bids/b", bid("b", 5000, 1)).expect(200);
        bob.earmark(free, 5).expectProblem(409, "does not require credit");
        market.clear(free);
        assertThat(bob.credit().get("available").asLong()).isEqualTo(900);
    }

    @Test
    void racingRequestsOverdrawNeitherTheCreditNorTheEarmark() {
        TestMarket second = TestMarket.create(RULES);
        List<String> rounds = List.of(market.openRound(), market.openRound(), second.openRound(), second.openRound());
        List<Answer> earmarked = AtOnce.send(4, number -> bob.earmark(rounds.get(number), 400));
        assertThat(earmarked).map(Answer::status).containsExactlyInAnyOrder(200, 200, 409, 409);

        rounds.forEach(each -> bob.earmark(each, 0).expect(200));
        String round = rounds.get(0);
        bob.earmark(round, 500).expect(200);
        market.register(
                broker,
                IntStream.range(0, 18)
                        .mapToObj(number -> TestMarket.site("s" + number, 20_000 + 1000 * number))
                        .toArray(Site[]::new));
        AtOnce.send(18, number -> {
            Bid bid = bid("s" + number, 100, 1);
            return switch (number % 3) {
                case 0 -> broker.put(round + "/bids/" + bid.site(), bid);
                case 1 -> broker.post(round + "/bids", List.of(bid));
                default ->
                    broker.put(market.path() + "/standing-bids/" + bid.site(), bid)
                            .expect(200);
            };
        });
        assertThat(broker.list(round + "/bids")).hasSize(5);
        assertThat(exposureIn(round)).isEqualTo(500);
    }

    @Test
    void aReissuedKeyLearnsNothingOfEarlierBidsFromTheEarmark() {
        String round = market.openRound();
        bob.earmark(round, 900).expect(200);
        broker.put(round + "/bids/b", bid("b", 437, 1)).expect(200);
        Client reissued =
                broker.withKey(regulator.post(bob.path() + "/keys").expect(201).text("apiKey"));
        TestLedger underNewKey = new TestLedger(regulator, reissued);

        for (long amount : new long[] {1, 899}) {
            List<Bid> probe = List.of(bid("far", amount, 1));
            assertThat(List.of(
                            reissued.put(round + "/bids/far", probe.get(0)),
                            reissued.post(round + "/bids", probe),
                            reissued.post(round + "/bids?dryRun=true", probe),
                            reissued.put(market.path() + "/standing-bids/far", probe.get(0)),
                            reissued.post(market.path() + "/standing-bids?dryRun=true", probe),
                            underNewKey.earmark(round, amount)))
                    .allSatisfy(answer -> assertThat(answer.expectProblem(409)
                                    .text("detail")
                                    .replace(TestMarket.idOf(round).toString(), ""))
                            .contains("reissued key")
                            .doesNotContainPattern("\\d"));
        }
        assertThat(underNewKey.earmark(round, 1000).expect(200).json().has("exposure"))
                .isFalse();

        reissued.put(round + "/bids/b", bid("b", 1001, 1)).expectProblem(409, "cost 1001");
        reissued.put(round + "/bids/far", bid("far", 1, 1)).expectProblem(409, "reissued key");
        reissued.delete(round + "/bids/b").expect(204);
        reissued.put(round + "/bids/far", bid("far", 1000, 1)).expect(200);
        assertThat(reissued.get(round + "/earmark").text("exposure")).isEqualTo("1000");
    }

    @Test
    void twoReplicasHoldOneLimitWhileRoundsOpenAndTheLimitIsLowered() {
        try (TestService replica = new TestService(
                TestService.shared().database(),
                "bandlot.worker.enabled=false",
                "spring.datasource.hikari.maximum-pool-size=4",
                "spring.datasource.hikari.minimum-idle=1")) {
            List<TestLedger> ends =
                    List.of(bob, new TestLedger(regulator.at(replica.address()), broker.at(replica.address())));
            TestMarket second = TestMarket.create(RULES);
            List<String> rounds =
                    List.of(market.openRound(), second.openRound(), market.openRound(), second.openRound());
            bob.earmark(second.path(), 300).expect(200);

            List<Answer> answers = AtOnce.send(7, number -> switch (number) {
                case 4, 5 ->
                    ends.get(number % 2)
                            .regulator()
                            .post(second.path() + "/rounds", "{'closesAt': '2999-01-01T00:00:00Z'}");
                case 6 -> ends.get(1).setCredit(700);
                default -> ends.get(number % 2).earmark(rounds.get(number), 300);
            });

            assertThat(answers).map(Answer::status).isSubsetOf(200, 201, 409);
            assertThat(bob.credit().get("earmarked").asLong())
                    .isEqualTo(answers.get(6).status() == 200 ? 600 : 900);

            bob.setCredit(2000).expect(200);
            String round = market.openRound();
            bob.earmark(round, 500).expect(200);
            market.register(
                    broker,
                    IntStream.range(0, 12)
                            .mapToObj(number -> TestMarket.site("s" + number, 20_000 + 1000 * number))
                            .toArray(Site[]::new));
            List<Answer> bids = AtOnce.send(
                    12,
                    number -> ends.get(number % 2).broker().put(round + "/bids/s" + number, bid("s" + number, 100, 1)));

            assertThat(bids)
                    .map(Answer::status)
                    .containsOnly(200, 409)
                    .filteredOn(status -> status == 200)
                    .hasSize(5);
            assertThat(exposureIn(round)).isEqualTo(500);
        }
    }

    @Test
    void eachAccountOfAGroupCoversAndOwesForItsOwnSites() {
        TestMarket priced = TestMarket.create(RULES.replace("'vcg'", "'auto'").replace("[1, 2, 3]", "[1]"))
                .addSites();
        TestLedger first = new TestLedger(regulator, priced.bob());
        TestLedger sister = new TestLedger(regulator, regulator.newAccount("/brokers"));
        TestLedger rival = new TestLedger(regulator, priced.alice());
        priced.register(sister.broker(), TestMarket.site("lone", 20_000));
        for (TestLedger member : List.of(first, sister)) {
            regulator
                    .patch(
                            member.path(),
                            "{'group': 'Group of " + first.broker().id() + "'}")
                    .expect(200);
        }
        String round = priced.openRound();
        // The round keeps the group. Every later round that prices brokers would list it too, and the service is
        // shared.
        Stream.of(first, sister)
                .forEach(member ->
                        regulator.patch(member.path(), "{'group': null}").expect(200));
        Map.of(first, 700L, sister, 300L, rival, 500L).forEach((account, amount) -> {
            account.setCredit(amount).expect(200);
            account.earmark(round, amount).expect(200);
        });

        sister.broker().put(round + "/bids/lone", bid("lone", 301, 1)).expectProblem(409, "earmark of 300");
        sister.broker().put(round + "/bids/lone", bid("lone", 300, 1)).expect(200);
        first.broker().put(round + "/bids/b", bid("b", 700, 1)).expect(200);
        rival.broker().put(round + "/bids/a", bid("a", 500, 1)).expect(200);
        priced.clear(round);

        // The group's price of 400 is split as 600 to 200, which are its sites' values over the reserve.
        assertThat(Stream.of(first, sister, rival))
                .map(account -> account.credit().get("unpaid").asLong())
                .containsExactly(400L, 200L, 0L);
        assertThat(Stream.of(first, sister, rival))
                .map(account -> account.credit().get("available").asLong())
                .containsExactly(300L, 100L, 500L);
        sister.broker().get(first.path() + "/credit").expectProblem(403);
    }

    @Test
    void aStaleChangeUndoesNoLimitAndNoEarmark() {
        String credit = bob.path() + "/credit";
        String limitTag = regulator.get(credit + "/EUR").expect(200).header("ETag");
        String round = market.openRound();
        for (String earmark : List.of(round + "/earmark", market.path() + "/earmark")) {
            String none = broker.get(earmark).header("ETag");
            String first = broker.sendIfMatch(none, "PUT", earmark, "{'amount': 600}")
                    .expect(200)
                    .header("ETag");
            broker.put(round + "/bids/b", bid("b", 400, 1)).expect(200);
            broker.sendIfMatch(first, "PUT", earmark, "{'amount': 500}").expect(200);
            broker.sendIfMatch(first, "PUT", earmark, "{'amount': 700}").expectProblem(412);
            assertThat(broker.get(earmark).text("amount")).isEqualTo("500");
        }

        regulator
                .sendIfMatch(limitTag, "PUT", credit, "{'currency': 'EUR', 'limit': 2000}")
                .expect(200);
        regulator
                .sendIfMatch(limitTag, "PUT", credit, "{'currency': 'EUR', 'limit': 3000}")
                .expectProblem(412);
        assertThat(broker.get(credit + "/EUR").text("available")).isEqualTo("1500");
        assertThat(broker.get(credit + "/USD").text("limit")).isEqualTo("0");
        broker.get(credit + "/euro").expectProblem(422, "ISO 4217");
    }

    @Test
    void badAmountsAreRefused() {
        assertThat(bob.setCredit(-1).expectProblem(422).faultyFields()).containsExactly("limit");
        assertThat(bob.earmark(market.openRound(), -1).expectProblem(422).faultyFields())
                .containsExactly("amount");
        bob.earmark(market.path(), 1001).expectProblem(409, "1000");
        new TestLedger(broker, broker).setCredit(5000).expectProblem(403);
        assertThat(regulator
                        .post("/markets", "{'name': 'Plain', 'requiresCredit': true, " + TestMarket.RULES + "}")
                        .warnings())
                .anyMatch(warning -> warning.contains("XXX"));
    }

    private long exposureIn(String round) {
        return broker.get(round + "/earmark")
                .expect(200)
                .json()
                .required("exposure")
                .asLong();
    }
}
