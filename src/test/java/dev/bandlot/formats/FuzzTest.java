package dev.bandlot.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.testing.SampleFiles;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, it is read or refused: no reader fails in any other way. */
class FuzzTest {
    private static final int CHANGES = 150 * Integer.getInteger("bandlot.test.rounds", 1);
    private static final List<String> FRAGMENTS = List.of(
            "",
            "",
            "-",
            ".",
            ",",
            ";",
            "\"",
            "'",
            "\n",
            " ",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            "°",
            "E",
            "W",
            "0",
            "60",
            "181",
            "1e999",
            "1e-999",
            "NaN",
            "99999999999",
            "null",
            "[]",
            "EMPTY",
            " km",
            "\0",
            "\uFFFD");
    private static final String PLACES = """
            id;WKT;Radius (km)
            a;MULTIPOLYGON (((179 0, 181 0, 181 4, 179 0), (180 1, 180.5 1, 180.5 2, 180 1)));1,5
            b;GEOMETRYCOLLECTION (POINT Z (1 2 3), MULTIPOINT (3 4));2 mi
            c;41°30'36"S 088W1518;3
            d;(4130.6N, 88d15m18s W);4
            """;

    private static final Map<String, String> TEXTS = Map.of(
            "places.csv",
            PLACES,
            "bids.csv",
            "site;channels;Value ($)\na;1-3;$1.900,50\nb;[4, 5];12 USD\n",
            "zones.csv",
            "lat;lon;Frequency range;from;until\n1;2;3550-3600 MHz;4.3.2027;2027-05-01T10:00+0100\n",
            "records.json",
            "{\"result\": [{\"id\": 1, \"lat\": \"1,5\", \"lon\": 2, \"cover\": {\"km\": [3]}}]}",
            "balloon.kml",
            "<kml><Placemark><description><![CDATA[<td>km</td><td>5</td>]]></description><Point><coordinates>1,2</coordinates></Point></Placemark></kml>",
            "grid.csv",
            "Site,NGR\na,TQ 21500 80400\n",
            "graph.txt",
            "c three\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\n",
            "Domain.csv",
            "DOMAIN,87,1,2,3\nDOMAIN,88,1,2\n",
            "Interference.csv",
            "CO,1,1,87,88\nADJ+1,1,2,87,88\n");

