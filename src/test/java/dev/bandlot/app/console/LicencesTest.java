package dev.bandlot.app.console;

import static dev.bandlot.trading.lease.Licensing.licence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Licences come in from a file, their sites are varied, and the market gains channels. */
class LicencesTest extends BrowserTest {
    private final TestMarket market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);

    @Test
    void theRegulatorAddsChannelsAndImportsLicencesOnThem() throws IOException {
        market.register(market.alice(), site("quay", 10));
        market.register(market.bob(), site("pier", 10.001), site("yard", 11));
        User user = enter(market.regulator(), market.path() + "/settings");

        user.type("New channels", "3-5").click("Add").seesBeside("New channels", "has channel 3 already");
        user.type("New channels", "4-5")
                .type("Their lowest frequency (MHz)", "3610")
                .type("Their width (MHz)", "10")
                .click("Add");
        user.sees("dialog", "Add channels 4-5?", "3610 to 3630 MHz")
                .click("Add channels")
                .sees("main", "It has 1-5")
                .looksAt("add-channels");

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
        assertThat(market.regulator().list(market.path() + "/leases", "leaseStartsAt"))
                .containsOnly("2020-01-31T23:00:00Z")
                .hasSize(2);
    }

    @Test
    void aHolderVariesItsSiteInTheEditor() {
        market.register(market.alice(), site("quay", 10));
        market.register(market.bob(), site("pier", 10.01));
        String lease = new Licensing(market).add(licence("quay", 1), licence("pier", 1));
        User user = enter(market.alice(), lease).click("Vary the site").sees("form", "It holds a lease");

        user.type("Longitude", "10.009")
                .click("Save site")
                .sees(".alert", "lease of 'pier'")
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
}
