package dev.bandlot.app.console;

import static dev.bandlot.trading.lease.Licensing.licence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Licences come in from a file, their sites are varied, and the market gains channels. */
class LicencesTest extends BrowserTest {
    /** The least opacity in a patch beside the map's middle, which is 0 unless an area is shaded there. */
    private static final String ALPHA_IN_THE_MIDDLE = """
            const map = document.querySelector('canvas');
            const { data } = map.getContext('2d').getImageData(map.width / 2, map.height / 2 + 30, 10, 10);
            return Math.min(...data.filter((_, at) => at % 4 === 3));""";

    private final TestMarket market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);

    @Test
    void theRegulatorAddsChannelsAndImportsLicencesOnThem() throws IOException {
        market.register(market.alice(), site("quay", 10));
        market.register(market.bob(), site("pier", 10.001), site("yard", 11));
        User user = enter(market.regulator(), market.path() + "/settings");

        user.type("New channels", "3-5").click("Add").seesBeside("New channels", "has channel 3 already");
        user.type("New channels", "4")
                .type("Their lowest frequency (MHz)", "3610")
                .type("Their width (MHz)", "0")
                .click("Add")
                .seesBeside("Their width (MHz)", "wider than 0");
        User broker =
                enter(market.alice(), market.path() + "/sites").click("quay").sees(".details", "Can win\n1-3");
        user.type("New channels", "4-5")
                .type("Their lowest frequency (MHz)", "3610")
                .type("Their width (MHz)", "10")
                .click("Add");
        user.sees("dialog", "Add channels 4-5?", "3610 to 3630 MHz")
                .click("Add channels")
                .sees("main", "It has 1-5")
                .looksAt("add-channels");
        broker.sees(".details", "Can win\n1-5");

        user.click("Leases").click("Import licences").upload("licences.csv", """
                Site;Channels;Valid from;Expires
                quay;1 4;01/02/2020;01/02/2098
                pier;4-5;01/02/2020;01/02/2098
                yard;1;01/02/2010;01/02/2015
                """);
        user.seesBeside("Dates such as 01/02/2027", "day or its month first")
                .set("Dates such as 01/02/2027", "day-first");
        user.seesBeside("Leave out licences that have ended", "Row 4").click("Leave out licences that have ended");
        user.sees(".reading", "2 new licences", "1 left out", "1 conflict")
                .sees("table", "quay (1, 4)", "pier (4-5)")
                .looksAt("import-licences");
        assertThat(market.regulator().list(market.path() + "/leases")).isEmpty();

        user.click("Import 2 licences")
                .click("Import licences")
                .sees("main", "Conflicts among leases", "Interference")
                .sees("main", "Imported")
                .looksAt("lease-conflicts");
        assertThat(user.download("Grants (JSON)", "grants.json")).contains("quay", "pier", "3610000000");
        assertThat(market.regulator().list(market.path() + "/leases", "leaseStartsAt"))
                .containsOnly("2020-01-31T23:00:00Z")
                .hasSize(2);

        String lease = "/leases/"
                + market.regulator().list(market.path() + "/leases", "id").get(0);
        market.regulator()
                .post(lease + "/withdraw", "{'channels': [1, 4], 'reason': 'Mistaken'}")
                .expect(200);
        String revoked = "Licences that were withdrawn or given up";
        user.click("Import licences")
                .upload("again.csv", "Site;Channels;Start;End\nquay;1;2020;2098\n")
                .seesBeside(revoked, "“quay” for some of these channels was withdrawn")
                .looksAt("import-revoked")
                .set(revoked, "reinstate")
                .sees(".reading", "1 new licence", "reinstated");
    }

    @Test
    void aLeaseMovesToAnotherLotAndZonesAreDrawnOverTheLots() {
        TestMarket lots = TestMarket.create(
                "'channels': [1, 2], 'mechanism': {'type': 'auto'}, 'interference': {'model': 'lots', 'lots': [%s, %s, %s]}"
                        .formatted(lot("West", 9), lot("Middle", 10), lot("East", 11)));
        lots.register(lots.alice(), Site.named("w").withLot("west"));
        lots.register(lots.bob(), Site.named("e").withLot("east"));
        String lease = new Licensing(lots).add(licence("w", 1), licence("e", 1));
        User office = enter(lots.regulator(), lots.path() + "/zones")
                .pointsAt(0, 0, "Middle County")
                .looksAt("zones-over-lots");
        assertThat(office.text(".caption")).contains("2 sites");
        office.click("Add zones")
                .sees(".caption", "Click each corner")
                .eventually(() -> assertThat(office.run(ALPHA_IN_THE_MIDDLE)).isNotEqualTo(0L));
        office.click("Settings")
                .sees("main", "Region that sites must keep within")
                .eventually(() -> assertThat(office.run(ALPHA_IN_THE_MIDDLE)).isNotEqualTo(0L));

        User holder = enter(lots.alice(), lease)
                .click("Move to another lot")
                .sees("form", "It holds a lease")
                .stillHas("Lot", "west");
        holder.set("Lot", "east").click("Save site").sees(".alert", "lease");
        assertThat(holder.text(".alert")).containsPattern("['“]e['”]");
        holder.clickMap(0, 0)
                .stillHas("Lot", "middle")
                .seesNo(".alert")
                .looksAt("site-on-a-lot")
                .click("Save site");
        String move = "West County (west), reserve 9 a channel → Middle County (middle), reserve 10 a channel";
        holder.sees("dialog", "another lot").click("Ask for approval").sees(".details", move);
        office.click("Sites")
                .pointsAt(0, 0, "Awaits approval")
                .click("w")
                .click("Approve")
                .sees("dialog", move, "holds a lease on channel 1")
                .looksAt("approve-variation");
        office.click("Approve").seesNo("dialog");
        holder.click("← All sites").sees("table", "middle");
        holder.goTo(lease).sees("main", "Changed: lot. It moved from West County (west) to Middle County (middle).");
        assertThat(lots.alice()
                        .get(lease + "/certificate")
                        .json()
                        .at("/certificate/site/lot")
                        .asString())
                .isEqualTo("middle");
    }

    @Test
    void aHolderVariesItsSiteInTheEditor() {
        market.register(market.alice(), site("quay", 10));
        market.register(market.bob(), site("pier", 10.01));
        String lease = new Licensing(market).add(licence("quay", 1), licence("pier", 1));
        User user = enter(market.alice(), lease).click("Vary the site").sees("form", "It holds a lease");

        user.type("Longitude", "10.009")
                .click("Save site")
                .sees(".alert", "'quay' would interfere with the lease of 'pier'.")
                .looksAt("variation-refused");
        user.type("Longitude", "10.002")
                .click("Save site")
                .sees("dialog", "at once")
                .click("Vary")
                .sees("body", "The variation is granted");
        assertThat(market.alice()
                        .get(market.path() + "/sites/quay")
                        .json()
                        .at("/position/lon")
                        .asDouble())
                .isEqualTo(10.002);

        user.click("Change")
                .sees("form", "It holds a lease")
                .type("Range (m)", "200")
                .click("Save site");
        user.sees("dialog", "more ground and a longer reach")
                .looksAt("variation")
                .click("Ask for approval")
                .sees("main", "change awaits approval");
    }

    private static String lot(String name, int west) {
        return """
                {'id': '%1$s', 'name': '%2$s County', 'reservePerChannel': %3$s, 'area': {'type': 'Polygon',
                 'coordinates': [[[%3$s, 53], [%4$s, 53], [%4$s, 54], [%3$s, 54], [%3$s, 53]]]}}""".formatted(name.toLowerCase(Locale.ROOT), name, west, west + 1);
    }
}
