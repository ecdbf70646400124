package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A broker's pages say what the service holds, and what it will do with it. */
class BidPagesTest extends BrowserTest {

    private static final String VALUE = "Value of 1 channel for a";

    private final TestMarket market = TestMarket.create(
                    TestMarket.RULES + ", 'currency': 'USD', 'reservePerChannel': 100")
            .addSites();
    private final Client alice = market.alice();

    @Test
    void afterALostAnswerTheTableShowsWhatTheServiceHolds() {
        String round = market.openRound();
        User user = enter(alice, market.path() + round + "/bids").sees(".terms", "Reserve $1.00 a channel");
        user.type(VALUE, "0.50")
                .sees("table", "Under the reserve of $1.00")
                .sees(".submit-bar", "owe up to $0.00")
                .type(VALUE, "7");
        user.run("""
                const real = fetch;
                window.isDown = false;
                window.fetch = async (url, init) => {
                  const response = window.isDown ? null : await real(url, init);
                  window.isDown ||= Boolean(init?.method);
                  if (window.isDown) throw new TypeError('Failed to fetch');
                  return response;
                };""");

        user.click("Submit bids")
                .sees(".submit-bar", "did not answer")
                .sees(".figures", "Not known")
                .sees(".trouble", "Finding out");
        user.looksAt("lost-answer").click("Discard").click("Discard changes").sees("table", "not known");
        user.run("window.isDown = false");
        user.stillHas(VALUE, "7.00").sees(".figures", "$7.00").seesNo(".trouble");

        user.reload().losesAnswers(3).type(VALUE, "8").click("Submit bids");
        user.sees(".notices", "did take 1 bid").seesNo(".submit-bar").sees(".figures", "$8.00");
    }

    @Test
    void aBidThatCannotCountSaysSoAndCostsNothing() {
        String first = market.openLeasingRound();
        String second = market.openLeasingRound();
        alice.put(first + "/bids/a", TestMarket.bid("a", 900, 1)).expect(200);
        alice.put(second + "/bids/a", TestMarket.bid("a", 4400, 2)).expect(200);
        User user = enter(alice, market.path() + second + "/bids").sees(".figures", "$44.00");

        market.regulator()
                .post("/accounts/" + alice.id() + "/suspend", "{'reason': 'Fees.'}")
                .expect(200);
        user.sees("table", "will be dropped").sees(".figures", "$0.00");
        market.regulator()
                .post("/accounts/" + alice.id() + "/reinstate", "{'reason': 'Paid.'}")
                .expect(200);
        user.sees(".figures", "$44.00");

        market.clear(first);
        user.sees("table", "set aside", "holds a lease")
                .sees(".figures", "$0.00")
                .looksAt("set-aside");
        market.clear(second);
        user.click("Your statement").sees("table", "set aside", "holds a lease");

        user.goTo(market.path() + first + "/statement").sees("table", "Channel 1");
        alice.delete(first + "/leases/a").expect(204);
        user.sees("table", "given back");
    }

    @Test
    void onlyBundlesThatReachTheReserveCountAsOwed() {
        String round = market.openRound();
        market.bob()
                .post(
                        round + "/bids",
                        List.of(TestMarket.bid("b", 199, 1, 2), new Bid.ByCount("far", List.of(100L, 150L))))
                .expect(200);
        User user = enter(market.bob(), market.path() + round + "/bids").sees(".figures", "could owe\n$1.00");

        assertThat(user.run("""
                return import('./console/bids/languages.js').then(({ mostOwed }) => [
                  ['any', 150, 99, 100], ['contiguous', 150, 99, 100], ['contiguous', 150, 49, 100], ['contiguous', 99, 150, 99], ['any', 99, 99, 0],
                ].map(([shape, ...values]) => mostOwed({ language: 'additive', values }, {}, { channels: [0, 1, 2], bundles: { shape } }, 100)).join(' '));""")).isEqualTo("250 349 150 150 0");
    }

    @Test
    void retiringASiteLeavesItsPastRoundsAsTheyWere() throws IOException {
        String round = market.openRound();
        alice.put(round + "/bids/a", TestMarket.bid("a", 1200, 1)).expect(200);
        market.clear(round);
        User user = enter(alice, market.path() + "/leases").sees("table", "Channel 1", "Until further notice");

        alice.delete(market.path() + "/sites/a").expect(204);

        user.goTo(market.path() + round + "/bids").sees(".figures", "$12.00").click("Receipt");
        assertThat(user.download("Download proof", "proof.json")).contains("\"a\"");
        user.click("Done").click("Map").click("a").sees(".details", "1 neighbour", "$12.00");
        user.click("Rounds").sees(".chart", "Bidders");
        assertThat(
                        user.run(
                                "return [...document.querySelectorAll('.chart:last-child text[text-anchor=end]')].map((tick) => tick.textContent)"))
                .isEqualTo(List.of("0", "1"));
    }

    @Test
    void draftsKeepTheirRoundsAndARefusalNamesItsSite() {
        String standing = market.path() + "/standing-bids";
        User user = enter(market.bob(), standing).type("Value of 1 channel for b", "x");
        user.set("Which rounds these bids enter", "true").click("Zones").click("Standing bids");

        user.type("Search sites", "far").click("Submit bids").sees(".submit-bar", "Correct the bid of “b”");
        user.seesBeside("Value of 1 channel for b", "amount")
                .type("Value of 1 channel for b", "3")
                .click("Submit bids");

        user.sees("table", "Scheduled rounds only").hasFocusIn("main");
        assertThat(market.bob().list(standing + "?scheduledOnly=true", "site")).containsExactly("b");
    }

    @Test
    void anotherAccountIsToldWhatSigningInWouldLose() {
        User user = enter(alice, market.path() + "/standing-bids").type(VALUE, "5");
        market.regulator().post("/accounts/" + alice.id() + "/keys").expect(201);

        user.sees("main", "expired or revoked")
                .type("API key", market.bob().key() + Keys.ENTER)
                .sees("main", "1 bid that you typed");
        user.click("Sign in and lose them").sees("table", "far").seesNo(".submit-bar");
    }
}
