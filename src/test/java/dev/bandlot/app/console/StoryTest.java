package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** From an empty service to a published round and beyond, wholly in the browser. No page is reloaded to see news. */
class StoryTest {

    private final List<String> tilesAsked = new CopyOnWriteArrayList<>();
    private User regulator;
    private User alder;
    private User birch;

    @Test
    void aRegulatorAndTwoBrokersRunAMarket() throws IOException {
        HttpServer tiles = serveTiles();
        String tileOrigin = "http://127.0.0.1:" + tiles.getAddress().getPort();
        try (TestService service = new TestService(
                        TestDatabase.create(),
                        "bandlot.console.tile-url=" + tileOrigin + "/{z}/{x}/{y}.png",
                        "bandlot.console.tile-attribution=© <b>Test tiles</b>");
                Browser browser = new Browser()) {
            regulator = browser.open(service.address());
            createMarket();
            alder = browser.open(service.address()).signIn(addBroker("Alder Mobile"));
            birch = browser.open(service.address()).signIn(addBroker("Birch Wireless"));
            rotateKey();
            importSites();
            placeSites();
            approveAndProtect();
            openRound();
            bid();
            publish();
            readResults();
            scheduleAndEnforce();
            addADoubtfulZoneAndArchive();

            assertThat(browser.complaints()).isEmpty();
            assertThat(tilesAsked).isNotEmpty().allMatch(path -> path.matches("/\\d+/\\d+/\\d+\\.png"));
            assertThat(service.regulator().get(service.address() + "/").header("Content-Security-Policy"))
                    .contains("img-src 'self' " + tileOrigin + ";")
                    .containsOnlyOnce("http");
        } finally {
            tiles.stop(0);
        }
    }

    private void createMarket() {
        regulator.looksAt("sign-in").signIn(TestService.REGULATOR_KEY).click("New market");
        regulator.type("Name", "Harbour").type("Currency", "EUR").type("Reserve per channel (EUR)", "10.005");
        regulator.click("Sites need my approval before they can bid").click("Create market");
        regulator.seesBeside("Reserve per channel (EUR)", "2 decimals").looksAt("new-market");
        regulator.type("Reserve per channel (EUR)", "10" + Keys.ENTER);
        regulator.sees(".facts", "1-15", "3550–3700 MHz", "€10.00", "Auto").click("Add a broker");
    }

    private String addBroker(String name) {
        regulator.click("Add an account").type("Name", name + Keys.ENTER).sees(".secret", "bandlot_");
        String key = regulator.text(".secret code");
        regulator.click("Done").sees("table", name);
        return key;
    }

    private void rotateKey() {
        alder.click("Your key").click("Rotate key").click("Make a new key").sees(".secret", "bandlot_");
        alder.looksAt("new-key").click("I have saved it: end the old key").seesNo("dialog, .list li + li");
        alder.looksAt("own-key");
    }

    private void importSites() throws IOException {
        alder.click("Markets")
                .looksAt("markets")
                .click("Harbour")
                .click("Import a file")
                .upload("masts.csv", """
                Site ID,Latitude,Longitude,Footprint
                quay,53.5450,9.9660,0.15
                crane,53.5400,9.9800,0.2
                depot,53.5520,9.9900,0.2
                """);
        alder.seesBeside("Range column", "Range column").looksAt("import-refused");
        alder.type("Range column", "Footprint").sees(".reading", "0.15 m to 0.2 m");
        alder.set("Unit of range", "km").sees(".reading", "3 sites", "150 m to 200 m");
        alder.sees(".map", "3 sites from the file", "© <b>Test tiles</b>", "53.54")
                .looksAt("import");
        regulator.click("Markets").click("Harbour").click("Sites").sees("main", "No broker has registered");
        alder.click("Save 3 sites").sees("table", "quay", "waiting");
    }

