package dev.bandlot.formats;

import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.testing.SampleFiles;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that say something which a reader does not follow. Each has a clean twin, which gets no such refusal or note. */
class DoubtfulFilesTest {
    private static final String RANGE = "rangeMeters=100";
    private static final String MAJOR = "amounts=major&valueColumn=3";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bid ($B)         | counts in thousands or another multiple
            bidInThousands   | counts in thousands or another multiple
            valueUsdK        | counts in thousands or another multiple
            Value (00s)      | counts in thousands or another multiple
            Bid (in 100 USD) | counts in thousands or another multiple
            Bid (¢)          | title says cents
            Bid (ct)         | title says cents
            Bid cents USD    | title says cents
            Bid (R$)         | the market's currency
            Bid (A$)         | the market's currency
            Bid (zł)         | the market's currency
            bid_sek          | the market's currency
            """)
    void moneyInAnotherUnitIsRefused(String title, String reason) {
        assertThatThrownBy(() -> bids("site;channels;" + title + "⏎quay;1;90", "USD"))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "Bid (C$),CAD",
        "Bid (R$),BRL",
        "Bid (US$),USD",
        "Bid (zł),PLN",
        "bid_sek,SEK",
        "Bid B,USD",
        "Recent bid,USD"
    })
    void moneyInTheMarketsOwnUnitIsRead(String title, String currency) {
        Imported<Bid> read = bids("site;channels;" + title + "⏎quay;1;90", currency);

        assertThat(read.items()).containsExactly(new Bid.Xor("quay", List.of(new Bid.Offer(List.of(1), 9000))));
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site,channels,Bid per channel⏎quay,1 2,90          | speaks of a rate
            site,channels,Bid ($/MHz)⏎quay,1 2,90              | speaks of a rate
            site,channels,value,scale⏎quay,1,90,1000           | part of a unit: 'scale'
            site,channel,value,Channel 2⏎quay,1,90,2           | part of a channel list: 'Channel 2'
            Amounts in EUR⏎site,channels,value⏎quay,1,90       | Text outside the table names a unit
            All amounts in cents⏎site,channels,value⏎quay,1,90 | Text outside the table names a unit
            """)
    void whatABidFileSaysBesideItsValuesIsNoted(String file, String note) {
        assertThat(bids(file, "USD").notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(count)", "#", "how many"})
    void aRowOfUnitsCanMakeChannelsACount(String unit) {
        assertThatThrownBy(() -> bids("site,channels,value⏎," + unit + ",USD⏎quay,3,900", "USD"))
                .hasMessageContaining("how many with countColumn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"€\"#,##0.00", "[$€-407]#,##0", "#,##0 [$EUR]"})
    void aFormatInAnotherCurrencyIsNoted(String format) {
        byte[] file = SampleFiles.workbook(book -> SampleFiles.sheet(book, "Bids", "site|channels|value", "quay|1|900")
                .style(1, 2)
                .format(format.replace("\"", "&quot;"))
                .set());

        assertThat(bids(file, "USD").notes()).anyMatch(note -> note.contains("column 3 (value) are formatted as"));
        assertThat(bids(file, "EUR").notes()).isEmpty();
    }

    @Test
    void aRowThatIsDraggedShutCountsAsHidden() {
        byte[] file = SampleFiles.workbook(
                book -> SampleFiles.sheet(book, "Bids", "site|channels|value", "quay|1|900", "quay|2|99000")
                        .rowHeight(2, 0.75));

        assertThat(bids(file, "USD").notes()).anyMatch(note -> note.endsWith("leave them out: row 3."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id;Lat (Foo 1931);Lon (Foo 1931)⏎a;1.5;2.5 | names another datum, set the option crs
            id;Lat [Cape];Lon [Cape]⏎a;1.5;2.5         | names another datum, set the option crs
            Sites in GCJ-02⏎id;lat;lon⏎a;1.5;2.5       | Text outside the table names a unit, a datum
            Masts (PSAD56)⏎id;lat;lon⏎a;1.5;2.5        | Text outside the table names a unit, a datum
            id;lat;lon;system⏎a;1.5;2.5;SK-42          | part of a position: 'system'
            """)
    void whatMayBeADatumIsNoted(String file, String note) {
        assertThat(sites(file, RANGE).notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;Lat (WGS 84, decimal degrees);Lon (°E)",
                "id;Lat (EPSG:4326);Lon",
                "Tokyo masts 2027⏎id;lat;lon"
            })
    void whatIsNoDatumIsNotNoted(String header) {
        assertThat(sites(header + "⏎a;1.5;2.5", RANGE).notes()).noneMatch(note -> note.contains("datum"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (0 0, 4 0, 4 4, 0 4, 0 0), (3 1, 4.9 1, 4.9 3, 3 3, 3 1)                        | true
            (0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 7 1, 7 7, 1 7, 1 1), (3 3, 5 3, 5 5, 3 5, 3 3) | true
            (178 0, 179 0, 179 1, 178 0), (-179 0, -178 0, -178 1, -179 0)                  | true
            (0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 1)                                 | false
            """)
    void aHoleThatMayBeAPieceOfTheZoneIsNoted(String rings, boolean noted) {
        assertThat(zones("name;WKT⏎z;POLYGON (" + rings + ")", "channels=all").notes().stream()
                        .anyMatch(note -> note.contains("protects no ground")))
                .isEqualTo(noted);
    }

    @ParameterizedTest
    @CsvSource({"2010/11, true", "2010-11, true", "2010/10, false", "2010/11/01, false"})
    void aMonthThatMayBeAFinancialYearIsNoted(String until, boolean noted) {
        Imported<Zone> read = zones("name;lat;lon;until⏎z;1;2;" + until, "channels=all");

        assertThat(read.notes().stream().anyMatch(note -> note.contains("financial year")))
                .isEqualTo(noted);
        assertThat(read.items().get(0).holdsDuring(Instant.parse("2010-12-01T00:00:00Z"), Instant.MAX))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 2020-01-01T00:00:00Z false                                |                 | true
            20 yesterday false                                           |                 | true
            10 2999-01-01T00:00:00Z false, 20 2020-01-01T00:00:00Z false |                 | true
            20 2020-01-01T00:00:00Z false, 20 2999-01-01T00:00:00Z false |                 | false
            20 2999-01-01T00:00:00Z false, 10 2020-01-01T00:00:00Z false |                 | false
            20 2020-01-01T00:00:00Z true                                 |                 | false
            20 2020-01-01T00:00:00Z false                                | rangeMeters=227 | false
            """)
    void anExpiredGrantThatGivesADeviceItsPowerIsNoted(String grants, String option, boolean noted) {
        String dump = """
                {"recordData": [{"registration": {"fccId": "F", "cbsdSerialNumber": "1", "cbsdCategory": "A",
                  "installationParam": {"latitude": 39, "longitude": -98}}, "grants": [%s]}]}
                """.formatted(grants.replaceAll(
                "(\\d+) (\\S+) (true|false)",
                "{\"operationParam\": {\"maxEirp\": $1}, \"grantExpireTime\": \"$2\", \"terminated\": $3}"));

        Imported<Site> read = sites(dump, option == null ? "format=cbrs" : "format=cbrs&" + option);

        assertThat(read.items().get(0).rangeMeters()).isEqualTo(227);
        assertThat(read.notes().stream().anyMatch(note -> note.contains("grantExpireTime has passed")))
                .isEqualTo(noted);
    }

    @Test
    void rowsWithAValueThatIsStruckThroughAreNoted() {
        byte[] file = SampleFiles.workbook(book -> {
            Worksheet sheet = SampleFiles.sheet(
                    book, "Bids", "site|channels|value", "quay|1|900", "quay|2|99000", "quay|3|5", "quay|4|6");
            sheet.style(1, 2).bold().set();
            sheet.style(1, 5).strikethrough().set();
            sheet.range(2, 0, 2, 2).style().strikethrough().set();
            sheet.style(4, 2).strikethrough().set();
        });

        assertThat(bids(file, "USD").notes())
                .singleElement()
                .asString()
                .contains("struck through")
                .endsWith(": row 3, row 5.");
    }

    @Test
    void aNoteOnAFileOfOneRecordSaysSo() {
        assertThat(zones("zone-exclave-as-ring.geojson", "channels=all").notes())
                .noneMatch(note -> note.endsWith(": ."));
        assertThat(sites("{\"type\": \"Point\", \"coordinates\": [0, 0]}", RANGE)
                        .notes())
                .anyMatch(note -> note.endsWith("unknown position: the file's only record."));
    }

    @Test
    void linesOfJsonAreReadAsPowerShellWritesThem() {
        String lines = "\r\n".repeat(20)
                + "{\"id\": \"ä\", \"lat\": 1, \"lon\": 2}\r\n{\"id\": \"b\", \"lat\": 3, \"lon\": 4}";

        for (Object file : List.of(lines, lines.getBytes(UTF_16))) {
            assertThat(sites(file, RANGE).items()).containsExactly(mast("ä", 1, 2, 100), mast("b", 3, 4, 100));
        }
    }

    private static Imported<Bid> bids(Object file, String currency) {
        return BidFiles.read(
                Imports.bytes(file),
                SampleFiles.options(MAJOR),
                Imports.DISKS,
                Currency.getInstance(currency),
                ids -> ids.stream().collect(Collectors.toMap(id -> id, Site::named)));
    }
}
