package dev.bandlot.formats.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Gzip;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import dev.bandlot.study.generator.Hills;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainFilesTest {
    private static final int TILE_BYTES = 2 * 1201 * 1201;
    private static final byte[] SEA = new byte[TILE_BYTES];

    @Test
    void aTileIsPlacedByItsNameAndRunsFromTheNorthWest() {
        Hills hills = new Hills(1, 800);

        ElevationGrid grid = tile(hills.hgt(-34, -71), Hills.hgtName(-34, -71)).grid();

        assertThat(grid.extent()).isEqualTo(new GridExtent(-33, -71, 1.0 / 1200, 1.0 / 1200, 1201, 1201));
        assertThat(grid.metersAt(300, 900)).isEqualTo(hills.metersAt(-33.25, -70.25));
        assertThat(grid.highestMeters() - grid.lowestMeters()).isBetween(400.0, 800.0);
    }

    @Test
    void aTileOfOneArcSecondIsKnownByItsSize() {
        GridExtent extent =
                tile(new byte[2 * 3601 * 3601], "n55_e004.SRTMGL1.HGT").grid().extent();

        assertThat(extent).isEqualTo(new GridExtent(56, 4, 1.0 / 3600, 1.0 / 3600, 3601, 3601));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 35", "-6, 4", "230, 280"})
    void lowGroundIsReadInItsRightByteOrderAndRefusedInTheOther(int lowest, int highest) {
        ByteBuffer right = ByteBuffer.allocate(TILE_BYTES);
        ByteBuffer swapped = ByteBuffer.allocate(TILE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int post = 0; right.hasRemaining(); post++) {
            short meters = post % 97 == 0 ? Short.MIN_VALUE : (short) (lowest + post / 20 % (highest - lowest + 1));
            right.putShort(meters);
            swapped.putShort(meters);
        }

        assertThat(tile(right.array(), "N52E004.hgt").grid().highestMeters()).isEqualTo(highest);
        assertRefused(swapped.array(), "N52E004.hgt", "little-endian byte order");
    }

    @Test
    void aNameIsKeptAsOneShortLine() {
        assertThat(tile(SEA, "N55W004\0\r\ncopy.hgt").name()).isEqualTo("N55W004 copy.hgt");
        assertThat(tile(SEA, "N55W004" + "x".repeat(5000)).name())
                .startsWith("N55W004x")
                .hasSizeLessThan(205);
    }

    @Test
    void voidsAreCountedAndTheSeaFloorIsRaised() {
        TerrainFile file = tile(
                ByteBuffer.allocate(TILE_BYTES)
                        .putShort(Short.MIN_VALUE)
                        .putShort((short) -9999)
                        .putShort((short) -3000)
                        .putShort((short) -20)
                        .array(),
                "N00E000.hgt");

        assertThat(file.grid().lowestMeters()).isZero();
        assertThat(String.join(" ", file.notes())).contains("2 of its 1442401 heights are voids", "sea floor");
    }

    @Test
    void anArchiveGivesEveryElevationFileInIt() throws IOException {
        byte[] archive = zip(Map.of(
                "srtm/N55W004.hgt",
                SEA,
                "srtm/N55W003.hgt.gz",
                gzip(SEA),
                "N56W003.hgt.zip",
                zip(Map.of("tile.hgt", SEA)),
                "town.TIF",
                new TiffBuilder((row, column) -> 5).bytes(),
                "__MACOSX/srtm/._N55W004.hgt",
                new byte[9],
                "readme.txt",
                new byte[9]));

        assertThat(read(archive, Map.of()))
                .extracting(file -> Math.floor(file.grid().extent().south() + 1e-9) + " "
                        + Math.floor(file.grid().extent().west()))
                .containsExactly("56.0 -3.0", "55.0 -3.0", "55.0 -4.0", "46.0 7.0");
    }

    @Test
    void whatComesWithADownloadIsNotTakenForHeights() throws IOException {
        byte[] mask = new TiffBuilder((row, column) -> 1).bytes();
        byte[] archive = zip(Map.of(
                "DEM/ASTGTMV003_N46E007_dem.GeoTIFF",
                new TiffBuilder((row, column) -> 5).bytes(),
                "DEM/ASTGTMV003_N46E007_num.tif",
                mask,
                "AUXFILES/Copernicus_DSM_10_N46_00_E007_00_WBM.TIF",
                mask,
                "Licence.zip",
                zip(Map.of("README.TXT", new byte[9]))));

        assertThat(read(archive, Map.of())).singleElement().satisfies(file -> {
            assertThat(file.name()).endsWith("_dem.GeoTIFF");
            assertThat(file.notes()).anyMatch(note -> note.contains("_num.tif") && note.contains("_WBM.TIF"));
        });
    }

    @Test
    void aTileInGzipIsPlacedByTheNameThatGzipKept() throws IOException {
        GzipParameters named = new GzipParameters();
        named.setFileName("N55W004.HGT");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GzipCompressorOutputStream(packed, named)) {
            gzip.write(SEA);
        }

        assertThat(read(packed.toByteArray(), Map.of()))
                .extracting(file -> file.grid().extent().west())
                .containsExactly(-4.0);
        assertThat(tile(packed.toByteArray(), "N55W009.hgt").grid().extent().west())
                .isEqualTo(-9.0);
    }

    @Test
    void heightsInAnotherFormatAreNotLeftOutInSilence() throws IOException {
        byte[] archive = zip(Map.of("N55W004.hgt", SEA, "east.asc", new byte[1], "readme.txt", new byte[1]));

        assertThat(read(archive, Map.of()).get(0).notes())
                .singleElement()
                .asString()
                .endsWith("GeoTIFF: 'east.asc'.");
    }

    @Test
    void aBadUploadIsRefusedWithTheReason() throws IOException {
        byte[] archive = zip(Map.of("N55W004.hgt", SEA));
        byte[] swapped = ByteBuffer.allocate(TILE_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 100)
                .array();

        assertRefused(SEA, "", "give its south-west corner in the option name");
        assertRefused(SEA, "N90E000.hgt", "from S90 to N89");
        assertRefused(new byte[0], "N55W004.hgt", "empty");
        assertRefused(new byte[TILE_BYTES - 2], "N55W004.hgt", "N55W004.hgt: it has 2884800 bytes");
        assertRefused(swapped, "N55W004.hgt", "byte order");
        assertRefused(
                gzip(ByteBuffer.allocate(1024)
                        .put(257, "ustar".getBytes(StandardCharsets.UTF_8))
                        .array()),
                "",
                "tar archive");
        assertRefused(new byte[99], "map.png", "neither a GeoTIFF nor an .hgt tile");
        assertRefused(Arrays.copyOf(archive, archive.length / 2), "", "damaged, cut short");
        assertRefused(zip(Map.of("sites.csv", new byte[9])), "", "holds no .hgt or .tif file");
        assertRefused(zip(Map.of("a.zip", zip(Map.of("b.zip", archive)))), "", "nested");
        assertThatThrownBy(() -> read(archive, Map.of("heightUnit", "ft"))).hasMessageContaining("only for GeoTIFF");
    }

    @Test
    void anArchiveThatUnpacksPastTheLimitIsRefusedBeforeAnyOfItIsRead() throws IOException {
        byte[] archive = zip(Map.of("N55W004.hgt", SEA));
        int directoryEntry = archive.length - 22 - 46 - "N55W004.hgt".length();
        ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + 24, 1 << 30);

        assertRefused(archive, "", "the file, unpacked, is larger than");
    }

    static List<TerrainFile> read(byte[] upload, Map<String, String> options) {
        List<TerrainFile> files = new ArrayList<>();
        TerrainFiles.read(new ByteArrayInputStream(upload), options, files::add);
        return files;
    }

    private static TerrainFile tile(byte[] upload, String name) {
        return read(upload, Map.of("name", name)).get(0);
    }

    private static void assertRefused(byte[] upload, String name, String reason) {
        assertThatThrownBy(() -> tile(upload, name))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = Gzip.packQuickly(bytes)) {
            packed.write(content);
        }
        return bytes.toByteArray();
    }
}
