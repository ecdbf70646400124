package dev.bandlot.app.console;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.ledger.MainUnit;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Accounts, ledgers, credit and the payment term. Bob's sites have no rival, so each pays the reserve of €100 a channel. */
class PaymentPagesTest extends BrowserTest {

    private static final String RULES = TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 10000";

    private final Client regulator = TestService.shared().regulator();

    @Test
    void aBrokerBidsWithinTheCreditThatTheRegulatorGivesIt() {
        User office = enter(regulator, "/markets/new").type("Name", "Harbour").type("Currency", "EUR");
        office.type("Reserve per channel (EUR)", "100")
                .type("Time to pay", "30 days")
                .click("Bids must be covered by credit")
                .looksAt("money-new-market");
        office.click("Create market").sees(".facts", "must fit its earmark", "30 days from publication");
        TestMarket market =
                new TestMarket(regulator, regulator.newAccount("/brokers"), regulator.newAccount("/brokers"), (String)
                        office.run("return location.hash.slice(1)"));
        TestLedger bob = named(market, "Birch Radio");
        market.register(market.bob(), TestMarket.site("b", 0), TestMarket.site("far", 10_000));
        market.bob()
                .put(market.path() + "/standing-bids/b", bid("b", 40_000, 1))
                .expect(200);

        bob.setCredit(0).expect(200);

        User broker = enter(market.bob(), market.path() + "/standing-bids").sees(".earmark", "Ask the regulator");
        office.goTo(bob.path())
                .click("Set a limit")
                .type("Limit (EUR)", "1,000")
                .click("Save limit");
        broker.sees(".earmark", "€400.00", "€1,000.00", "sit each round out")
                .sees(".notices", "from €0.00 to €1,000.00.");
        broker.click("Set earmark")
                .type("Earmark (EUR)", "300")
                .click("Save earmark")
                .sees(".earmark", "€300.00", "do not fit");
        broker.looksAt("money-standing-bids");

        String round = market.openRound();
        broker.sees(".notices", "'b' were left out").goTo(market.path() + round + "/bids");
        broker.sees(".terms", "Bids need credit", "Pay within 30 days")
                .sees(".callout", "1 standing bid sits this round out: b");
        broker.looksAt("money-left-out")
                .click("Put it in the table")
                .sees(".submit-bar", "€100.00 more than you have earmarked");
        broker.click("Submit bids")
                .sees(".submit-bar .alert", "could cost €400.00", "earmark of €300.00")
                .looksAt("money-bids");
        broker.click("Set earmark").type("Earmark (EUR)", "1000.01").click("Save earmark");
        broker.sees("dialog", "at most €1,000.00", "earmarks take €300.00").looksAt("money-earmark");
        bob.earmark(round, 35_000).expect(200);
        broker.type("Earmark (EUR)", "600").click("Save earmark").seesBeside("Earmark (EUR)", "set this to “350.00”");
        broker.click("Keep mine")
                .click("Save earmark")
                .seesNo(".submit-bar .alert")
                .click("Submit bids");
        broker.sees(".earmark", "€600.00", "Your bids take\n€400.00").seesNo(".callout.warning");
        broker.type("Value of 1 channel for far", "99")
                .sees("table", "cannot win. It still takes up your earmark.")
                .click("Submit bids");
        broker.sees(".earmark", "Your bids take\n€499.00")
                .sees(".figures", "could owe\n€400.00")
                .looksAt("money-under-reserve");

        changesTheLimitBesideAColleague(office, bob);
        office.goTo(market.path() + round + "/earmarks")
                .sees("table", "Birch Radio", "€600.00")
                .looksAt("money-earmarks");
        changesTheTermsOfLaterRounds(office, market, round);

        String key = regulator.post(bob.path() + "/keys").expect(201).text("apiKey");
        broker.signIn(key).sees(".earmark", "older than your key").type("Value of 1 channel for far", "1");
        broker.click("Submit bids").sees(".submit-bar .alert", "bids in round 1 from before", "Withdraw all");
    }

    @Test
    void theRegulatorBooksEachEntryOnceAndEveryOpenPageFollows() throws IOException {
        TestMarket market = TestMarket.create(RULES + ", 'paymentTerm': 'P30D'").addSites();
        TestLedger bob = named(market, "Cedar Mobile");
        User office = enter(regulator, bob.path()).sees(".card", "Nothing has been charged");
        User broker = enter(market.bob(), market.path());
        String round = sell(market);
        broker.sees(".notice.warning", "charges are due at")
                .sees(".callout", "€300.00 is due by")
                .sees(".callout", "Round 1 is published")
                .looksAt("money-reminder")
                .click("Show your bills");
        User auditor = enter(regulator.newAccount("/auditors"), market.path() + round + "/report");

        office.click("Change details")
                .type("Legal name", "Cedar Mobile GmbH")
                .type("Address", "Quay 1\nHamburg")
                .click("Save details");
        office.sees(".figures", "€300.00")
                .click("Book a payment")
                .type("Amount (EUR)", "120")
                .type("Reference", "SEPA 1");
        office.looksAt("money-payment")
                .losesAnswers(1)
                .run("const [book] = document.querySelectorAll('dialog .primary'); book.click(); book.click();");
        office.seesNo("dialog").sees("table", "part paid", "-€120.00", "€180.00 unpaid");
        broker.sees(".facts", "Cedar Mobile GmbH")
                .sees(".figures", "€180.00")
                .seesNo(".title button.primary, .notice.warning");
        auditor.sees(".card .figures", "Charged\n€300.00", "Paid\n€120.00", "Unpaid\n€180.00")
                .looksAt("money-report");

        office.click("Correct")
                .type("Amount (EUR)", "300.01")
                .type("Reason", "Late start")
                .click("Book correction");
        office.sees("dialog", "The bill is for €300.00")
                .type("Amount (EUR)", "200")
                .looksAt("money-correction");
        office.losesAnswers(3).click("Book correction").sees("dialog", "may not have been saved");
        office.type("Amount (EUR)", "190")
                .click("Book correction")
                .sees("dialog", "was booked on", "for €200.00")
                .click("Go back");
        office.sees(".figures", "Paid in advance\n€20.00")
                .click("Refund")
                .type("Amount (EUR)", "21")
                .type("Reason", "Paid too much");
        office.click("Book refund")
                .sees("dialog .alert", "has paid €20.00 more")
                .type("Amount (EUR)", "20")
                .click("Book refund");
        office.sees(".figures", "Owed\n€0.00").looksAt("money-account");
        assertThat(regulator.list(bob.path() + "/ledger", "amount"))
                .containsExactly("10000", "20000", "-12000", "-20000", "2000");

        auditor.goTo(bob.path()).sees(".facts", "Hamburg").sees("table", "Paid too much");
        assertThat(auditor.text(".title button")).isEqualTo("Ledger (CSV)");
        assertThat(broker.click("Ledger (CSV)").download("Download", "ledger.csv"))
                .contains("SEPA 1", "-120.00");
    }

