package dev.bandlot.formats;

import static dev.bandlot.formats.Imports.assertAt;
import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.testing.SampleFiles;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of the kinds that importers are known to misread in silence, or to refuse for the wrong reason. */
class MisreadFilesTest {
    private static final String RANGE = "rangeMeters=100";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bids-ditto-marks.csv                                  |                             | row 3, column 4: a lone "
            site;note;channels;value⏎quay;";1;900⏎crane;";2;800   |                             | row 2, column 2: a lone "
            bids-in-thousands.csv                                 | amounts=major&valueColumn=3 | counts in thousands
            bids-in-thousands.csv                                 | amounts=major               | counts in thousands
            site,channels,Gebot (TEUR)⏎quay,1,900                 | amounts=major&valueColumn=3 | counts in thousands
            site,channels,Offre (k€)⏎quay,1,900                   | amounts=major&valueColumn=3 | counts in thousands
            site,channels,Bid in millions⏎quay,1,9                | amounts=major               | counts in thousands
            site,channels,bid_usd_m⏎quay,1,9                      | amounts=major               | counts in thousands
            site,channels,入札額(千円)⏎quay,1,900                  | valueColumn=3               | counts in thousands
            site,channels,value⏎,,USD '000⏎quay,1,900             | amounts=major               | counts in thousands
            site,channels,value⏎,,EUR⏎quay,1,900                  | amounts=major               | the market's currency
            site,channels,Bid (JPY)⏎quay,1,900                    | amounts=major               | the market's currency
            site,channels,value⏎,,cents⏎quay,1,900                | amounts=major               | title says cents
            bids-count-of-channels.csv                            |                             | no column holds the channels
            site,Channels (#),bid⏎quay,3,900                      |                             | no column holds the channels
            site,# of channels,bid⏎quay,3,900                     |                             | how many with countColumn
            site,count,bid⏎quay,2,900⏎quay,2,800                  |                             | row 3, column 2 (count): is that of an earlier row
            """)
    void doubtfulBidsAreRefused(String file, String query, String reason) {
        assertThatThrownBy(() -> bids(file, query, Imports.DISKS)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bids-filtered-row.xlsx                                                | hiddenRows=skip would leave them out: row 3.
            site,channels,value,note⏎quay,1,900,"new⏎crane,3,700,dish 12"⏎quay,2,5, | remove any stray " there: row 2, column 4.
            All amounts in thousands⏎site,channels,value⏎quay,1,900               | names a unit, a datum or a hemisphere
            """)
    void whatMayHaveChangedABidIsNoted(String file, String note) {
        assertThat(bids(file, "", Imports.DISKS).notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bids-units-row.csv",
                "Site,Channel #,Bid⏎,,($)⏎quay,1 2,900",
                "#site,channels,Price in US$⏎quay,1 2,900"
            })
    void aUnitOfMoneyIsRead(String file) {
        assertThat(bids(file, "amounts=major", Imports.DISKS).items()).containsExactly(offer("quay", 90_000, 1, 2));
    }

    @Test
    void hiddenRowsAreSkippedOnRequestAndHiddenColumnsNoted() {
        byte[] hiddenColumn = SampleFiles.workbook(book ->
                SampleFiles.sheet(book, "Sites", "id|lat|lon", "a|50.1|10.1").hideColumn(1));

        assertThat(bids("bids-filtered-row.xlsx", "hiddenRows=skip", Imports.DISKS)
                        .items())
                .containsExactly(offer("quay", 900, 1, 2), offer("crane", 400, 3));
        assertThat(sites(hiddenColumn, RANGE).notes())
                .anyMatch(note -> note.startsWith("Hidden columns") && note.endsWith("column 2."));
    }