    private void placeSites() {
        birch.click("Harbour").click("Place a site").type("Id", "pier");
        birch.clickMap(0, 0)
                .eventually(() -> assertThat(birch.field("Latitude").getDomProperty("value"))
                        .isNotEmpty());
        birch.type("Latitude", "53.5455")
                .type("Longitude", "9.967")
                .type("Range (m)", "20000")
                .click("Save site");
        birch.seesBeside("Range (m)", "widest range is 10000 m")
                .type("Range (m)", "120")
                .looksAt("place-site")
                .click("Save site");
        birch.sees(".details", "pier", "awaits approval");

        regulator.sees("table", "pier").click("Select all 4 sites").looksAt("approval");
        regulator.click("Approve 4 sites").click("Approve").seesNo(".badge.pending");

        birch.click("Place a site").type("Id", "yard").set("It is", "area").sees(".coordinates", "53.54");
        birch.clickMap(-60, -60).clickMap(60, -60).clickMap(60, 60).clickMap(-60, 60);
        birch.looksAt("draw-area").click("Save site").sees(".details", "An area");
    }

    private void approveAndProtect() {
        regulator.set("Which sites", "pending").sees("table", "yard").pointsAt(0, 0, "yard", "Awaits approval");
        regulator.clickMap(0, 0).sees(".details", "yard").click("Reject");
        regulator
                .type("Reason (optional)", "That is open water.")
                .looksAt("reject")
                .click("Reject");
        birch.sees(".notices", "Rejected: yard", "open water").click("Activity").sees("table", "open water");
        birch.looksAt("activity");

        regulator.click("Zones").click("Add zones").type("Name", "Port radar").type("Corners", "53.553, 9.991");
        regulator
                .type("Bars channels", "1-3")
                .type("Radius (m)", "400")
                .looksAt("new-zone")
                .click("Add zone");
        regulator.sees("table", "Port radar").looksAt("zones");
        alder.click("depot")
                .sees(".details", "4-15", "Barred from 1-3", "Port radar")
                .looksAt("site");
        alder.click("← All sites").click("quay").sees(".details", "1 neighbour", "pier", "Birch Wireless");
    }

    private void openRound() {
        regulator
                .click("Rounds")
                .click("New round")
                .set("Bidding closes", "2001-01-01T12:00")
                .click("Open round");
        regulator.seesBeside("Bidding closes", "").looksAt("new-round");
        regulator.set("Bidding closes", "2099-07-01T12:00").set("Leases end", "2099-08-01T12:00");
        regulator.click("Open round").sees("main", "Round 1", "Sealed", "1 Jul 2099, 12:00 CEST");
        regulator
                .click("Extend")
                .click("Extend round")
                .sees("main", "13:00 CEST")
                .looksAt("open-round");
    }

    private void bid() throws IOException {
        alder.click("Rounds").sees(".callout", "Round 1 is open").click("Bid");
        alder.set("Language for quay", "xor")
                .type("Channels 1 for quay", "1, 3")
                .type("Value 1 for quay", "1,900.07");
        alder.set("Language for depot", "additive").type("Channels 1 for depot", "4-9");
        alder.type("Value 1 for depot", "20.10").click("Submit bids");
        alder.seesBeside("Channels 1 for quay", "").sees(".submit-bar", "Nothing was submitted");
        alder.looksAt("bid-refused")
                .type("Channels 1 for quay", "1-2")
                .click("Submit bids")
                .seesNo(".submit-bar");
        alder.click("Select crane").click("Bid for 1 site").type("Value of 1 channel for these sites", "5");
        alder.looksAt("bid-for-many").click("Put it in the table").click("Submit bids");
        alder.sees(".figures", "left", "€1,985.47").looksAt("bids");
        alder.clickIn("quay", "Receipt")
                .sees("dialog", "Signature")
                .looksAt("receipt")
                .click("Done");
        assertThat(alder.download("Download receipts", "receipts-round-1.json")).contains("190007", "signature");

        birch.click("Standing bids").click("From a file").upload("bids.csv", "site,channels,value\npier,2,€500.29\n");
        birch.sees(".reading", "1 site").looksAt("bid-file").click("Put them in the table");
        birch.stillHas("Value 1 for pier", "500.29").click("Submit bids").sees("table", "Every round");
        birch.looksAt("standing-bids").click("Rounds").click("Bid").sees(".figures", "€500.29");
    }