    @Test
    void aLapseIsToldAndItsBillShowsAsOverdue() throws IOException {
        TestMarket market =
                TestMarket.create(RULES + ", 'paymentTerm': 'PT0.001S'").addSites();
        TestLedger bob = named(market, "Damson Networks");
        User broker = enter(market.bob(), market.path());
        User office = enter(regulator, market.path() + "/payments").sees(".card", "Nothing has been charged");
        bob.pay(10_000, "In advance").expect(201);
        sell(market);

        broker.sees(".notices", "are not paid in full", "A lease lapsed: far").sees(".callout", "€200.00 is overdue");
        broker.click("Your account").sees(".overdue", "€200.00").looksAt("money-own-account");
        office.sees(".figures", "Charged\n€300.00", "Paid\n€100.00", "Overdue\n€200.00")
                .looksAt("money-market");
        office.goTo("/payments").sees("h2", "Unpaid bills").looksAt("money-payments");
        assertThat(office.click("All ledgers (CSV)").download("Download", "ledger.csv"))
                .contains("Damson Networks");
        broker.goTo("/accounts/" + market.alice().id()).sees("h2", "Details").seesNo("table");

        regulator.patch(market.path(), "{'paymentTerm': 'P30D'}").expect(200);
        String next = market.openRound();
        market.bob().put(next + "/bids/far", bid("far", 90_000, 3)).expect(200);
        market.clear(next);
        broker.goTo(market.path() + next + "/statement")
                .sees(".callout", "€100.00 is due by", "must pay €300.00 in all");
    }

    @Test
    void eventsWriteAmountsAsThePagesDo() {
        User user = enter(regulator, "/key");
        for (String currency : List.of("USD", "EUR", "GBP", "CAD", "CHF", "JPY", "KWD", "XXX")) {
            for (long amount : List.of(0L, 5L, -5_000_000L, 1_000_000_000_000_000L)) {
                String shown = (String) user.run(
                        "return import('./console/core/money.js').then(({ moneyIn }) => moneyIn(arguments[0]).show(BigInt(arguments[1])))",
                        currency,
                        Long.toString(amount));
                assertThat(MainUnit.describe(amount, currency)).isEqualTo(shown.replace('\u00a0', ' '));
            }
        }
    }

    private static void changesTheLimitBesideAColleague(User office, TestLedger bob) {
        office.sees("table", "€600.00")
                .click("Set a limit")
                .stillHas("Limit (EUR)", "1000.00")
                .type("Limit (EUR)", "599");
        office.click("Save limit").sees("dialog", "cannot go under what is in use", "earmarks take €600.00");
        bob.setCredit(120_000).expect(200);
        office.type("Limit (EUR)", "900").click("Save limit").seesBeside("Limit (EUR)", "set this to “1200.00”");
        assertThat(bob.credit().get("limit").asLong()).isEqualTo(120_000);
        office.click("Keep mine").click("Save limit").seesNo("dialog").sees("table", "€900.00");
    }

    private void changesTheTermsOfLaterRounds(User office, TestMarket market, String round) {
        office.click("Settings")
                .stillHas("Time to pay", "30 days")
                .type("Time to pay", "")
                .click("Save terms")
                .sees(".notices", "Saved");
        assertThat(regulator.get(market.path()).json().propertyNames()).doesNotContain("paymentTerm");
        assertThat(regulator.get(market.path()).text("requiresCredit")).isEqualTo("true");
        office.goTo(market.path() + round + "/rules").sees(".facts", "30 days from publication");
        regulator
                .patch(market.path(), "{'paymentTerm': 'P14D', 'reservePerChannel': 250}")
                .expect(200);
        office.goTo("/audit-log?subject=" + TestMarket.idOf(market.path()))
                .sees("tbody tr:first-child", "payment term: 14 days", "reserve per channel: €2.50");
    }

    private TestLedger named(TestMarket market, String name) {
        TestLedger bob = new TestLedger(regulator, market.bob());
        regulator.patch(bob.path(), "{'name': '" + name + "'}").expect(200);
        return bob;
    }

    private static String sell(TestMarket market) {
        String round = market.openLeasingRound();
        market.bob()
                .post(round + "/bids", List.of(bid("b", 90_000, 1), bid("far", 90_000, 1, 2)))
                .expect(200);
        market.clear(round);
        return round;
    }
}
