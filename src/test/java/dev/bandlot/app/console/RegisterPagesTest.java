package dev.bandlot.app.console;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.Verification;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegisterPagesTest extends BrowserTest {

    private static final String HOLDER = "Alder <b>Mobile</b> Limited";

    @Test
    void theRegulatorOpensTheRegisterAndAVisitorReadsIt() throws IOException {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", 'currency': 'EUR', " + TestMarket.FREQUENCIES);
        String name = "Harbour " + market.path().substring(9, 13);
        market.regulator().patch(market.path(), "{'name': '" + name + "'}").expect(200);
        market.regulator()
                .patch("/accounts/" + market.alice().id(), "{'legalName': '" + HOLDER + "'}")
                .expect(200);
        market.register(market.alice(), site("quay", 10));
        market.register(market.bob(), site("rival", 10.001), site("pier", 10.004));
        String first =
                market.openRound("'leaseStartsAt': '2020-01-01T00:00:00Z', 'leaseEndsAt': '2099-01-01T00:00:00Z'");
        market.alice().put(first + "/bids/quay", bid("quay", 90_000, 1, 2)).expect(200);
        market.bob().put(first + "/bids/rival", bid("rival", 45_000, 1)).expect(200);
        market.clear(first);
        String second = market.openLeasingRound();
        market.bob().put(second + "/bids/pier", bid("pier", 500, 3)).expect(200);
        market.clear(second);

        User regulator = enter(market.regulator(), market.path() + "/settings");
        regulator
                .set("The public sees", "prices")
                .sees(".caution", "losing bids")
                .click("Save terms")
                .sees("dialog", "losing bids")
                .click("Save terms");
        regulator
                .click("Show the public register")
                .sees("tbody", HOLDER)
                .click("Console")
                .sees("header", "Live");
        regulator
                .goTo("/markets/new")
                .type("Name", "Open from the start")
                .set("The public sees", "leases")
                .click("Create market")
                .sees(".facts a", "Leases");

        User visitor = browser.open(market.regulator().address() + "/")
                .click("public register")
                .sees("main", name)
                .looksAt("public-markets")
                .click(name);
        visitor.sees("tbody", HOLDER, "3550-3570 MHz", "€450.00", "starts later")
                .sees("main", "Prices over time", "€225.00");
        visitor.eventually(() -> assertThat(visitor.colouredPixels()).isPositive());
        visitor.clickMap(0, 0).sees(".states", "free", "Channels 1-3");
        visitor.type("Latitude", "-96").type("Longitude", "10").click("Look up").seesBeside("Latitude", "between");
        visitor.type("Latitude", "-16")
                .click("Look up")
                .sees(".states", "leased Channels 1-2", "free Channel 3")
                .looksAt("public-register");
        assertThat(visitor.download("Download CSV", "leases.csv")).contains(HOLDER, ",45000,");
        assertThat(visitor.download("Download GeoJSON", "leases.geojson")).contains("[10.0,-16.0]");

        market.alice().delete(first + "/leases/quay").expect(204);
        askAgain(visitor)
                .sees(".states", "free Channels 1-3")
                .eventually(
                        () -> assertThat(visitor.text("tbody")).contains("pier").doesNotContain(HOLDER));
        market.regulator().patch(market.path(), "{'publicRegister': 'none'}").expect(200);
        askAgain(visitor).sees("main", "No market of this address").seesNo("table");
    }

    @Test
    void aCertificateIsShownDownloadedAndPrintedOnOnePage() throws IOException {
        TestMarket market =
                TestMarket.create(TestMarket.RULES.replace("disk", "contours") + ", " + TestMarket.FREQUENCIES);
        market.regulator()
                .patch(
                        "/accounts/" + market.alice().id(),
                        "{'legalName': '" + HOLDER
                                + "', 'registrationNumber': 'HRB 4711', 'address': '1 Quay Street, Leith'}")
                .expect(200);
        market.register(
                market.alice(),
                Site.of(
                        "hill",
                        Stream.of(0.0, 120.0, 240.0)
                                .map(azimuth -> new Transmitter(
                                        null,
                                        new Position.Geographic(55.95123, -3.18751),
                                        List.of(900.0, 400.0, 650.5),
                                        List.of(2100.0),
                                        25.0,
                                        47.0,
                                        null,
                                        azimuth,
                                        65.0))
                                .toList()));
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/hill", bid("hill", 90_000, 1, 2)).expect(200);
        market.clear(round);
        String id = market.bob().list(market.path() + "/leases", "id").get(0);

        User holder = enter(market.alice(), "/leases/" + id).click("Certificate");
        holder.sees(
                        ".certificate",
                        HOLDER,
                        "HRB 4711",
                        "3550–3570 MHz",
                        "55.95123° N, 3.18751° W",
                        "47 dBm",
                        "revision 1")
                .looksAt("certificate");
        Verification.of(holder.download("Download signed file", "certificate-" + id + ".json"))
                .expect(0, "VERIFIED");

        byte[] pdf = Base64.getDecoder().decode((String) holder.driver()
                .executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
                .get("data"));
        if (Boolean.getBoolean("bandlot.test.screenshots")) {
            Files.write(Path.of("target", "screenshots", "certificate.pdf"), pdf);
        }
        assertThat(Pattern.compile("/Type /Page\\b")
                        .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                        .results()
                        .count())
                .as("pages")
                .isOne();
        holder.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(holder.text("header, footer, button")).isEmpty();

        market.alice().delete(round + "/leases/hill").expect(204);
        holder.sees(".certificate .ended", "has ended (returned");
    }

    @Test
    void aLotIsLookedUpByItsIdOrOnTheMapAndHasACertificate() {
        TestMarket market = TestMarket.create("""
   'channels': [1, 2], 'publicRegister': 'leases', 'interference': {'model': 'lots', 'lots': [{'id': 'bare'},
     {'id': 'west', 'name': 'West County', 'area': {'type': 'Polygon', 'coordinates': [[[9, 53], [10, 53], [10, 54], [9, 54], [9, 53]]]}}]}""");
        market.register(market.alice(), Site.named("w").withLot("west"));
        market.regulator()
                .post(
                        market.path() + "/leases",
                        "[{'site': 'w', 'channels': [2], 'startsAt': '2020-01-01T00:00:00Z', 'endsAt': '2099-01-01T00:00:00Z'}]")
                .expect(201);

        User rival = enter(
                market.bob(),
                "/leases/" + market.bob().list(market.path() + "/leases", "id").get(0) + "/certificate");
        rival.sees(".certificate", "West County (west)", "54° N, 9° E", "not sold in a round")
                .looksAt("certificate-of-a-lot");
        rival.goTo(market.path())
                .sees(".facts", "The public sees")
                .goTo("/public/" + TestMarket.idOf(market.path()))
                .sees("tbody", "Lot west");
        assertThat(rival.text("main")).doesNotContainIgnoringCase("price");
        rival.clickMap(0, 0)
                .sees(".availability", "On lot West County", "leased Channel 2")
                .looksAt("public-lots");
        rival.type("Or a lot’s id", "bare")
                .click("Look up")
                .sees(".states", "free Channels 1-2")
                .stillHas("Latitude", "");
        rival.type("Or a lot’s id", "east").click("Look up").sees(".availability", "no lot of this market");
    }

    /** As when the visitor comes back to the tab. */
    private static User askAgain(User visitor) {
        visitor.run("document.dispatchEvent(new Event('visibilitychange'))");
        return visitor;
    }
}