    private void publish() {
        regulator.click("Close now").sees("dialog", "cannot be opened again").click("Close round");
        regulator.sees("main", "published", "verified").sees(".figures", "€1,980.47", "€550.29");
        regulator
                .looksAt("round")
                .click("Report")
                .sees("main", "Alder Mobile", "€550.29")
                .looksAt("report");
        regulator
                .click("Compare mechanisms")
                .click("Compare")
                .sees("table", "Auto", "Greedy")
                .looksAt("comparison");
        regulator
                .click("Verification")
                .sees("main", "Bid root", "bandlot verify")
                .looksAt("verification");
        regulator.click("Rounds").sees("main", "Welfare", "Concentration").looksAt("overview");
    }

    private void readResults() throws IOException {
        birch.click("Your statement").sees("table", "pier", "lost", "worth more to other sites");
        assertThat(birch.text("body")).doesNotContain("1,900", "550");

        alder.click("Your statement").sees(".figures", "€550.29").sees("table", "under the reserve");
        alder.looksAt("statement");
        assertThat(alder.download("Statement (CSV)", "statement-round-1.csv")).contains("\"1900.07\"", "\"550.29\"");
        assertThat(alder.download("Grants (JSON)", "grants-round-1.json")).contains("3550000000");
        alder.click("Your leases").sees("table", "quay", "depot").looksAt("leases");
        regulator.click("Leases").sees("table", "depot");
        alder.clickIn("depot", "Give back").click("Give lease back");
        regulator.seesNo("tbody tr + tr").sees("table", "quay");
    }

    private void scheduleAndEnforce() {
        regulator.click("Schedule").set("Not before", "2100-01-01T00:00").click("Save schedule");
        regulator
                .sees(".list", "1 Jan 2100, 09:00 CET")
                .looksAt("schedule")
                .click("Pause")
                .sees(".badge", "paused");
        regulator.click("Settings").type("Widest range (m)", "180").click("Save limits");
        regulator
                .sees("table", "crane", "depot")
                .looksAt("settings")
                .click("crane")
                .click("Remove");
        regulator
                .click("Remove site")
                .seesBeside("Reason", "needed")
                .type("Reason", "Too wide.")
                .click("Remove site");
        alder.sees(".notices", "Removed: crane", "Too wide.");

        regulator
                .click("Accounts")
                .clickIn("Birch", "Suspend")
                .type("Reason", "Unpaid fees.")
                .click("Suspend broker");
        birch.sees("main", "suspended", "Unpaid fees.");
        regulator.sees("table", "suspended").looksAt("accounts").click("Audit log");
        regulator
                .sees("tbody tr:first-child", "Account suspended", "Birch Wireless")
                .looksAt("audit-log");
    }

    private void addADoubtfulZoneAndArchive() {
        regulator
                .click("Markets")
                .click("Harbour")
                .click("Zones")
                .click("Add zones")
                .set("Take them from", "file");
        regulator.drop("""
                {"type": "Point", "coordinates": [8, 47], "until": "2090", "properties": {"channels": 1, "form": "2080"}}""");
        regulator.sees(".reading", "'until'", "meant 'from'").click("Add zones").sees("table", "zone 1");
        regulator.click("Settings").click("Archive").click("Archive market");
        alder.sees(".title", "archived");
        regulator.click("Restore").seesNo(".badge.archived");
    }

    private HttpServer serveTiles() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            tilesAsked.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(200, 0);
            ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        return server;
    }
}
