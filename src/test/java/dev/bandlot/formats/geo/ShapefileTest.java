package dev.bandlot.formats.geo;

import static dev.bandlot.formats.Imports.assertAt;
import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static dev.bandlot.testing.SampleFiles.dbf;
import static dev.bandlot.testing.SampleFiles.shp;
import static dev.bandlot.testing.SampleFiles.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.testing.SampleFiles;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShapefileTest {
    private static final byte[] POINTS = shp(1, new double[][] {{19.5, 51.75}}, new double[][] {{20.5, 52}});
    private static final byte[] ROWS = dbf(UTF_8, "SITE_ID|rangeMeter", "Łódź|1.125", "b|80");

    @Test
    void readsPointsInTheFeetOfItsPrjAndNamesInItsCodePage() {
        Imported<Site> read = sites(
                zip(Map.of(
                        "layer/Masts.SHP",
                        shp(1, new double[][] {{2_693_000, 236_000}}),
                        "layer/Masts.dbf",
                        dbf(Charset.forName("windows-1250"), "SITE_ID|RADIUS_KM", "Łódź|1.125"),
                        "layer/Masts.prj",
                        SampleFiles.PENNSYLVANIA_PRJ,
                        "layer/Masts.cpg",
                        "ANSI 1250\r\n",
                        "layer/Masts.shp.xml",
                        "<metadata/>",
                        "__MACOSX/layer/._Masts.SHP",
                        "")),
                "");

        assertThat(read.items()).extracting(Site::id, Site::rangeMeters).containsExactly(tuple("Łódź", 1125.0));
        assertAt(read.items().get(0).position(), 39.9520700, -75.1654350);
    }

    @Test
    void withNoPrjOrCpgItTakesDegreesAndUtf8AndSkipsDeletedRows() {
        byte[] lessOne = ROWS.clone();
        lessOne[32 * 3 + 1] = '*';

        Imported<Site> read = sites(zip(Map.of("a.shp", POINTS, "a.dbf", ROWS)), "");

        assertThat(read.items()).containsExactly(mast("Łódź", 51.75, 19.5, 1.125), mast("b", 52, 20.5, 80));
        assertThat(read.notes()).singleElement().asString().startsWith("There is no .prj");
        assertThat(sites(zip(Map.of("a.shp", POINTS, "a.dbf", lessOne)), "").items())
                .containsExactly(mast("b", 52, 20.5, 80));
    }

    @Test
    void givesEachHoleToTheRingThatHoldsIt() {
        double[][] rings = {
            {4, 4, 4, 6, 6, 6, 6, 4, 4, 4}, {0, 0, 0, 10, 10, 10, 10, 0, 0, 0},
            {4.5, 4.5, 5.5, 4.5, 5.5, 5.5, 4.5, 5.5, 4.5, 4.5}, {2, 2, 8, 2, 8, 8, 2, 8, 2, 2},
            {20, 0, 22, 0, 22, 2, 20, 2, 20, 0}
        };
        Zone zone = zones(zip(Map.of("a.shp", shp(5, rings), "a.dbf", dbf(UTF_8, "NAME|channels", "Atoll|1-2"))), "")
                .items()
                .get(0);

        assertThat(Stream.of(1.0, 3.0, 4.25, 5.0).map(at -> zone.reaches(mast("s", at, at, 0))))
                .containsExactly(true, false, true, false);
        assertThat(zone.reaches(mast("s", 1, 21, 0))).isTrue();
    }

    @Test
    void followsTheIndexPastAShapeThatAnEditorLeftBehind() {
        byte[] edited = shp(1, new double[][] {{1, 1}}, new double[][] {{20.5, 52}}, new double[][] {{19.5, 51.75}});
        byte[] index = ByteBuffer.allocate(116)
                .position(100)
                .putInt(78)
                .putInt(10)
                .putInt(64)
                .putInt(10)
                .array();
        List<Site> right = List.of(mast("Łódź", 51.75, 19.5, 1.125), mast("b", 52, 20.5, 80));

        assertThat(sites(zip(Map.of("a.shp", edited, "a.shx", index, "a.dbf", ROWS)), "")
                        .items())
                .isEqualTo(right);
        assertThat(sites(zip(Map.of("a.shp", POINTS, "a.shx", index, "a.dbf", ROWS)), "")
                        .items())
                .as("an index that does not fit")
                .isEqualTo(right);
    }

    @ParameterizedTest
    @CsvSource({
        "cpg, Windows 1250, cp1250",
        "cpg, 28592, ISO-8859-2",
        "cpg, UTF 8, UTF-8",
        "cst, ISO-8859-2, ISO-8859-2"
    })
    void knowsACodePageByItsOtherNames(String extension, String name, Charset encoding) {
        byte[] file = zip(Map.of("a.shp", POINTS, "a.dbf", dbf(encoding, "ID", "Łódź", "b"), "a." + extension, name));

        assertThat(sites(file, "rangeMeters=5").items().get(0).id()).isEqualTo("Łódź");
    }

    @Test
    void takesWhatGisProgramsWriteForNothingAsNothing() {
        byte[] oneEmpty =
                shp(1, new double[][] {{19.5, 51.75}}, new double[][] {{-Double.MAX_VALUE, -Double.MAX_VALUE}});
        byte[] noDates = dbf(UTF_8, "until", "x0000000", "x0000000");
        noDates[32 + 11] = 'D';
        IntStream.range(64, noDates.length).filter(i -> noDates[i] == 'x').forEach(i -> noDates[i] = '0');

        assertThat(sites(zip(Map.of("a.shp", POINTS, "a.dbf", dbf(UTF_8, "Id|Name", "0|a", "0|b"))), "rangeMeters=5")
                        .items())
                .extracting(Site::id)
                .containsExactly("a", "b");
        assertThat(sites(zip(Map.of("a.shp", oneEmpty, "a.dbf", ROWS)), "unplaced=skip")
                        .items())
                .hasSize(1);
        assertThat(zones(zip(Map.of("a.shp", POINTS, "a.dbf", noDates)), "channels=all")
                        .items()
                        .get(0)
                        .terms()
                        .until())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"Range_in_k, 50000, 0", "Radius__mi, 80467.2, 0", "Radius_in_, 5, 1", "Site_Radiu, 5, 1"})
    void readsATitleThatWasCutOnlyIfItsUnitIsLeft(String title, double meters, int unread) {
        Imported<Site> read =
                sites(zip(Map.of("a.shp", POINTS, "a.dbf", dbf(UTF_8, title, "50", "50"))), "rangeMeters=5");

        assertThat(read.items().get(0).rangeMeters()).isEqualTo(meters);
        assertThat(read.understood().unread()).hasSize(unread);
    }

    @Test
    void takesADegreeOfFewDigits() {
        String prj =
                "GEOGCS[\"WGS\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174533]]";

        assertAt(
                sites(zip(Map.of("a.shp", POINTS, "a.dbf", ROWS, "a.prj", prj)), "")
                        .items()
                        .get(0)
                        .position(),
                51.75,
                19.5);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(POINTS, "zip the .shp with"),
                Arguments.of(zip(Map.of("a.shp", POINTS)), "the .dbf file is missing"),
                Arguments.of(zip(Map.of("a.shp", POINTS, "a.dbf", ROWS, "b.shp", POINTS)), "with the option file"),
                Arguments.of(
                        zip(Map.of("a.shp", Arrays.copyOf(POINTS, 140), "a.dbf", ROWS)),
                        ".shp: is damaged or cut short"),
                Arguments.of(zip(Map.of("a.shp", POINTS, "a.dbf", dbf(UTF_8, "ID", "a"))), "record 2: the .dbf file"),
                Arguments.of(
                        zip(Map.of("a.shp", POINTS, "a.dbf", dbf(UTF_8, "ID", "a", "b", "c"))),
                        "has 3 rows, but the .shp has 2"),
                Arguments.of(
                        zip(Map.of("a.shp", POINTS, "a.dbf", ROWS, "a.prj", "LOCAL_CS[\"Site\"]")),
                        "the option crs overrides"),
                Arguments.of(
                        zip(Map.of("a.shp", POINTS, "a.dbf", ROWS, "a.prj", SampleFiles.PENNSYLVANIA_PRJ)),
                        "look like degrees"),
                Arguments.of(
                        zip(Map.of("a.shp", shp(1, new double[][] {{5e5, 5e6}}), "a.dbf", dbf(UTF_8, "ID", "a"))),
                        "set the option crs"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(byte[] file, String message) {
        assertThatThrownBy(() -> sites(file, "rangeMeters=5"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
