package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** An auction of lots by count, with a cap, reserves and a group, for which nobody types JSON. */
class CountyAuctionTest extends BrowserTest {

    /** As many lots as the United States has counties. That in the middle of the map is {@code c1616}. */
    private static final int COLUMNS = 61;

    private static final int ROWS = 53;
    private static final String TWO_CHANNELS = "Value of 2 channels for fir-c1616";

    private final Client regulator = TestService.shared().regulator();
    private final Client fir = broker("Fir Wireless");
    private final Client elm = broker("Elm Radio");
    private final Client oak = broker("Oak Mobile");

    /** Every round that prices brokers lists all groups, and the service is shared. */
    @AfterEach
    void dissolveTheGroup() {
        regulator.patch("/accounts/" + oak.id(), "{'group': null}").expect(200);
    }

    @Test
    void aRegulatorSellsCountiesAndBrokersPickThem() throws IOException {
        User office = enter(regulator, "/");
        TestMarket market = new TestMarket(regulator, fir, elm, createMarket(office));
        importLots(office, market);
        setTerms(office, market);
        String first = openRound(market, 2090, 2092);
        office.goTo(market.path() + first + "/rules")
                .sees(".facts", "Interchangeable", "3 channels for a broker", "$1.00 a transmitter", "Times 2")
                .sees(".halves", "Groups")
                .looksAt("lots-round-rules");

        User bidder = pickLotsAndBid(market, first);
        importSitesAndBids(market, first);
        oak.post(market.path() + "/sites", "[{'id': 'oak', 'lot': 'c1616'}]").expect(201);
        oak.put(first + "/bids/oak", "{'language': 'by-count', 'values': [0, 0, 1008000]}")
                .expect(200);
        market.clear(first);

        // Each winner pays its reserve of $44, and the $58 by which Oak's bid over its reserve beats the other's.
        office.click("Report")
                .sees(".card.warning", "Fir Wireless", "Elm Radio", "pay $204.00 together", "at least $10,102.00")
                .sees("table", "Conifer Holdings")
                .seesNo(".notes")
                .looksAt("lots-report");
        bidder.click("Your statement").sees("table", "$22.00", "$102.00", "under the reserve");

        String second = openRound(market, 2092, 2093);
        fir.put(second + "/bids/fir-c1616", "{'language': 'by-count', 'values': [0, 5000]}")
                .expect(200);
        market.clear(second);
        bidder.goTo(market.path() + second + "/statement")
                .sees("table", "kept", "$11.00")
                .looksAt("lots-statement");
        bidder.click("Your leases").sees("table", "kept");
    }

    private static String createMarket(User office) {
        office.click("New market").type("Name", "Counties").set("Brokers bid for", "lots");
        office.set("Band", "own").type("Channel numbers", "1-4").type("Cap on a broker’s channels", "3");
        office.type("Reserve per channel (USD)", "5").click("Reserves by transmitter, area and length of lease");
        office.type("Added per transmitter", "1").type("Added per km²", "0.25").type("Reserves are for", "1 year");
        office.looksAt("lots-new-market").click("Create market").sees(".empty", "no lots yet");
        return ((String) office.run("return location.hash")).replaceAll("^#|/lots$", "");
    }

    private void importLots(User office, TestMarket market) throws IOException {
        // An option that an error or a note advises becomes a field, and is named by its label.
        office.click("Import lots").upload("ring.csv", "id,WKT,Lat2\nring,\"LINESTRING (0 0, 1 0, 1 1, 0 0)\",5\n");
        office.seesBeside("Closed lines", "“Closed lines: Fill them”").set("Closed lines", "fill");
        office.sees(".reading", "1 lot: 1 new", "To have it read, use “Geometry column” or “Map grid”.");
        office.stillHas("Closed lines", "fill").looksAt("lots-advice").upload("counties.geojson", counties());
        office.sees(".reading", "3,233 lots: 3,233 new").looksAt("lots-import").click("Save 3,233 lots");
        office.sees(".pager", "of 3,233 lots")
                .type("Search lots", "c1616")
                .sees(".pager", "1 lot")
                .click("Change")
                .stillHas("Its own reserve per channel (USD)", "10.00")
                .type("Name", "Midland");
        regulator.patch(market.path() + "/lots/c1616", "{'name': 'Middle'}").expect(200);
        office.click("Save lot").seesBeside("Name", "Middle").click("Keep mine").click("Save lot");
        office.sees("table", "Midland").looksAt("lots");
    }

