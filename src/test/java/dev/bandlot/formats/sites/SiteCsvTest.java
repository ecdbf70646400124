package dev.bandlot.formats.sites;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Protocol;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteCsvTest {
    static final Rules DISKS = AuctionJson.rulesWithDefaults(List.of(1, 2, 3, 4), new Disk(), null, null, null);

    private static final String CLEAN = "id,lat,lon,rangeMeters\nZürich,47.375,8.5,1200\nb,-33.5,-70.25,80.5\n";
    private static final List<Site> SITES = List.of(
            Site.transmitter("Zürich", new Position.Geographic(47.375, 8.5), 1200),
            Site.transmitter("b", new Position.Geographic(-33.5, -70.25), 80.5));

    static Stream<String> sameSites() {
        return Stream.of(
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace(",", " \t "),
                CLEAN.replace(',', ';').replace('.', ',').replace("1200", "1.200"),
                CLEAN.replace("1200", "\"1,200\"").replace("-", "−"),
                CLEAN.replace("Zürich", "=\"Zürich\"").replace("\nb", "\nb\0\0"),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "Our sites, by name\n,,,\n\n" + CLEAN + ",,,\n",
                CLEAN.replace("\nb", "\n\uFEFFid,lat,lon,rangeMeters\nb"),
                CLEAN + "Total,13.875,-61.75,1280.5\n",
                CLEAN.replace("80.5", "80.5,a remark with no title"),
                """
                ,X,Y,Long_,LAT,Remark,Site ID,Radius (km),
                0,2683000,1248000,8.5,47.375,"two
                lines, and a ""quote""\",Zürich,1.2,
                1,350000,6290000,-70.25,-33.5,,b,80.5 m,
                """,
                "Name;Breite;Länge;Range\nZürich;47°22'30\"N;8°30'E;1200\nb;S 33,5;70,25° W;80,5\n");
    }

    @ParameterizedTest
    @MethodSource
    void sameSites(String file) {
        assertThat(read(file).items()).isEqualTo(SITES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252", "x-MacRoman"})
    void tellsTheEncoding(String encoding) {
        assertThat(read(CLEAN.getBytes(Charset.forName(encoding))).items()).isEqualTo(SITES);
    }

    @Test
    void asksForTheEncodingOnlyWhenAnIdDependsOnIt() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] file = CLEAN.replace("Zürich", "Москва").getBytes(cyrillic);

        assertThatThrownBy(() -> read(file))
                .hasMessageStartingWith("row 2, column 1 (id): the file's encoding is unclear");
        assertThat(read(file, "encoding", "windows-1251").items().get(0).id()).isEqualTo("Москва");
        assertThat(read("id,lat,lon,range,city\na,1.5,2,3,Москва".getBytes(cyrillic))
                        .items())
                .hasSize(1);
    }

    @Test
    void keepsUtf8ThatHasAStrayByteElsewhere() {
        byte[] file = CLEAN.replace("80.5\n", "80.5,déjà?").getBytes(UTF_8);
        file[file.length - 1] = (byte) 0xE9;

        assertThat(read(file).items()).isEqualTo(SITES);
    }

    @Test
    void opensAZipButNotAWorkbookOrABomb() throws IOException {
        assertThat(read(zip("sites.csv", CLEAN.getBytes(UTF_8))).items()).isEqualTo(SITES);
        byte[] workbook = zip("[Content_Types].xml", new byte[1]);
        assertThatThrownBy(() -> read(workbook)).hasMessageContaining("save the sheet as CSV");
        byte[] bomb = zip("sites.csv", new byte[Archive.LARGEST_BYTES + 1]);
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("larger than 64 MiB");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        "Title\n\n" + CLEAN.replace("47.375", "147.375"),
                        "row 4, column 2 (lat): must be between -90 and 90"),
                Arguments.of(CLEAN.replace("8.5", ""), "row 2, column 3 (lon): is empty"),
                Arguments.of(
                        CLEAN.replace("8.5", "8.5 N"), "row 2, column 3 (lon): must have either a sign, or E or W"),
                Arguments.of(CLEAN.replace("80.5", "NaN"), "row 3, column 4 (rangeMeters): must be a number"),
                Arguments.of(CLEAN.replace("Zürich", "b"), "row 3, column 1 (id): 'b' is used twice"),
                Arguments.of(CLEAN.replace("Zürich", "1.23E+11"), "row 2, column 1 (id): looks like a long number"),
                Arguments.of(CLEAN.replace('.', ','), "row 2: has 6 cells, but the header has 4"),
                Arguments.of(CLEAN.replace("Zürich", "\"Zürich"), "row 2: a quotation mark is not closed"),
                Arguments.of("lat;lon;range\n1;2;1.200", "row 2, column 3 (range): could be a decimal or thousands"),
                Arguments.of("lat,Latitude,lon\n1,2,3", "row 1: column 1 (lat) and column 2 (Latitude) could both"),
                Arguments.of("lat,X,Y,range\n1,5000,7000,9", "no column holds lon"),
                Arguments.of("X,Y,range\n8.5,47.3,9", "the x and y columns could be degrees or metres"),
                Arguments.of("47.3,8.5\n47.4,8.6", "no header row"),
                Arguments.of("lat,lon\n", "there are no rows"),
                Arguments.of("\n", "the file is empty"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void reportsUnreadableAndInvalidCellsTogetherAndAMissingColumnOnce() {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read("lat,lon\nnorth,2\n91,2\n1,2\n3,4\n"));

        assertThat(refusal.problems())
                .extracting(Problem::field)
                .containsExactly("row 2, column 1 (lat)", "row 3, column 1 (lat)", "row 4");
        assertThat(refusal).hasMessageEndingWith("give all sites one value with the option rangeMeters");
    }

    @Test
    void takesColumnsAndDefaultsFromOptions() {
        Site expected = Site.transmitter("a", new Position.Geographic(47.5, 8.25), 70);

        assertThat(read(
                                "a;8,25;47,5".getBytes(UTF_8),
                                "idColumn",
                                "1",
                                "lonColumn",
                                "2",
                                "latColumn",
                                "3",
                                "rangeMeters",
                                "70")
                        .items())
                .containsExactly(expected);
        assertThat(read(
                                "id,X,Y,range\na,8.25,47.5,".getBytes(UTF_8),
                                "lonColumn",
                                "x",
                                "latColumn",
                                "y",
                                "rangeMeters",
                                "70")
                        .items())
                .containsExactly(expected);
        assertThatThrownBy(() -> read(CLEAN.getBytes(UTF_8), "rangeMeter", "70"))
                .hasMessage("rangeMeter: unknown option; did you mean 'rangeMeters'?");
    }

    @Test
    void readsPlanarLinksWithTheirLimits() {
        String file =
                "link,tx_x,tx_y,rx_x,rx_y,Power (dBm),Max channels,Allowed channels\nl,1000,0,1040,30,-3.5,2,\"1-2, 4\"";

        assertThat(SiteFiles.read(file.getBytes(UTF_8), Map.of(), DISKS.withInterference(new Protocol(0.5)), "")
                        .items())
                .containsExactly(Site.link("l", new Position.Planar(1000, 0), new Position.Planar(1040, 30), -3.5)
                        .withLimits(2, List.of(1, 2, 4)));
    }

    @Test
    void generatesIdsThatNoOtherUploadShares() {
        String file = "name,lat,lon,range\nPark,1.5,2,50\nPARK,1.5,2,50\n";
        List<String> ids = ids(file, "one broker");

        assertThat(ids).hasSize(2).doesNotHaveDuplicates().isEqualTo(ids(file.replace(',', ';'), "one broker"));
        assertThat(ids).doesNotContainAnyElementsOf(ids(file, "another broker"));
        assertThat(ids).doesNotContainAnyElementsOf(ids(file + "Park,3.5,4,50\n", "one broker"));
    }

    @Test
    void keepsASiteThatIsMerelyCalledTotal() {
        assertThat(read(CLEAN + "Total,48.1,2.3,100\n").items()).hasSize(3);
    }

    private static List<String> ids(String file, String owner) {
        return SiteFiles.read(file.getBytes(UTF_8), Map.of(), DISKS, owner).items().stream()
                .map(Site::id)
                .toList();
    }

    private static Imported<Site> read(String file) {
        return read(file.getBytes(UTF_8));
    }

    private static Imported<Site> read(byte[] file, String... options) {
        Map<String, String> named = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            named.put(options[i], options[i + 1]);
        }
        return SiteFiles.read(file, named, DISKS, "broker");
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