    static Stream<Arguments> files() {
        byte[] rows = SampleFiles.dbf(UTF_8, "ID|RADIUS_KM", "a|1.5");
        Map<String, byte[]> shapefile = Map.of(
                "a.shp",
                SampleFiles.shp(5, new double[][] {
                    {2693e3, 236e3, 2693e3, 256e3, 2713e3, 256e3}, {2694e3, 250e3, 2695e3, 251e3, 2694e3, 251e3}
                }),
                "a.dbf",
                rows,
                "a.prj",
                SampleFiles.PENNSYLVANIA_PRJ.getBytes(UTF_8),
                "a.cpg",
                "1252".getBytes(UTF_8));
        Map<String, byte[]> edited = Map.of(
                "a.shp", SampleFiles.shp(1, new double[][] {{1, 1}}, new double[][] {{2, 2}}),
                "a.shx",
                        ByteBuffer.allocate(108)
                                .position(100)
                                .putInt(64)
                                .putInt(10)
                                .array(),
                "a.dbf", rows);
        Map<String, byte[]> workbook = SampleFiles.unzip(SampleFiles.workbook(book -> {
            Worksheet masts = SampleFiles.sheet(book, "A", "id|lat|lon|range", "a|1.5|'2,5|70", "b|1|2");
            masts.style(1, 3).format("0.00").set();
            masts.range(1, 3, 2, 3).merge();
        }));
        return Stream.of(
                        Stream.of(
                                        "sites-split-dms.csv",
                                        "sites-letter-inside-dms.csv",
                                        "sites-units-row.csv",
                                        "sites-range-unit-column.csv",
                                        "sites-footnote.csv",
                                        "sites-crs-nad83.geojson",
                                        "cbrs-activity-dump.json",
                                        "zone-sas-record.json",
                                        "zone-point-neighbourhood.kml",
                                        "zone-empty-placemark.kml",
                                        "zone-with-stylesheet.kmz",
                                        "cats-negative-dummies.txt")
                                .map(name -> Arguments.of(name, Map.of(name, SampleFiles.sample(name)))),
                        TEXTS.keySet().stream().sorted().map(name -> Arguments.of(name, Map.of(name, text(name)))),
                        shapefile.keySet().stream().sorted().map(part -> Arguments.of(part, shapefile)),
                        Stream.of(Arguments.of("a.shx", edited)),
                        Stream.of(
                                        "xl/worksheets/sheet1.xml",
                                        "xl/workbook.xml",
                                        "xl/sharedStrings.xml",
                                        "xl/styles.xml")
                                .map(part -> Arguments.of(part, workbook)))
                .flatMap(files -> files);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aDamagedFileIsReadOrRefused(String part, Map<String, byte[]> parts) {
        Random random = new Random(part.hashCode());
        List<Consumer<byte[]>> readers = taking(packed(parts), allReaders()).toList();
        assertThat(readers).as("the undamaged file is read").isNotEmpty();
        int readings = 0;
        for (int i = 0; i < CHANGES; i++) {
            Map<String, byte[]> changed = new HashMap<>(parts);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                changed.compute(part, (name, content) -> damaged(content, random));
            }
            try {
                readings += taking(packed(changed), readers.stream()).count() == 0 ? 0 : 1;
            } catch (RuntimeException e) {
                throw new AssertionError("change " + i + ": " + new String(changed.get(part), UTF_8), e);
            }
        }
        assertThat(readings).as("some damage is refused").isLessThan(CHANGES);
    }

    private static byte[] text(String name) {
        return TEXTS.get(name).getBytes(UTF_8);
    }

    private static byte[] packed(Map<String, byte[]> parts) {
        return parts.size() == 1 ? parts.values().iterator().next() : SampleFiles.zip(parts);
    }

    private static Stream<Consumer<byte[]>> taking(byte[] file, Stream<Consumer<byte[]>> readers) {
        return readers.filter(
                reader -> FaultLocator.foundBy(problems -> reader.accept(file)).isEmpty());
    }

    private static Stream<Consumer<byte[]>> allReaders() {
        return Stream.of(
                file -> Imports.sites(file, "rangeMeters=50"),
                file -> Imports.zones(file, "channels=1")
                        .items()
                        .forEach(zone -> Zone.fromGeoJson(zone.toGeoJson()).servedGeometry()),
                file -> BidFiles.read(
                        file,
                        Map.of("amounts", "major"),
                        Imports.DISKS,
                        Currency.getInstance("USD"),
                        ids -> Map.of("a", Site.named("a"), "b", Site.named("b"))),
                file -> Conversion.of(Map.of("in", file), null, null),
                file -> Conversion.of(Map.of("in", file, "other", text("Domain.csv")), null, null),
                file -> Conversion.of(Map.of("in", file, "other", text("Interference.csv")), null, null));
    }

    private static byte[] damaged(byte[] content, Random random) {
        int start = random.nextInt(content.length + 1);
        byte[] inserted = switch (random.nextInt(4)) {
            case 0 -> new byte[] {(byte) random.nextInt(256)};
            case 1 -> Arrays.copyOfRange(content, start / 2, start / 2 + random.nextInt(12));
            default -> FRAGMENTS.get(random.nextInt(FRAGMENTS.size())).getBytes(UTF_8);
        };
        // Overwriting keeps a binary file's offsets, so that the damage reaches past its first check.
        int end = Math.min(content.length, start + (random.nextBoolean() ? inserted.length : random.nextInt(4)));
        return ByteBuffer.allocate(content.length - (end - start) + inserted.length)
                .put(content, 0, start)
                .put(inserted)
                .put(content, end, content.length - end)
                .array();
    }
}
