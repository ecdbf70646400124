package dev.bandlot.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.testing.SampleFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small archives that unpack to as much as a heap of 64 MiB allows, or to more, never use it up. */
class SmallHeapTest {
    @Test
    void everyArchiveIsReadOrRefused(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Reader.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }

        assertThat(Files.readAllLines(log))
                .zipSatisfy(
                        List.of(
                                "larger than 3 MiB",
                                "larger than 3 MiB",
                                "1000 entries",
                                "nested more than 2",
                                "too many elements",
                                "too many positions",
                                "too many different texts",
                                "larger than 3 MiB",
                                "too many positions",
                                "too many rows",
                                "too many columns",
                                "too many values"),
                        (line, expected) -> assertThat(line).contains(expected));
    }

    static final class Reader {
        private static final int ROOM = Archive.LARGEST_BYTES - 20_000;

        public static void main(String[] args) {
            Stream.<Supplier<Map<String, ?>>>of(
                            () -> Map.of("a.csv", new byte[2 * ROOM]),
                            () -> Map.of("a.shp", new byte[ROOM], "a.dbf", new byte[ROOM]),
                            () -> IntStream.range(0, 5000).boxed().collect(Collectors.toMap(i -> i + ".png", i -> "")),
                            () -> Map.of(
                                    "a.zip", SampleFiles.zip(Map.of("b.zip", SampleFiles.zip(Map.of("c.csv", ""))))),
                            () -> Map.of("doc.kml", "<kml>" + filling("<a/>") + "</kml>"),
                            () -> Map.of(
                                    "doc.kml",
                                    "<kml><Placemark><LineString><coordinates>" + filling("1,1 ")
                                            + "</coordinates></LineString></Placemark></kml>"),
                            () -> workbook("xl/sharedStrings.xml", "<sst>" + filling("<si/>") + "</sst>"),
                            () -> workbook(
                                    "xl/worksheets/sheet1.xml",
                                    "<worksheet><sheetData>" + filling("<row r='1'><c r='XFD1'><v>1</v></c></row>")
                                            + "</sheetData></worksheet>"),
                            () -> Map.of(
                                    "a.csv",
                                    "id;WKT\n" + filling("a;POLYGON ((" + "1 1,2 1,2 2,".repeat(1000) + "1 1))\n")),
                            () -> Map.of("a.csv", "lat,lon\n" + filling("1,2\n")),
                            () -> Map.of("a.csv", "lat,lon," + "a,".repeat(400_000) + "\n1,2"),
                            () -> Map.of(
                                    "a.json",
                                    "{\"type\": \"MultiPoint\", \"coordinates\": [" + filling("[1,1],") + "[1,1]]}"))
                    .map(entries -> SampleFiles.zip(entries.get()))
                    .forEach(file -> System.out.println(
                            FaultLocator.foundBy(problems -> Imports.sites(file, "rangeMeters=5")).stream()
                                    .findFirst()));
        }

        private static String filling(String piece) {
            return piece.repeat(ROOM / piece.length());
        }

        private static Map<String, byte[]> workbook(String part, String xml) {
            Map<String, byte[]> parts =
                    SampleFiles.unzip(SampleFiles.workbook(book -> SampleFiles.sheet(book, "A", "id")));
            parts.put(part, xml.getBytes(UTF_8));
            return parts;
        }
    }
}