    private void setTerms(User office, TestMarket market) {
        office.click("Settings").stillHas("Reserves are for", "1 year").stillHas("Added per km²", "0.25");
        office.set("Mechanism", "vcg").click("Save terms").seesBeside("Mechanism", "Only Auto");
        office.set("Mechanism", "auto").type("Added per km²", "").click("Save terms");
        office.sees(".notices", "Saved").looksAt("lots-settings");
        JsonNode stored = regulator.get(market.path()).json();
        assertThat(stored.has("reservePerSquareKm")).isFalse();
        assertThat(stored.get("languages")).hasToString("[\"by-count\"]");

        office.click("Schedule").set("Not before", "2100-01-01T00:00").type("Time to retune", "2 days");
        office.click("Save schedule").sees(".list", "Lease 3 Jan 2100");
        regulator.delete(market.path() + "/schedule").expect(204);

        // A round lists only groups of several.
        regulator
                .patch("/accounts/" + broker("Yew Mobile").id(), "{'group': 'Conifer Holdings'}")
                .expect(200);
        office.click("Accounts").type("Search accounts", "Oak Mobile").clickIn("Oak Mobile", "Details");
        office.type("Group", "Conifer Holdings").click("Save details").sees("table", "group Conifer Holdings");
    }

    private User pickLotsAndBid(TestMarket market, String round) {
        User bidder = enter(fir, market.path() + round + "/bids").click("Pick lots");
        bidder.pointsAt(0, 0, "Midland", "Reserve $22.00").clickMap(0, 0).click("Select County 0");
        bidder.sees(".submit-bar", "2 lots picked").looksAt("lots-picked");
        bidder.click("Go on to bid").click("Enter lots").sees(".figures", "$12.00 to $22.00");

        bidder.type("Value of 1 channel for fir-c0", "11").sees("table", "Under the reserve of $12.00");
        bidder.click("Add a value for fir-c1616").type(TWO_CHANNELS, "10000").seesNo("td.language");
        return bidder.click("Submit bids").sees(".notices", "2 bids submitted").looksAt("lots-bids");
    }

    private void importSitesAndBids(TestMarket market, String round) throws IOException {
        User rival = enter(elm, market.path() + "/sites/import").upload("sites.csv", "id,lot\nelm,c1616\n");
        rival.sees(".caption", "1 lot").seesNo("[name=rangeMeters]").click("Save 1 site");
        rival.sees(".notices", "1 site saved").goTo(market.path() + round + "/bids");
        rival.click("From a file").upload("bids.csv", "site,count,value\nelm,2,10000\n");
        rival.click("Put them in the table").click("Submit bids").sees(".notices", "1 bid submitted");
    }

    private static String openRound(TestMarket market, int fromYear, int untilYear) {
        return market.openRound(
                "'leaseStartsAt': '" + fromYear + "-01-01T00:00:00Z'",
                "'leaseEndsAt': '" + untilYear + "-01-01T00:00:00Z'");
    }

    private Client broker(String name) {
        Client broker = regulator.newAccount("/brokers");
        regulator.patch("/accounts/" + broker.id(), "{'name': '" + name + "'}").expect(200);
        return broker;
    }

    private static String counties() {
        return IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(CountyAuctionTest::county)
                .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"))
                .replace('\'', '"');
    }

    private static String county(int index) {
        double west = (index % COLUMNS - COLUMNS / 2.0) / 4;
        double south = (Math.floorDiv(index, COLUMNS) - ROWS / 2.0) / 4;
        return """
                {'type': 'Feature', 'properties': {'id': 'c%1$s', 'name': 'County %1$s', 'reserve': %2$s}, 'geometry':
                 {'type': 'Polygon', 'coordinates': [[[%3$s, %4$s], [%5$s, %4$s], [%5$s, %6$s], [%3$s, %6$s], [%3$s, %4$s]]]}}""".formatted(index, index == 1616 ? "10" : "null", west, south, west + 0.25, south + 0.25);
    }
}
