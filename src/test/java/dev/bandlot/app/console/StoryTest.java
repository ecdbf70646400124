package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.StandInIssuer;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Keys;

/** A service of its own, which has a base map and a single sign-on, and starts empty. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StoryTest extends BrowserTest {

    private static final List<String> TILES_ASKED = new CopyOnWriteArrayList<>();

    private static HttpServer tiles;
    private static StandInIssuer issuer;
    private static TestService service;

    private User regulator;
    private User alder;
    private User birch;

    @BeforeAll
    static void start() throws IOException {
        tiles = serveTiles();
        issuer = new StandInIssuer();
        service = new TestService(
                TestDatabase.create(),
                "bandlot.oidc.issuer=" + issuer.url(),
                "bandlot.console.tile-url=" + tileOrigin() + "/{z}/{x}/{y}.png",
                "bandlot.console.tile-attribution=© <b>Test tiles</b>");
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.close();
        tiles.stop(0);
    }

    /** To a published round and beyond, wholly in the browser. No page is reloaded to see news. */
    @Test
    @Order(1)
    void aRegulatorAndTwoBrokersRunAMarket() throws IOException {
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
    }

    @Test
    void anAccessTokenSignsInAndANewOneGoesOnWhereItEnded() {
        TestMarket market = TestMarket.create(service.regulator(), TestMarket.RULES);
        String id = market.regulator()
                .post("/brokers", "{'name': 'Cedar', 'oidcSubject': 'cedar'}")
                .expect(201)
                .text("id");
        Client cedar = market.alice().withKey(issuer.token("cedar"));
        market.register(cedar, site("tower", 9));
        String round = market.openRound();

        User user = browser.open(service.address() + "/#/key");
        user.set("API key", issuer.token("stranger")).click("Sign in").seesBeside("API key", "");
        user.set("API key", cedar.key()).click("Sign in").sees("header", "Live", "Cedar");
        user.sees(".facts", "cedar", "An access token").looksAt("single-sign-on");
        assertThat(user.text("main")).doesNotContain("Rotate key");

        user.goTo(market.path() + round + "/bids").type("Value of 1 channel for tower", "70");
        issuer.rotateKeys();
        String renewed = issuer.token("cedar");
        user.eventually(() -> cedar.withKey(renewed).get("/me").expect(200));
        market.openRound();
        user.sees("main", "expired or revoked").set("API key", renewed).click("Sign in");
        user.stillHas("Value of 1 channel for tower", "70")
                .click("Submit bids")
                .sees("table", "submitted")
                .seesNo(".submit-bar");
        assertThat(cedar.withKey(renewed).list(round + "/bids", "site")).containsExactly("tower");

        market.regulator().delete("/accounts/" + id + "/keys").expect(204);
        user.sees("main", "expired or revoked");
    }

    @Test
    void theBaseMapHasTheTilesUnderTheSitesAndAPlaneHasNone() {
        TestMarket market = TestMarket.create(service.regulator(), TestMarket.RULES);
        market.register(market.alice(), Site.transmitter("opera", new Position.Geographic(-33.858, 151.2153), 50));

        User user = enter(market.alice(), market.path() + "/sites").sees(".map", "© <b>Test tiles</b>");

        // By the slippy map's formula, the site lies in this tile at zoom 16.
        user.eventually(() -> assertThat(user.run("""
                const map = document.querySelector('.map').getBoundingClientRect();
                const [x, y] = [map.x + map.width / 2, map.y + map.height / 2];
                return [...document.querySelectorAll('.leaflet-tile-loaded')].filter((tile) => {
                  const box = tile.getBoundingClientRect();
                  return tile.naturalWidth > 0 && box.left < x && x < box.right && box.top < y && y < box.bottom;
                }).map((tile) => tile.src);""")).isEqualTo(List.of(tileOrigin() + "/16/60295/39325.png")));
        assertThat(TILES_ASKED).allMatch(path -> path.matches("/\\d+/\\d+/\\d+\\.png"));
        assertThat(service.regulator().get(service.address() + "/").header("Content-Security-Policy"))
                .contains("img-src 'self' " + tileOrigin() + ";")
                .containsOnlyOnce("http");

        TestMarket plane =
                TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
        user.goTo(plane.path() + "/sites").sees(".map", "3 sites").seesNo(".leaflet-tile, .attribution");
    }

    private static String tileOrigin() {
        return "http://127.0.0.1:" + tiles.getAddress().getPort();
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
        regulator.click("I have saved it").sees("table", name);
        return key;
    }

    private void rotateKey() {
        alder.click("Your key").click("Rotate key").click("Make a new key").sees(".secret", "bandlot_");
        alder.looksAt("new-key").click("I have saved it").seesNo("dialog, .list li + li");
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
        alder.seesBeside("Range column", "No column was found for the range").looksAt("import-refused");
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
        birch.seesBeside("Range (m)", "is 20,000 m, and the market allows 10,000 m")
                .type("Range (m)", "120")
                .looksAt("place-site")
                .click("Save site");
        birch.sees(".details", "pier", "awaits approval");

        regulator.sees("table", "pier").click("Select all 4 sites").looksAt("approval");
        regulator.click("Approve 4 sites").click("Approve").seesNo(".badge.pending");

        birch.click("Place a site").type("Id", "yard").set("It is", "area").sees(".coordinates", "53.54");
        birch.clickMap(-60, -60).clickMap(60, -60).clickMap(60, 60).clickMap(-60, 60);
        birch.looksAt("draw-area").click("Save site").sees(".details", "Area", "4 corners");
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
                .sees(".notices", "The start of the leases, 1 Jul 2099")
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
        // The €5 of the crane is under the reserve, and is not counted.
        alder.sees(".figures", "left", "€1,980.47").looksAt("bids");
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

    private static HttpServer serveTiles() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            TILES_ASKED.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(200, 0);
            ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        return server;
    }
}
