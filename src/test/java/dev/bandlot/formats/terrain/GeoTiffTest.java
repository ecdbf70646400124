package dev.bandlot.formats.terrain;

import static dev.bandlot.formats.terrain.TiffBuilder.COLUMNS;
import static dev.bandlot.formats.terrain.TiffBuilder.ROWS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoTiffTest {
    private static final int NO_DATA = 42113;
    private static final int METADATA = 42112;
    private static final int UTM_32_NORTH = 32632;

    @ParameterizedTest
    @CsvSource({
        "3, 32, false, false, -3.4028234663852886e+38",
        "3, 32, true, true, nan",
        "3, 64, true, false, -1",
        "2, 16, false, true, -32768",
        "2, 32, true, false, 32767",
        "1, 16, true, true, 65535",
        "1, 32, false, true, 9999"
    })
    void everyKindOfNumberGivesTheSameHeights(int format, int bits, boolean bigEndian, boolean packed, String noData) {
        double mark = noData.equals("nan") ? Double.NaN : Double.parseDouble(noData);
        ElevationGrid grid = grid(new TiffBuilder((row, column) -> row == column ? mark : 100 * row + column)
                .numbers(format, bits, bigEndian)
                .packed(packed)
                .tag(NO_DATA, noData));

        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                assertThat(Double.valueOf(grid.metersAt(row, column)))
                        .isEqualTo(Double.valueOf(row == column ? Double.NaN : 100 * row + column));
            }
        }
    }

    @Test
    void aPixelIsAnAreaUnlessTheFileSaysItIsAPoint() {
        assertThat(grid(level()).extent()).isEqualTo(new GridExtent(46.9995, 7.0005, 0.001, 0.001, ROWS, COLUMNS));
        assertThat(grid(level().key(1025, 2)).extent()).isEqualTo(new GridExtent(47, 7, 0.001, 0.001, ROWS, COLUMNS));
    }

    @Test
    void aTileThatIsLeftOutIsVoid() {
        assertThat(grid(level().sparse()).voids()).isEqualTo(16 * 16);
    }

    @Test
    void aProjectedGridIsResampledWhereItLies() {
        // On its central meridian, 9° east, this zone's northing 5,205,164 m is 47° north.
        ElevationGrid grid = grid(new TiffBuilder((row, column) -> 100 * row + 10 * column)
                .projected(UTM_32_NORTH)
                .key(1025, 2)
                .at(500_000 - 20 * 50, 5_205_164 + 15 * 50, 50));
        GridExtent extent = grid.extent();

        assertThat(extent.spacingMeters()).isEqualTo(50);
        for (int i = 5; i < 25; i++) {
            double south = (47 - (extent.north() - i * extent.latStep())) * 111_171 * 0.9996;
            double east = (extent.west() + i * extent.lonStep() - 9) * 76_056 * 0.9996;
            assertThat(grid.metersAt(i, i)).isCloseTo(100 * (15 + south / 50) + 10 * (20 + east / 50), within(1.0));
        }
    }

    @Test
    void aGridStoredSouthUpIsTurnedOverAndAVeryFineOneIsThinned() {
        ElevationGrid turned = grid(new TiffBuilder((row, column) -> row)
                .tag(33550, new double[0])
                .tag(34264, new double[] {0.001, 0, 0, 7, 0, 0.001, 0, 47, 0, 0, 0, 0, 0, 0, 0, 1}));
        ElevationGrid thinned = grid(level().projected(UTM_32_NORTH).at(500_000, 5_000_000, 2));

        assertThat(turned.metersAt(5, 20)).isGreaterThan(25);
        assertThat(turned.extent().north()).isCloseTo(47.031, within(0.001));
        assertThat(thinned.extent().spacingMeters()).isEqualTo(10);
    }

    @Test
    void heightsAreConvertedFromTheUnitAndScaleThatTheFileOrTheUserGives() {
        String scaled = "<GDALMetadata><Item name=\"OFFSET\" sample=\"0\" role=\"offset\">-50</Item>"
                + "<Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.1</Item></GDALMetadata>";

        assertThat(grid(level().key(4099, 9002)).highestMeters()).isEqualTo(304.8);
        assertThat(grid(level().key(4096, 6360)).highestMeters()).isEqualTo(304.8);
        assertThat(grid(level().tag(METADATA, scaled)).highestMeters()).isEqualTo(50);
        assertThat(read(level(), Map.of("heightUnit", "FT")).grid().highestMeters())
                .isEqualTo(304.8);
        assertThat(read(level(), Map.of()).notes()).anyMatch(note -> note.contains("taken as metres"));
    }

    @Test
    void theOptionCrsPlacesAFileThatDoesNotSay() {
        TiffBuilder nameless = level().projected(32767).at(500_000, 5_205_164, 50);

        assertRefused(nameless, "its coordinate system is unknown (has no EPSG code)");
        assertThat(read(nameless, Map.of("crs", "EPSG:32632")).grid().extent().west())
                .isCloseTo(9, within(0.002));
    }

    @Test
    void whatIsNotElevationsOfAKnownPlaceIsRefusedWithTheReason() {
        assertRefused(level().numbers(1, 8, false), "it is a picture with 1 band of 8 bits");
        assertRefused(level().tag(277, new short[] {3}), "it is a picture with 3 bands");
        assertRefused(new TiffBuilder((row, column) -> 20_000), "a height of 20000 m");
        assertRefused(level().tag(NO_DATA, "1000"), "only voids");
        assertRefused(level().tag(33550, new double[0]), "does not say where it lies");
        assertRefused(level().projected(1234), "EPSG:1234 is not a known coordinate system");
        assertRefused(level().at(500_000, 5_000_000, 50), "not degrees on the earth");
        assertRefused(level().projected(2913).at(7_640_000, 690_000, 100), "give the option heightUnit");
        assertRefused(level().key(4099, 9014), "unknown unit, EPSG:9014");
        assertRefused(level().key(4096, 5715), "depths");
        assertRefused(level().tag(METADATA, "<Item role=\"unittype\">degC</Item>"), "unknown unit, 'degC'");
        assertRefused(level().tag(259, new short[] {(short) 50_000}), "its compression is not");
        assertRefused(
                level().tag(256, new short[] {(short) 50_000}).tag(257, new int[] {90_000}),
                "it has 50000 by 90000 heights; the limit is");
        assertRefused(level().packed(true).tag(322, new int[] {1 << 30}), "tiles are too large");
    }

    @Test
    void aFileThatIsCutShortIsRefusedAndADamagedOneFailsInNoOtherWay() {
        byte[] file = level().packed(true)
                .projected(UTM_32_NORTH)
                .at(500_000, 5_000_000, 50)
                .bytes();
        for (int length = 4; length < file.length; length += 37) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> TerrainFilesTest.read(cut, Map.of())).hasMessageContaining("cut short");
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            byte[] damaged = file.clone();
            damaged[random.nextBoolean() ? random.nextInt(170) : 512 + random.nextInt(150)] = (byte) random.nextInt();
            try {
                assertThat(TerrainFilesTest.read(damaged, Map.of())).hasSize(1);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.problems()).hasSize(1);
            }
        }
    }

    private static TiffBuilder level() {
        return new TiffBuilder((row, column) -> 1000);
    }

    private static void assertRefused(TiffBuilder file, String reason) {
        assertThatThrownBy(() -> grid(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    private static ElevationGrid grid(TiffBuilder file) {
        return read(file, Map.of()).grid();
    }

    private static TerrainFile read(TiffBuilder file, Map<String, String> options) {
        return TerrainFilesTest.read(file.bytes(), options).get(0);
    }
}
