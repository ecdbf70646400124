package dev.bandlot.trading.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SampleFiles;
import dev.bandlot.testing.TestMarket;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UploadTest {
    private static final String SITES = "Name,Latitude,Longitude\nnorth,47.38,8.54\nsouth,47.36,8.54\n";

    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client alice = market.alice();
    private final String sites = market.path() + "/sites";

    @Test
    void aSpreadsheetArrivesAsItWasSaved() {
        byte[] file = "ID;Lng;LAT\r\nZürich;8,54;47,37\r\n".getBytes(Charset.forName("windows-1252"));

        Answer answer =
                alice.sendRaw("POST", sites + "?rangeMeters=150", file, "Content-Type", "text/csv; charset=UTF-8");

        assertThat(answer.expect(201).json().get("count").asInt()).isEqualTo(1);
        JsonNode site = alice.list(sites).get(0);
        assertThat(site.get("id").asString()).isEqualTo("Zürich");
        assertThat(site.at("/position/lat").asDouble()).isEqualTo(47.37);
        assertThat(site.get("rangeMeters").asDouble()).isEqualTo(150);
    }

    @Test
    void aDryRunReportsItsChoicesAndStoresNothing() {
        Answer answer =
                csv(alice, sites + "?rangeMeters=100&dryRun=true", SITES).expect(200);

        assertThat(answer.json().get("notes").toString()).contains("Name");
        assertThat(alice.list(sites)).isEmpty();
    }

    @Test
    void aParameterOfAnotherRouteIsRefused() {
        csv(alice, sites + "?rangeMeters=100&scheduledOnly=true", SITES).expectProblem(422, "scheduledOnly");
        csv(market.regulator(), market.path() + "/zones?channels=1&mode=replace", SITES)
                .expectProblem(422, "mode");
        csv(alice, market.openRound() + "/bids?mode=replace", "site,channels,value\na,1,5")
                .expectProblem(422, "mode");

        assertThat(alice.list(sites)).isEmpty();
        assertThat(alice.list(market.path() + "/zones")).isEmpty();
    }

    @Test
    void oneBadRowRefusesTheFileAndIsNamed() {
        csv(alice, sites + "?rangeMeters=100", SITES + "pole,97,8.5\n").expectProblem(422, "row 4", "Latitude");

        assertThat(alice.list(sites)).isEmpty();
    }

    @Test
    void aTakenIdIsNamedByItsRow() {
        csv(market.bob(), sites, "id,lat,lon,range\nsouth,1,1,10\n").expect(201);

        Answer answer = csv(alice, sites + "?rangeMeters=100", SITES).expectProblem(409, "'south'");

        assertThat(answer.faultyFields()).containsExactly("row 3");
        assertThat(alice.list(sites)).hasSize(1);
    }

    @Test
    void aMisspeltOptionOrAMissingTypeIsRefused() {
        csv(alice, sites + "?rangeMeter=100", SITES).expectProblem(422, "rangeMeter:");
        send(alice, sites + "?rangeMeters=1", SITES, "application/pdf").expectProblem(415, "text/csv");
        send(alice, sites + "?rangeMeters=1", SITES, "text/csv; charset=klingon")
                .expectProblem(415);
        csv(alice, sites + "?format=gml", SITES).expectProblem(422, "cbrs");
        csv(alice, sites + "?format=shapefile", SITES).expectProblem(422, "not a zipped shapefile");
        send(alice, sites + "?format=csv&rangeMeters=1", SITES, "application/x-www-form-urlencoded")
                .expectProblem(415, "application/octet-stream");
        csv(market.regulator(), sites + "?rangeMeters=100", SITES).expectProblem(403);

        assertThat(alice.list(sites)).isEmpty();
    }

    @Test
    void whatWasMeantAsADryRunIsNeverStored() {
        String round = market.addSites().openRound();
        List<Site> added = List.of(TestMarket.site("new", 900));

        alice.post(sites + "?dryRun=true", added).expect(200);
        for (String slip : List.of("dryrun=true", "dry_run=true", "dryRun", "dryRun=")) {
            alice.post(sites + "?" + slip, added).expectProblem(422, "dryRun=true");
        }
        assertThat(alice.put(round + "/bids/a?dryRun=true", TestMarket.bid("a", 5, 1))
                        .expectProblem(422, "no dry run")
                        .header("Warning"))
                .isNullOrEmpty();

        assertThat(alice.list(sites, "id")).doesNotContain("new");
        assertThat(alice.list(round + "/bids")).isEmpty();
    }

    @Test
    void geoJsonAndCbrsRecordsBecomeSites() {
        send(alice, sites, """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "mast", "rangeMeters": 80},
                  "geometry": {"type": "Point", "coordinates": [8.5, 47.3]}}]}""", "application/geo+json").expect(201);
        alice.post(sites + "?format=cbrs", """
                {'fccId': 'F', 'cbsdSerialNumber': '7', 'cbsdCategory': 'A', 'installationParam': {'latitude': 39, 'longitude': -98}}""").expect(201);

        assertThat(alice.list(sites, "id")).containsExactly("mast", "F:7");
    }

    @Test
    void bidsArriveOneOfferARow() {
        String round = market.addSites().openRound();
        String bids = "site,channels,value\nb,1 2,900\nfar,3,40\nb,3,500\n";

        csv(market.bob(), round + "/bids?dryRun=true", bids).expect(200);
        csv(market.bob(), round + "/bids", bids + "far,9,1\n").expectProblem(422, "row 5", "channels");
        csv(market.bob(), round + "/bids", bids + "a,1,1\n").expectProblem(422, "row 5", "unknown site");
        assertThat(market.bob().list(round + "/bids")).isEmpty();

        assertThat(csv(market.bob(), round + "/bids", bids).expect(200).json().get("receipts"))
                .hasSize(2);
        assertThat(market.clear(round).at("/summary/welfare").asLong()).isEqualTo(940);
        csv(market.bob(), round + "/bids", bids).expectProblem(409, "Too late");
    }

    @Test
    void aWorkbookIsKnownByItsContentAndTheAnswerSaysHowItWasRead() {
        byte[] file = SampleFiles.workbook(book -> {
            SampleFiles.sheet(
                    book,
                    "Masts",
                    "Our masts",
                    "Site ID|Lat|Lon|Radius (mi)|Power (W)",
                    "a|47.5|8.25|1|40",
                    "b|47.75|8.5|'0.5|40");
            SampleFiles.sheet(book, "Bids", "Site|Channels|Value", "a|1 2|900");
        });

        JsonNode understood = alice.sendRaw("POST", sites, file, "Content-Type", "application/vnd.ms-excel")
                .expect(201)
                .json()
                .get("understood");
        Answer bids = alice.sendRaw(
                        "POST", market.openRound() + "/bids", file, "Content-Type", "application/octet-stream")
                .expect(200);

        assertThat(understood.get("sheet").asString()).isEqualTo("Masts");
        assertThat(understood.at("/fields/2").toString().replace('"', '\''))
                .isEqualTo(
                        "{'field':'rangeMeters','column':'Radius (mi)','columnNumber':4,'unit':'mi','unitAssumed':false,'option':'rangeMetersColumn','unitOption':'rangeUnit'}");
        assertThat(understood.at("/unread/0/column").asString()).isEqualTo("Power (W)");
        assertThat(understood.get("boundingBox"))
                .hasToString("{\"west\":8.25,\"south\":47.5,\"east\":8.5,\"north\":47.75}");
        assertThat(understood.get("leastRangeMeters").asDouble()).isEqualTo(804.672);
        assertThat(understood.get("greatestRangeMeters").asDouble()).isEqualTo(1609.344);
        assertThat(bids.json().at("/understood/sheet").asString()).isEqualTo("Bids");
    }

    @Test
    void groupedMastsAreStoredAsOneSite() {
        csv(alice, sites + "?groupBy=Network", "Network,lat,lon,range\nport,53.5,9.9,100\nport,53.6,9.9,250\n")
                .expect(201);

        JsonNode site = alice.list(sites).get(0);
        assertThat(site.at("/area/coordinates")).hasToString("[[9.9,53.5],[9.9,53.6]]");
        assertThat(site.get("pointRangesMeters")).hasToString("[100,250]");
    }

    @Test
    void zonesArriveAsATableAndAreServedAsRfc7946HasThem() {
        String zones = market.path() + "/zones";

        Answer answer = csv(
                        market.regulator(),
                        zones + "?channels=1",
                        "name,WKT\nreef,\"POLYGON ((181 0, 181 1, 182 1, 181 0))\"")
                .expect(201);

        assertThat(answer.json().at("/understood/boundingBox/west").asDouble()).isEqualTo(-179);
        assertThat(alice.list(zones).get(0).at("/geometry/coordinates/0"))
                .hasToString("[[-179.0,0.0],[-178.0,1.0],[-179.0,1.0],[-179.0,0.0]]");
    }

    @Test
    void aGrantNeverAllowsMoreThanTheDeviceMayRadiateAndSaysWhenItHolds() {
        TestMarket cbrs = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);
        String device =
                "{'fccId': 'F', 'cbsdSerialNumber': '%s', 'cbsdCategory': 'A', 'installationParam': {'latitude': %d, 'longitude': -98 %s}}";
        cbrs.alice()
                .post(cbrs.path() + "/sites?format=cbrs&rangeMeters=500", device.formatted("far", 39, ""))
                .expect(201);
        cbrs.alice()
                .post(cbrs.path() + "/sites?format=cbrs", device.formatted("weak", 40, ", 'eirpCapability': 16"))
                .expect(201);
        String round =
                cbrs.openRound("'leaseStartsAt': '2097-01-01T00:00:00Z'", "'leaseEndsAt': '2097-01-02T00:00:00Z'");
        csv(cbrs.alice(), round + "/bids", "site,channels,value\nF:far,1,5\nF:weak,1,5")
                .expect(200);
        cbrs.clear(round);

        assertThat(cbrs.alice().list(round + "/grants"))
                .extracting(award -> award.at("/grants/0"))
                .extracting(
                        grant -> grant.at("/operationParam/maxEirp").asDouble(),
                        grant -> grant.get("grantStartTime").asString(),
                        grant -> grant.get("grantExpireTime").asString())
                .containsExactlyInAnyOrder(
                        tuple(20.0, "2097-01-01T00:00:00Z", "2097-01-02T00:00:00Z"),
                        tuple(6.0, "2097-01-01T00:00:00Z", "2097-01-02T00:00:00Z"));
    }

    @Test
    void dollarsBecomeCentsWhereTheMarketHasACurrency() {
        TestMarket dollars =
                TestMarket.create(TestMarket.RULES + ", 'currency': 'USD'").addSites();
        String round = dollars.openRound();
        String bids = "site,channels,value\na,1,$9.00\n";

        csv(alice, market.addSites().openRound() + "/bids?amounts=major", bids).expectProblem(422, "currency");
        csv(dollars.alice(), round + "/bids?amounts=major", bids).expect(200);

        assertThat(dollars.alice().get(round + "/bids/a").json().toString()).contains("\"value\":900");
    }

    private static Answer csv(Client client, String path, String text) {
        return send(client, path, text, "text/csv");
    }

    private static Answer send(Client client, String path, String text, String type) {
        return client.sendRaw("POST", path, text.getBytes(UTF_8), "Content-Type", type);
    }
}