    @Test
    void aCountOfChannelsIsABidByCountWhereItCanBeNothingElse() {
        Rules byCount = Imports.DISKS.withLanguages(List.of(Bid.Language.BY_COUNT));
        Bid three = new Bid.ByCount("quay", List.of(0L, 0L, 900L));

        assertThat(bids("bids-count-of-channels.csv", "", byCount).items()).containsExactly(three);
        assertThat(bids("bids-count-of-channels.csv", "countColumn=2", Imports.DISKS)
                        .items())
                .containsExactly(three);
        assertThatThrownBy(() -> bids("site,channels,value⏎quay,3,900", "", byCount))
                .hasMessageContaining("countColumn");
        String high = IntStream.range(0, 4000)
                .mapToObj(site -> "⏎s" + site + ",1024,1")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> bids("site,count,value" + high, "", byCount))
                .hasMessageContaining("highest counts add up to 4096000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sites-escaped-return.xlsx |                     | mast | 50.1  | 10.1
            sites-furigana.xlsx       |                     | 港   | 50.1  | 10.1
            sites-iso-date.xlsx       |                     | m1   | 50.1  | 10.1
            sites-parts-at-root.xlsx  |                     | m1   | 50.1  | 10.1
            sites-dbf-japanese.zip    |                     | 檜原 | 35.73 | 139.15
            sites-cp932.csv           | &encoding=cp932     | 港①  | 35.6  | 139.7
            sites-cp932.csv           | &encoding=Shift_JIS | 港①  | 35.6  | 139.7
            sites-lines.ndjson        |                     | n2   | 47.3  | 8.6
            """)
    void aValidFileIsRead(String file, String query, String id, double lat, double lon) {
        assertThat(sites(file, RANGE + Objects.toString(query, "")).items()).contains(mast(id, lat, lon, 100));
    }

    @ParameterizedTest
    @CsvSource({
        "cp949,ms949,똠방",
        "euc-kr,ms949,똠방",
        "936,ms936,镕基",
        "gb2312,ms936,镕基",
        "x-sjis,ms932,①髙",
        "euc-cn,ms936,镕基",
        "cp950,ms950,碁銹",
        "cp874,ms874,ไทย€",
        "ANSI 1250,cp1250,Łódź"
    })
    void aCodePageIsThatOfWindows(String name, String charset, String id) {
        byte[] file = ("id,lat,lon\n" + id + ",1,2").getBytes(Charset.forName(charset));

        assertThat(sites(file, RANGE + "&encoding=" + name).items()).containsExactly(mast(id, 1, 2, 100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s⏎%s⏎", "\u001E%s⏎\u001E%s⏎", "\uFEFF%s \r⏎\r⏎%s"})
    void recordsMayStandOneALine(String layout) {
        String file =
                layout.formatted("{\"id\": \"ä\", \"lat\": 1, \"lon\": 2}", "{\"id\": \"b\", \"lat\": 3, \"lon\": 4}");

        assertThat(sites(file, RANGE).items()).containsExactly(mast("ä", 1, 2, 100), mast("b", 3, 4, 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sites-title-gcj02.csv   |                | another datum than WGS84
            sites-x-itm.csv         | &crs=EPSG:2039 | the options xColumn and yColumn
            areas-topojson.json     |                | TopoJSON
            sites-epsg-9377.csv     | &crs=EPSG:9377 | zip the file with its .prj
            id;WKT ED50⏎a;POINT (1 2) |              | another datum than WGS84
            """)
    void aRefusalNamesItsCause(String file, String query, String reason) {
        assertThatThrownBy(() -> sites(file, RANGE + Objects.toString(query, "")))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " (PSAD56)",
                " PSAD 56",
                " (SK-42)",
                " СК-42",
                "_NTF",
                "_bd09",
                " (Monte Mario)",
                "_CH1903",
                " Arc 1960",
                "_TWD67",
                " (EPSG:4230)",
                "NAD27",
                " (Tokyo)",
                " Córrego Alegre",
                " (European 1950)",
                " (Everest)",
                " GGRS87"
            })
    void aDatumInATitleNeedsItsCode(String datum) {
        String file = "id;LAT%s;LON%<s⏎a;1.5;2.5".formatted(datum);

        assertThatThrownBy(() -> sites(file, RANGE)).hasMessageContaining("another datum than WGS84");
        assertThat(sites(file, RANGE + "&crs=EPSG:4326").items()).containsExactly(mast("a", 1.5, 2.5, 100));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " (WGS 84)",
                "_NAD83",
                " ETRS89",
                " (GDA2020)",
                " SIRGAS 2000",
                " JGD2011",
                " (EPSG:4326)",
                " RGF93",
                " CGCS2000",
                " of point",
                "_TWD97",
                " NZGD2000"
            })
    void aModernDatumInATitleIsTakenAsWgs84(String datum) {
        assertThat(sites("id;Lat%s;Lon%<s⏎a;1.5;2.5".formatted(datum), RANGE).items())
                .containsExactly(mast("a", 1.5, 2.5, 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sites-x-is-north.csv      | 2180  | the axis X points north
            id,X,Y⏎a,-35000,-8000     | 6677  | the axis X points north
            sites-lands-abroad.csv    | 21781 | row 2 lies far from where EPSG:21781 is used
            id,X,Y⏎a,487000,121000    | 28992 | With its axes swapped it would lie there
            id,X,Y⏎a,665268,179384    | 2039  | With its axes swapped it would lie there
            """)
    void doubtfulAxesAreNoted(String file, String code, String note) {
        assertThat(sites(file, RANGE + "&crs=EPSG:" + code).notes()).anyMatch(each -> each.contains(note));
    }

    @Test
    void axesThatAreNamedGetNoNote() {
        Imported<Site> named = sites("sites-x-is-north.csv", RANGE + "&crs=EPSG:2180&xColumn=Y&yColumn=X");
        Position.Geographic place = (Position.Geographic) named.items().get(0).position();

        assertThat(new double[] {place.lat(), place.lon()}).containsExactly(new double[] {52.25, 21}, within(1e-4));
        assertThat(named.notes()).noneMatch(note -> note.contains("axes"));
        assertThat(sites("id,X,Y⏎a,121000,487000", RANGE + "&crs=EPSG:28992").notes())
                .noneMatch(note -> note.contains("axes"));
    }

    @Test
    void everyParameterOfAPrjIsFollowedOrRefused() {
        Function<String, byte[]> with = parameter -> SampleFiles.zip(Map.of(
                "a.csv",
                "id,x,y\na,2693000,236000",
                "a.prj",
                SampleFiles.PENNSYLVANIA_PRJ.replace("Latitude_Of_Origin", parameter)));
        Position.Geographic usual = (Position.Geographic)
                sites(with.apply("Latitude_Of_Origin"), RANGE).items().get(0).position();

        assertAt(sites(with.apply("Central_Parallel"), RANGE).items().get(0).position(), usual.lat(), usual.lon());
        assertThatThrownBy(() -> sites(with.apply("Height"), RANGE))
                .hasMessageContaining("cannot be followed (Height)");
        assertThatThrownBy(() -> sites(with.apply("XY_Plane_Rotation"), RANGE)).hasMessageContaining("a rotation");
    }

    @Test
    void aHoleStaysAHoleIfItPokesOutOrAllRingsRunBackwards() {
        byte[] backwards = SampleFiles.zip(Map.of(
                "a.shp", SampleFiles.shp(5, new double[][] {{0, 0, 4, 4, 0, 4, 0, 0}, {1, 2, 1, 3, 2, 3, 1, 2}}),
                "a.dbf", SampleFiles.dbf(UTF_8, "ID", "port")));

        for (Object file : List.of("sites-hole-pokes-out.zip", backwards)) {
            assertThat(((Area.Polygon) sites(file, "").items().get(0).area()).rings())
                    .hasSize(2);
        }
    }

    @Test
    void aRingOutsideItsPolygonIsProtected() {
        Imported<Zone> read = zones("zone-exclave-as-ring.geojson", "channels=all");

        assertThat(read.items().get(0).reaches(mast("quay", 53.545, 9.966, 100)))
                .isTrue();
        assertThat(read.notes()).anyMatch(note -> note.contains("further piece"));
        assertThat(sites("id;WKT⏎a;POLYGON ((0 0, 9 0, 9 9, 0 0), (20 1, 20.1 1, 20.1 1.1, 20 1))", "")
                        .notes())
                .anyMatch(note -> note.contains("covers no ground"));
    }

    @Test
    void aTrackIsALine() {
        assertThat(zones("zone-track.kml", "channels=all").items().get(0).reaches(mast("near", 50, 10.05, 100)))
                .isTrue();
    }

    @Test
    void aProtectionAreaHasItsRecordsPeriod() {
        String record = """
                {"id": "zone/ppa/1", "ppaInfo": {"ppaBeginDate": "2017-06-01T0:00:00Z", "%s": "2018-06-01T00:00:00Z"},
                 "zone": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}}""";
        Zone.Terms terms = zones(record.formatted("ppaExpirationDate"), "channels=all")
                .items()
                .get(0)
                .terms();

        assertThat(List.of(terms.from(), terms.until()))
                .containsExactly(Instant.parse("2017-06-01T00:00:00Z"), Instant.parse("2018-06-01T00:00:00Z"));
        assertThat(zones(record.formatted("licenceExpiry"), "channels=all").notes())
                .anyMatch(note -> note.contains("'licenceExpiry'") && note.contains("untilColumn"));
    }

    private static Bid offer(String site, long value, Integer... channels) {
        return new Bid.Xor(site, List.of(new Bid.Offer(List.of(channels), value)));
    }

    private static Imported<Bid> bids(String file, String query, Rules rules) {
        return BidFiles.read(
                Imports.bytes(file),
                SampleFiles.options(query),
                rules,
                Currency.getInstance("USD"),
                ids -> ids.stream().collect(Collectors.toMap(id -> id, Site::named)));
    }
}
