package dev.bandlot.app.console;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import org.junit.jupiter.api.Test;

class LeasePagesTest extends BrowserTest {

    private final Client regulator = TestService.shared().regulator();

    @Test
    void aLeaseLosesChannelsAndIsSoldWhileAllThreePagesFollow() {
        TestMarket market = TestMarket.create(
                        regulator, TestMarket.RULES + ", 'currency': 'EUR', 'reservePerChannel': 10000")
                .addSites();
        regulator
                .patch("/accounts/" + market.alice().id(), "{'name': 'Aspen Wireless'}")
                .expect(200);
        regulator
                .patch("/accounts/" + market.bob().id(), "{'name': 'Beech Telecom'}")
                .expect(200);
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 90_000, 1, 2, 3)).expect(200);
        market.clear(round);
        TestLease lease = TestLease.of(market, round, "a");

        User seller = enter(market.alice(), market.path() + "/leases").click("a");
        seller.sees("main", "Lease of “a”", "€300.00", "unpaid", "Aspen Wireless won channels 1-3");
        seller.click("Give up channels")
                .type("Channels", "4")
                .click("Give them up")
                .seesBeside("Channels", "only channels 1-3");
        seller.type("Channels", "3").sees("dialog", "keeps channels 1").looksAt("lease-surrender");
        seller.click("Give them up").sees("table", "gave up channel 3");
        seller.goTo(market.path() + round + "/statement")
                .sees("table", "Channels 1-3. The lease has since lost channel 3.")
                .looksAt("statement-of-a-reduced-lease");
        seller.click("Lease")
                .click("Offer to a broker")
                .set("Buyer", market.bob().id())
                .click("Make offer")
                .sees("dialog", "not paid for");
        new TestLedger(regulator, market.alice()).pay(30_000, "bank").expect(201);
        seller.click("Make offer")
                .sees("main", "Open offers", "offered it to Beech Telecom")
                .looksAt("lease");

        User buyer = enter(market.bob(), "/markets")
                .click("Transfers (1)")
                .sees("main", "Waiting for you")
                .looksAt("transfers");
        buyer.click("Accept").click("Accept lease").sees("main", "Waiting for others", "awaits approval");
        User onlooker = enter(market.alice(), market.path() + "/zones").sees(".caption", "3 sites");
        User office = enter(regulator, lease.path()).click("Approve").click("Approve transfer");
        office.sees("main", "Lease of “a-2”", "Charged to Aspen Wireless");
        onlooker.sees(".caption", "4 sites");
        seller.sees("main", "passed from Aspen Wireless to Beech Telecom").seesNo(".title button.danger");
        seller.goTo(market.path() + round + "/statement")
                .sees("table", "Channels 1-3", "lost channel 3. You have transferred the lease");
        buyer.sees("main", "The buyer’s site is “a-2”").click("a").sees("h1", "a-2");
        assertThat(buyer.text("main")).doesNotContain("€");

        office.click("Withdraw channels").type("Channels", "1-2").type("Reason", "The mast was never built.");
        office.sees("dialog", "the lease ends").click("Withdraw them");
        buyer.sees("main", "which ended the lease", "The mast was never built.").looksAt("lease-ended");

        seller.reload().sees("table", "lost channel 3. You have transferred the lease");
        office.goTo(market.path() + "/activity")
                .sees("table", "A transfer was approved", "Aspen Wireless to Beech Telecom");
        assertThat(office.text("table"))
                .containsOnlyOnce("offered for transfer")
                .containsOnlyOnce("A transfer was accepted")
                .containsOnlyOnce("A transfer was approved");
        buyer.goTo(market.path() + "/activity")
                .sees("table", "offered for transfer", "A transfer was accepted", "A transfer was approved");
    }
}
