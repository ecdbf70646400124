package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.study.generator.Hills;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Networks, contours, terrain and protection in the browser. */
class RealRadioTest extends BrowserTest {

    private static final String TOWN = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
              {"type": "Polygon", "coordinates": [[[-3.9, 55.1], [-3.1, 55.1], [-3.1, 55.6], [-3.9, 55.6], [-3.9, 55.1]]]}}]}""";

    private static final String MASTS = """
            Site ID,Latitude,Longitude,Antenna height,EIRP,Azimuth,Beamwidth
            mill,55.335,-3.50,30,47,0/120/240,65
            kirk,55.300,-3.43,,47,,
            """;

    /** How many pixels have the colour of an interference contour. */
    private static final String INTERFERENCE_PIXELS = """
            const map = document.querySelector('canvas');
            const { data } = map.getContext('2d').getImageData(0, 0, map.width, map.height);
            return data.filter((red, at) => at % 4 === 0 && data[at + 3] > 100 && red > 130 && data[at + 1] < 70 && data[at + 2] > 150).length;""";

    private TestMarket market;
    private User regulator;
    private User broker;

    @Test
    void aMarketGoesFromTerrainAndTransmittersToAProtectionReport() throws IOException {
        createMarket();
        addTerrain();
        placeSectors();
        importRivals();
        beRefusedInTheBackground();
        changeSettings();
        readResults(publish());
        removeTerrain();
    }

    @Test
    void withoutPropagationABrokerTypesRadiiAndACrowdHasContoursOnlyCloseUp() {
        market = TestMarket.create(
                "'channels': [1, 2], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'}");
        market.register(
                market.bob(),
                IntStream.range(0, 700)
                        .mapToObj(i -> Site.of(
                                "cell-" + i,
                                List.of(Transmitter.of(
                                        new Position.Geographic(50 + i / 28 * 0.05, 8 + i % 28 * 0.08),
                                        List.of(2000.0),
                                        List.of(900.0, 300.0, 300.0)))))
                        .toArray(Site[]::new));

        broker = enter(market.alice(), market.path() + "/sites").sees(".map", "Zoom in to see contours");
        broker.click("Zoom in").eventually(() -> {
            broker.click("Zoom in");
            assertThat(broker.text(".map")).contains("Service");
        });
        seesInterference(broker);

        broker.click("Place a site")
                .type("Id", "kite")
                .type("Latitude", "50.52")
                .type("Longitude", "9.01");
        broker.type("Service radius (m)", "900 400")
                .type("Interference radius (m)", "500")
                .click("Save site");
        broker.seesBeside("Service radius (m)", "three or more").type("Service radius (m)", "900 400 200 400");
        broker.click("Save site").sees(".details", "kite", "900 m, 400 m, 200 m, 400 m");
    }

    @Test
    void aDiskSiteJoinsANetworkOnceTheRegulatorHasSeenTheChange() {
        market = TestMarket.create(TestMarket.RULES + ", 'requiresApproval': true");
        market.register(market.alice(), site("tower", 9));
        regulator = enter(market.regulator(), market.path() + "/sites")
                .click("tower")
                .click("Approve");
        regulator.sees("dialog", "This comes into force").click("Approve").seesNo("dialog");

        broker = enter(market.alice(), market.path() + "/sites").click("tower").click("Change");
        broker.type("Network", "north").click("Save site").sees(".details", "none → north");

        regulator.sees(".details", "none → north").click("Approve").sees("dialog", "Network", "none → north");
        regulator.click("Approve").seesNo("dialog").click("← All sites").sees("table", "Network", "north");
    }

    private void createMarket() throws IOException {
        Client office = TestService.shared().regulator();
        regulator = enter(office, "/markets/new").type("Name", "Tweed hills");
        regulator.click("Work out contours from power, antenna and terrain").set("The ground is built up", "file");
        regulator.upload("town.kml", "<kml/>").seesBeside("The ground is built up", "is not GeoJSON");
        regulator.upload("town.geojson", TOWN).sees(".drop", "1 polygon");
        regulator.click("Thresholds, receiver and range").type("Contours end at (m)", "50");
        regulator.click("Create market").seesBeside("Contours end at (m)", "100");
        regulator
                .type("Contours end at (m)", "6000")
                .looksAt("radio-new-market")
                .click("Create market");
        regulator.sees(".facts", "3625 MHz", "built up in places", "up to 6 km");

        String path = regulator.driver().getCurrentUrl().replaceAll(".*#", "");
        market = new TestMarket(office, office.newAccount("/brokers"), office.newAccount("/brokers"), path);
    }

    private void addTerrain() throws IOException {
        byte[] tile = new Hills(7, 400).hgt(55, -4);
        ByteBuffer.wrap(tile).putShort(0, Short.MIN_VALUE);

        regulator.click("Terrain").sees("main", "the ground counts as smooth");
        regulator
                .upload("N55W004.hgt", tile)
                .click("Corrections")
                .set("Unit of height", "ft")
                .click("Cancel");
        regulator
                .upload("N55W004.hgt", tile)
                .click("Corrections")
                .stillHas("Unit of height", "")
                .sees(".reading", "N55W004.hgt", "1 void", "No site is in force yet");
        assertThat(market.regulator().list(market.path() + "/terrain")).isEmpty();
        regulator.click("Save terrain").sees("table", "N55W004.hgt").looksAt("radio-terrain");
    }

    private void placeSectors() {
        broker = enter(market.alice(), market.path() + "/sites/edit")
                .type("Id", "law")
                .type("Network", "main");
        broker.type("Latitude", "55.3")
                .type("Longitude", "-3.5")
                .type("Height (m)", "25")
                .type("EIRP (dBm)", "50");
        broker.sees(".reading", "The EIRP of this transmitter is 50 dBm").type("EIRP (dBm)", "47");
        broker.type("Azimuth (°)", "20").type("Beamwidth (°)", "65").sees(".reading", "Serves up to");
        broker.click("Add a transmitter").type("Azimuth (°)", "140").click("Add a transmitter");
        broker.type("Azimuth (°)", "260").set("Which transmitter", "1").click("Remove this one");
        broker.stillHas("Azimuth (°)", "260").sees(".reading", "Serves up to");
        seesInterference(broker).looksAt("radio-editor");
        assertThat(market.alice().list(market.path() + "/sites")).isEmpty();

        broker.click("Save site").sees(".details", "contours ready", "main", "Transmitter 2", "260°");
        seesInterference(broker).looksAt("radio-site");
        JsonNode saved = market.alice().get(market.path() + "/sites/law").json();
        assertThat(saved.findValues("azimuthDegrees"))
                .extracting(JsonNode::asInt)
                .containsExactly(20, 260);
    }

    private void importRivals() throws IOException {
        User rival = enter(market.bob(), market.path() + "/sites/import").upload("masts.csv", MASTS);
        rival.type("Missing height (m)", "18").type("Missing network", "rural").sees("table", "18 m", "rural");
        rival.looksAt("radio-import").click("Save 2 sites").sees(".notices", "Contours are ready");
        rival.sees("table", "mill", "kirk", "rural").seesNo("table .badge");
    }

    /** Outside the town and off the terrain, a mast reaches farther than the market allows. */
    private void beRefusedInTheBackground() {
        regulator
                .click("Settings")
                .type("Widest range (m)", "5000")
                .click("Save limits")
                .sees(".notices", "limits are saved");
        market.register(market.alice(), mast("moor", 54.99));

        broker.click("← All sites")
                .sees("table", "moor", "refused")
                .click("moor")
                .sees(".details .alert", "5000");
        broker.click("Standing bids").sees("table", "refused", "Change it or retire it");
        broker.click("Sites")
                .click("moor")
                .click("Change")
                .type("EIRP (dBm)", "20")
                .sees(".reading", "terrain");
        broker.click("Save site").sees(".details", "contours ready").sees(".details .caution", "terrain");
    }

    private void changeSettings() {
        String before = market.alice().get(market.path() + "/sites/law").body();

        regulator
                .click("Thresholds, receiver and range")
                .type("Service from (dBm)", "-92")
                .click("See what would change");
        regulator.sees("dialog", "4 of 4 sites", "law", "→").looksAt("radio-dry-run");
        assertThat(market.alice().get(market.path() + "/sites/law").body()).isEqualTo(before);
        regulator
                .click("Save settings")
                .seesNo("dialog")
                .eventually(() -> assertThat(market.events(market.alice(), "contours-updated"))
                        .isNotEmpty());
        assertThat(market.alice()
                        .get(market.path())
                        .json()
                        .at("/propagation/builtUp/type")
                        .asString())
                .isEqualTo("MultiPolygon");

        regulator.set("Mechanism", "tight").click("Save terms").sees(".notices", "This market has networks");
        regulator
                .set("Mechanism", "auto")
                .click("Save terms")
                .seesNo("[aria-busy=true]")
                .looksAt("radio-settings");
        assertThat(regulator.text(".notices")).doesNotContain("This market has networks", "siteLimits");
    }

    /** The site "annex" stands beside "law", and is in no network. */
    private String publish() {
        market.register(market.alice(), mast("annex", 55.301));
        broker.click("← All sites").sees("table", "annex").seesNo("table .badge");
        String round = market.openRound();
        market.alice()
                .post(round + "/bids", List.of(TestMarket.bid("law", 900, 1), TestMarket.bid("annex", 100, 1)))
                .expect(200);
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("kirk", 300, 1), new Bid.ByCount("mill", List.of(50L))))
                .expect(200);
        market.clear(round);
        return round;
    }

    private void readResults(String round) {
        broker.goTo(market.path() + round + "/statement")
                .sees("table", "Your own site “law” stood in its way", "network");

        regulator.goTo(market.path() + round).sees(".map", "Interference");
        seesInterference(regulator).looksAt("radio-round").click("Interference contours");
        regulator.eventually(
                () -> assertThat(regulator.run(INTERFERENCE_PIXELS)).isEqualTo(0L));

        JsonNode report = market.regulator()
                .get(round + "/protection?waitSeconds=30&limit=12")
                .expect(200)
                .json();
        String worst = String.format(
                Locale.ROOT, "%.1f dBm", -report.at("/worst/0/levelDbm").asDouble());
        regulator
                .click("Protection")
                .sees(".figures", "Over −80.0 dBm", "of " + report.get("points") + " points", worst);
        String threshold = report.at("/worst/11/levelDbm").asString();
        JsonNode stricter = market.regulator()
                .get(round + "/protection?thresholdDbm=" + threshold)
                .json();
        regulator.click("Threshold").type("Threshold (dBm)", threshold).click("Show");
        regulator.sees(".figures", stricter.get("pointsOver") + " of ").sees("table .badge.failed", worst);
        regulator.click("#1").looksAt("radio-protection");
    }

    private void removeTerrain() {
        regulator
                .click("Terrain")
                .click("Remove")
                .sees("dialog", "would change")
                .click("Remove grid");
        regulator.sees("main", "the ground counts as smooth");
    }

    private static User seesInterference(User user) {
        return user.eventually(
                () -> assertThat((Long) user.run(INTERFERENCE_PIXELS)).isGreaterThan(10));
    }

    private static Site mast(String id, double latitude) {
        Position place = new Position.Geographic(latitude, -3.5);
        return Site.of(id, List.of(new Transmitter(null, place, null, null, 25.0, 47.0, null, null, null)));
    }
}
