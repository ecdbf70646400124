package dev.bandlot.trading.ledger;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.award.LeasePayments;
import dev.bandlot.trading.market.Sites;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Bob wins {@code b} for 100 and {@code far} for 200, with ten days to pay. */
class PaymentTermTest {

    private final SteppedClock clock = SteppedClock.shared();
    private final TestMarket market = TestMarket.create(
                    clock.service().regulator(),
                    TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 100, 'paymentTerm': 'P10D'")
            .addSites();
    private final Client regulator = market.regulator();
    private final TestLedger bob = new TestLedger(regulator, market.bob());

    @AfterEach
    void putTheClockRight() {
        clock.set(Duration.ZERO);
    }

    @Test
    void anUnpaidLeaseLapsesAfterWarningsAndItsChargeStands() {
        String round = openAndBid();
        regulator.patch(market.path(), "{'paymentTerm': null}").expect(200);
        Instant published = Instant.parse(market.clear(round).get("publishedAt").asString());
        assertThat(market.bob().get(round).text("paymentTerm")).isEqualTo("PT240H");
        assertThat(bob.entries().get(0).get("dueAt").asString())
                .isEqualTo(published.plus(Duration.ofDays(10)).toString());
        awaitEvents("payment-due", 1);
        bob.pay(299, "nearly").expect(201);
        clock.set(Duration.ofDays(6));
        awaitEvents("payment-due", 2);
        assertThat(leases()).containsExactly("b", "far");
        assertThat(bob.balance().get("overdue").asLong()).isZero();
        assertThat(List.of(paymentOf("b", round), paymentOf("far", round)))
                .containsExactly("paid after 1 warnings", "unpaid after 2 warnings");

        clock.set(Duration.ofDays(11));
        awaitEvents("lease-lapsed", 1);
        assertThat(leases()).containsExactly("b");
        assertThat(market.events(market.alice(), "lease-lapsed"))
                .singleElement()
                .satisfies(event -> assertThat(event.get("sites")).hasToString("[\"far\"]"));
        assertThat(market.events(market.alice(), "payment-due")).isEmpty();
        assertThat(regulator.list("/audit-log?subject=" + TestMarket.idOf(round), "action"))
                .endsWith("payment-due", "payment-due", "payment-overdue", "lease-lapsed");
        clock.set(Duration.ZERO);
        assertThat(regulator
                        .get(round + "/report")
                        .json()
                        .at("/revenue/overdue")
                        .asLong())
                .isEqualTo(1);
        assertThat(bob.balance().get("overdue").asLong()).isEqualTo(1);
        assertThat(regulator.get(round + "/verification").text("status")).isEqualTo("verified");

        bob.pay(1, "late").expect(201);
        assertThat(leases()).containsExactly("b");
        String next = market.openLeasingRound();
        market.clear(next);
        assertThat(market.auction(next).incumbents()).map(Incumbent::site).containsExactly("b");
    }

    @Test
    void aPaymentThatIsTakenBackAfterTheTermStartsItAnew() {
        bob.pay(300, "in advance").expect(201);
        market.clear(openAndBid());
        clock.set(Duration.ofDays(11));
        bob.correct(300, null).expect(201);
        awaitEvents("payment-due", 1);
        assertThat(leases()).containsExactly("b", "far");
        assertThat(Instant.parse(bob.entries().get(1).get("dueAt").asString())).isAfter(clock.in(Duration.ofDays(9)));
        clock.set(Duration.ofDays(22));
        awaitEvents("lease-lapsed", 1);
        assertThat(leases()).isEmpty();
    }

    @Test
    void anyPositiveTermIsTakenAndAFreeLeaseNeverLapses() {
        for (String term : List.of("PT0S", "-PT1S")) {
            regulator.patch(market.path(), "{'paymentTerm': '" + term + "'}").expectProblem(422, "paymentTerm");
        }
        regulator.patch(market.path(), "{'paymentTerm': 'P999999999Y'}").expect(200);
        String forGood = market.openRound();
        market.alice().put(forGood + "/bids/a", bid("a", 900, 3)).expect(200);
        market.clear(forGood);
        assertThat(market.alice().list("/bills", "dueAt")).containsExactly("9999-12-31T00:00:00Z");

        regulator
                .patch(market.path(), "{'paymentTerm': 'PT0.000000001S', 'reservePerChannel': 0}")
                .expect(200);
        String round = openAndBid();
        market.alice().put(round + "/bids/a", bid("a", 5, 1)).expect(200);
        market.clear(round);
        awaitEvents("lease-lapsed", 1);
        assertThat(leases()).containsExactly("far");
        assertThat(market.events(market.bob(), "payment-due")).hasSize(1);
    }

    @Test
    void aPaymentThatRacesTheLapseEitherSavesTheLeaseOrComesAfterIt() {
        regulator.patch(market.path(), "{'paymentTerm': 'PT0.05S'}").expect(200);
        String round = openAndBid();
        market.clear(round);
        bob.pay(300, "just now").expect(201);
        List<String> story =
                regulator.list("/audit-log/latest?limit=10000&subject=" + TestMarket.idOf(round), "action");
        boolean lapsedFirst = story.contains("lease-lapsed");
        // A later round's lapse shows that the timers have run past this one's due time.
        String later = market.openLeasingRound();
        market.alice().put(later + "/bids/a", bid("a", 900, 3)).expect(200);
        market.clear(later);
        await().until(() -> !market.events(market.alice(), "payment-overdue").isEmpty());
        assertThat(leases()).hasSize(lapsedFirst ? 0 : 2);
    }

    @Test
    void aLeaseLapsesThoughItsJobIsHeldByAReplicaThatDied() {
        String round = openAndBid();
        market.clear(round);
        awaitEvents("payment-due", 1);
        // A job that is gone is never handed over, so only the sweep can let the leases lapse.
        await().until(() -> clock.service()
                        .database()
                        .sql()
                        .sql(
                                "delete from timer_jobs where task_name = 'enforce-payment-term' and task_instance like ? and not picked")
                        .param(TestMarket.idOf(round) + "%")
                        .update()
                == 1);

        clock.set(Duration.ofDays(11));

        await().atMost(Duration.ofSeconds(15)).until(() -> leases().isEmpty());
    }

    private String openAndBid() {
        String round = market.openRound("'leaseEndsAt': '" + clock.in(Duration.ofDays(100)) + "'");
        market.bob()
                .post(round + "/bids", List.of(bid("b", 900, 1), bid("far", 900, 1, 2)))
                .expect(200);
        return round;
    }

    private String paymentOf(String site, String round) {
        LeasePayments payments = clock.service().bean(LeasePayments.class);
        long key = clock.service()
                .bean(Sites.class)
                .require(TestMarket.idOf(market.path()), site)
                .key();
        return (payments.isPaid(TestMarket.idOf(round), key) ? "paid" : "unpaid") + " after "
                + payments.warningsAbout(TestMarket.idOf(round), key).size() + " warnings";
    }

    private List<String> leases() {
        return regulator.list(market.path() + "/leases", "site");
    }

    private void awaitEvents(String type, int count) {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> market.events(market.bob(), type).size() == count);
    }
}
