package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The regulator sees all that it decides on, and all that has been done. */
class OversightTest extends BrowserTest {

    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();

    @Test
    void approvalShowsEveryFieldAndEachChange() {
        market.register(alice, site("quay", 10).withRangeMeters(300.0), site("pier", 11));
        regulator.patch(market.path(), "{'requiresApproval': true}").expect(200);
        alice.put(
                        market.path() + "/sites/quay",
                        site("quay", 10).withRangeMeters(1900.0).withLimits(2, null))
                .expect(200);
        alice.put(market.path() + "/sites/pier", site("pier", 12)).expect(200);
        alice.post(
                        market.path() + "/sites",
                        "[{'id': 'yard', 'position': {'lat': -16, 'lon': 10.1}, 'rangeMeters': 50, 'powerDbm': 30, 'allowedChannels': [1, 2]}]")
                .expect(201);

        User user = enter(regulator, market.path() + "/sites").set("Which sites", "pending");
        user.sees(
                        "table",
                        "Range: 300 m → 1,900 m",
                        "Most channels: none → 2",
                        "-16, 11 → -16, 12",
                        "Power: 30 dBm",
                        "Only channels: 1-2")
                .looksAt("waiting");
        user.click("Select quay")
                .click("Approve")
                .sees("dialog", "300 m → 1,900 m")
                .type("Reason (optional)", "Surveyed.\nFine.")
                .looksAt("approve");

        alice.put(market.path() + "/sites/quay", site("quay", 10).withRangeMeters(5000.0))
                .expect(200);
        user.click("Approve")
                .sees("dialog", "has changed “quay” again")
                .click("Go back")
                .sees("table", "300 m → 5,000 m");
        user.click("Approve")
                .type("Reason (optional)", "Surveyed.\nFine.")
                .click("Approve")
                .seesNo("dialog");
        user.click("Select all 2 sites").click("Reject").click("Reject").seesNo("dialog");

        regulator
                .post("/accounts/" + alice.id() + "/suspend", "{'reason': 'Unpaid fees.'}")
                .expect(200);
        regulator
                .post(market.openRound() + "/cancel", "{'reason': 'Wrong dates.'}")
                .expect(200);
        user.click("Activity")
                .sees(
                        "table",
                        "Change approved: quay. Reason: Surveyed. Fine.",
                        "Rejected: yard. Change rejected, so the site stays as it was: pier",
                        "Unpaid fees.",
                        "cancelled. Reason: Wrong dates.");
    }

    @Test
    void accountsAreLiveAndCanBeToldApart() {
        String name = UUID.randomUUID().toString();
        String id = regulator.post("/observers", "{'name': '" + name + "'}").text("id");
        User user = enter(regulator, "/accounts").type("Search accounts", name).sees("table", "observer");

        regulator.delete("/accounts/" + id + "/keys").expect(204);
        user.sees("table", "locked out")
                .click("Add an account")
                .type("Name", name)
                .sees("dialog", "has this name too")
                .click("Go back");
        String twin = regulator.post("/regulators", "{'name': '" + name + "'}").text("id");
        user.sees("table", name + " (" + id.substring(0, 6), name + " (" + twin.substring(0, 6))
                .looksAt("twins");

        regulator.patch("/accounts/" + twin, "{'legalName': 'Old'}").expect(200);
        user.sees("table", "Old")
                .clickIn("regulator", "Details")
                .type("Legal name", "")
                .type("Email", "a@example.org");
        regulator.patch("/accounts/" + twin, "{'address': 'Quay 1'}").expect(200);
        user.looksAt("account-details").click("Save details").seesNo("dialog");
        assertThat(regulator.get("/accounts/" + twin).body())
                .contains("a@example.org", "Quay 1")
                .doesNotContain("legalName");
    }

    @Test
    void theAuditLogFindsAllThatConcernsABrokerAndStaysLive() {
        market.register(
                alice, IntStream.range(0, 7).mapToObj(i -> site("mast-" + i, i)).toArray(Site[]::new));
        String reason = UUID.randomUUID().toString().substring(0, 13);
        regulator
                .delete(market.path() + "/sites?broker=" + alice.id() + "&reason=" + reason)
                .expect(200);
        TestService.shared()
                .database()
                .sql()
                .sql("insert into audit_log (action, subject) select 'key-rotated', ? from generate_series(1, 510)")
                .param(UUID.fromString(alice.id()))
                .update();

        User user = enter(regulator, "/audit-log").sees("main", "the latest 500 records");
        user.type("Search records", reason)
                .sees("table", "Sites removed", "mast-0", "mast-6")
                .sees(".pager", "1 record");
        user.goTo(market.path() + "/activity")
                .sees("table", "mast-0", "mast-6")
                .goTo("/audit-log")
                .sees("main", "the latest 500 records");

        user.eventually(() -> user.run("arguments[0].focus()", user.field("Concerning")));
        user.set("Concerning", alice.id())
                .sees("main", "the latest 500 records")
                .hasFocusIn("select");
        user.click("Load older records").sees(".pager", "of 513 records");
        regulator.delete("/accounts/" + alice.id() + "/keys").expect(204);
        user.sees("tbody tr:first-child", "Account locked out").sees(".pager", "of 514 records");

        user.run(
                "const next = document.querySelector('.pager button:last-child'); next.focus(); setInterval(() => next.click(), 1)");
        user.sees(".pager", "501–514").sees("table", "Sites removed").hasFocusIn(".pager button");
    }

    @Test
    void zonesWarnOfLeasesAreNotAddedTwiceAndAreRemovedTogether() {
        market.register(alice, site("quay", 10));
        String round = market.openLeasingRound();
        alice.put(round + "/bids/quay", TestMarket.bid("quay", 5, 1)).expect(200);
        User user = enter(regulator, market.path() + round).click("Close now").click("Close round");
        user.sees("main", "published").hasFocusIn("main");
        user.click("Compare mechanisms")
                .click("Compare")
                .sees("table", "Greedy")
                .click("Report")
                .sees("main", "In detail");
        user.driver().navigate().back();
        user.sees("table", "Greedy");
        String file = "name,lat,lon,radiusMeters,channels\nRadar,-16,10,1500,1\nDish,-17,10,300,2";

        user.goTo(market.path() + "/zones/new")
                .type("Name", "Drawn")
                .type("Corners", "-16, 10")
                .type("Bars channels", "9")
                .type("Radius (m)", "1.500");
        user.click("Add zone")
                .seesBeside("Radius (m)", "two ways")
                .type("Radius (m)", "1500")
                .click("Add zone")
                .seesBeside("Bars channels", "9");
        user.type("Bars channels", "")
                .set("Take them from", "file")
                .drop(file)
                .sees(".reading", "hold leases", "quay")
                .click("Add zones");
        user.sees("dialog", "Cover 1 lease?").click("Add all the same").sees("table", "Radar", "1.5 km");
        user.click("Leases").sees("table", "Protected by Radar").looksAt("covered-lease");

        user.goTo(market.path() + "/zones/new")
                .set("Take them from", "file")
                .drop(file)
                .sees(".reading", "0 zones", "already");
        user.click("Cancel")
                .click("Select all 2 zones")
                .click("Remove 2 zones")
                .click("Remove zones")
                .seesNo("tbody tr");
        assertThat(regulator.list(market.path() + "/zones")).isEmpty();
    }
}
