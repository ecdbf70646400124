package dev.bandlot.app.console;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.lease.Licensing;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** What is live follows the time, and what is past stays as it was. */
class PassingTimeTest extends BrowserTest {

    /** Keeps the timers that are due within a minute of the given instant, so that a test need not wait for them. */
    private static final String KEEP_ALARMS = """
            const [set, clear, due] = [setTimeout, clearTimeout, Date.parse(arguments[0])];
            window.alarms = new Map();
            window.setTimeout = (ring, delay, ...rest) => {
              const id = set(ring, delay, ...rest);
              if (Math.abs(Date.now() + delay - due) < 60000) alarms.set(id, ring);
              return id;
            };
            window.clearTimeout = (id) => { alarms.delete(id); clear(id); };""";

    @Test
    void openPagesFollowWhenAnImportedLeaseRunsOut() {
        TestMarket market = TestMarket.withSites();
        Instant end = TestMarket.in(Duration.ofHours(1));
        BiFunction<String, Integer, String> add = (site, channel) ->
                new Licensing(market).add(new ExistingLicence(site, List.of(channel), Licensing.START, end, null));
        new Licensing(market).add(Licensing.licence("a", 2));
        User user = enter(market.bob(), "/markets");
        user.run(KEEP_ALARMS, end.toString());

        String held = add.apply("b", 1);
        runOut(held, user.goTo(market.path() + "/sites").sees("table", "Holds 1", "Holds 2"))
                .eventually(
                        () -> assertThat(user.text("table")).contains("Holds 2").doesNotContain("Holds 1"));
        String shown = add.apply("far", 1);
        runOut(shown, user.goTo(shown).sees("main", "Give up channels")).sees("main", "Terms at its end");
        String certified = add.apply("far", 2);
        runOut(certified, user.goTo(certified + "/certificate").sees("main", "Active when"))
                .sees("main", "This lease has ended");
        String offered = add.apply("far", 3);
        new TestLease(market, offered).offer(market.bob(), market.alice()).expect(201);
        runOut(offered, user.goTo("/transfers").sees("main", "Waiting for others"))
                .sees("main", "The lease changed or ended");
    }

    @Test
    void aRoundThatWasChargedWithoutACurrencyIsShownWithoutOne() {
        TestMarket market = TestMarket.create(
                        TestMarket.RULES + ", 'reservePerChannel': 250, 'publicRegister': 'prices'")
                .addSites();
        String first = market.openLeasingRound();
        market.bob().put(first + "/bids/b", bid("b", 800, 1)).expect(200);
        market.clear(first);
        market.regulator()
                .patch(market.path(), "{'currency': 'EUR', 'reservePerChannel': 300}")
                .expect(200);
        String second = market.openLeasingRound();
        market.bob().put(second + "/bids/far", bid("far", 900, 1)).expect(200);
        market.clear(second);

        User user = enter(market.regulator(), market.path() + first + "/report")
                .sees("main", "Reserve 250 a channel", "Revenue\n250");
        assertThat(user.text("main")).doesNotContain("€");
        user.goTo(TestLease.of(market, first, "b").path()).sees("main", "Price in the round\n250");
        user.goTo(market.path() + second + "/report").sees("main", "Revenue\n€3.00");
        for (String view : List.of(
                market.path(),
                market.path() + "/leases",
                market.path() + "/payments",
                "/public/" + TestMarket.idOf(market.path()))) {
            user.goTo("/markets")
                    .seesNo("table")
                    .goTo(view)
                    .sees("td.numeric", "250", "€3.00")
                    .seesNo(".loading");
            assertThat(user.run("return document.querySelector('main').textContent")
                            .toString())
                    .as(view)
                    .doesNotContain("€2.50");
        }
    }

    /** Once the page has set an alarm for the lease's end, this ends it with no event, and rings the alarm. */
    private static User runOut(String lease, User user) {
        user.eventually(
                () -> assertThat(user.run("return alarms.size")).as("alarms").isNotEqualTo(0L));
        TestService.shared()
                .database()
                .sql()
                .sql("update leases set ends_at = now() where id = ?")
                .param(TestMarket.idOf(lease))
                .update();
        user.run("[...alarms].forEach(([id, ring]) => { clearTimeout(id); ring(); })");
        return user;
    }
}
