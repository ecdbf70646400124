package dev.bandlot.formats.zones;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Geometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneTest {
    private static final Rules RULES = AuctionJson.rulesWithDefaults(List.of(1, 2, 3), new Disk(), null, null, null);
    private static final Map<Integer, FrequencyRange> PLAN =
            Map.of(1, megahertz(3550), 2, megahertz(3560), 3, megahertz(3570));
    private static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Folder>
              <TimeSpan><begin>2027-03-01T09:00:00+0100</begin><end>2027-03-05</end></TimeSpan>
              <Placemark><name>Radar Süd</name>
                <ExtendedData><Data name="freqRangeMHz"><value>3555-3570</value></Data></ExtendedData>
                <MultiGeometry><Point><coordinates>20, 20, 0</coordinates></Point>
                <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 4,0 4,4 0,4</coordinates></LinearRing></outerBoundaryIs>
                  <innerBoundaryIs><LinearRing><coordinates>1,1 3,1 3,3 1,3 1,1</coordinates></LinearRing></innerBoundaryIs>
                </Polygon></MultiGeometry>
              </Placemark></Folder></kml>
            """;

    @Test
    void readsKmlWithItsFrequenciesTimesAndHoles() {
        Zone zone = read(KML, Map.of()).get(0);

        assertThat(zone.terms())
                .isEqualTo(new Zone.Terms(
                        "Radar Süd",
                        List.of(1, 2),
                        0,
                        Instant.parse("2027-03-01T08:00:00Z"),
                        Instant.parse("2027-03-06T00:00:00Z")));
        assertThat(zone.reaches(site(0.5, 0.5, 0))).isTrue();
        assertThat(zone.reaches(site(2, 2, 110_000))).isFalse();
        assertThat(zone.reaches(site(2, 2, 111_000))).isTrue();
        assertThat(zone.reaches(site(20, 20.001, 110))).isTrue();
        assertThat(zone.holdsDuring(Instant.parse("2027-03-05T23:00:00Z"), Instant.MAX))
                .isTrue();
        assertThat(zone.holdsDuring(Instant.parse("2027-03-06T00:00:00Z"), Instant.MAX))
                .isFalse();
        assertThat(zone.holdsDuring(Instant.MIN, Instant.parse("2027-03-01T08:00:00Z")))
                .isFalse();
    }

    @Test
    void survivesStorage() {
        String stored = read(KML, Map.of()).get(0).toGeoJson();

        assertThat(Zone.fromGeoJson(stored).toGeoJson()).isEqualTo(stored);
        assertThat(Zone.fromGeoJson(stored).reaches(site(2, 2, 0))).isFalse();
        assertThat(read(stored, Map.of()).get(0).toGeoJson()).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Polygon\", \"coordinates\": [[[179,60],[-179,60],[-179,61],[179,61],[179,60]]]",
                "\"Polygon\", \"coordinates\": [[[-179,60],[-179,61],[179,61],[179,60],[180,60],[-180,60]]]",
                "\"Polygon\", \"coordinates\": [[[179,60],[181,60],[181,61],[179,61],[179,60]]]",
                "\"MultiPolygon\", \"coordinates\": [[[[179,60],[180,60],[180,61],[179,61]]], [[[-180,60],[-179,60],[-179,61],[-180,61]]]]"
            })
    void measuresTrueMetresAcrossTheAntimeridian(String geometry) {
        Zone zone =
                read("{\"type\": " + geometry + "}", Map.of("channels", "all")).get(0);
        List<Position> border = IntStream.rangeClosed(0, 2000)
                .mapToObj(step -> step / 2000.0)
                .<Position>flatMap(t -> Stream.of(
                        place(60, 179 + 2 * t), place(61, 179 + 2 * t), place(60 + t, 179), place(60 + t, 181)))
                .toList();
        Random random = new Random(1);

        assertThat(zone.reaches(site(60.5, -179.5, 0))).isTrue();
        assertThat(zone.reaches(site(60.5, 0, 1_000_000))).isFalse();
        for (int i = 0; i < 8; i++) {
            double angle = 2 * Math.PI * random.nextDouble();
            Position outside = place(60.5 + Math.sin(angle), 180 + 2 * Math.cos(angle));
            double meters = border.stream()
                    .mapToDouble(point -> Geometry.distance(point, outside))
                    .min()
                    .orElseThrow();

            assertThat(zone.reaches(Site.transmitter("s", outside, meters + 0.2)))
                    .isTrue();
            assertThat(zone.reaches(Site.transmitter("s", outside, meters - 0.3)))
                    .isFalse();
        }
    }

    @Test
    void reachesOverThePoleAndFromEitherEndOfALink() {
        Zone zone = read(
                        "{\"type\": \"Point\", \"coordinates\": [0, 89.99]}",
                        Map.of("channels", "2", "radiusMeters", "1000"))
                .get(0);

        assertThat(zone.reaches(site(89.99, 180, 1240))).isTrue();
        assertThat(zone.reaches(site(89.99, 180, 1230))).isFalse();
        assertThat(zone.reaches(Site.link("l", place(80, 0), place(89.985, 0), null)))
                .isTrue();
    }

    @Test
    void leavesOutAZoneOnOtherFrequenciesAndSaysSo() {
        Imported<Zone> zones =
                ZoneFiles.read(KML.replace("3555-3570", "3500-3550").getBytes(UTF_8), Map.of(), RULES, PLAN);

        assertThat(zones.items()).isEmpty();
        assertThat(zones.notes()).singleElement().asString().contains("Radar Süd");
    }

    @Test
    void neverLoadsAnExternalEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        String file = KML.replace("<kml", "<!DOCTYPE kml [<!ENTITY name SYSTEM \"" + other.toUri() + "\">]><kml")
                .replace("Radar Süd", "&name;");

        assertThatThrownBy(() -> read(file, Map.of()))
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("private words");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            freqRangeMHz | remark     | Placemark 1 (Radar Süd): names no channels
            freqRangeMHz | channels   | Placemark 1 (Radar Süd), channels: unknown channel 3555
            3555-3570    | 3570-3555  | freqRangeMHz: must be rising ranges
            2027-03-05   | 2027-02-05 | end: the zone must end after it begins
            09:00:00     | 9h         | begin: must be a time with its offset
            20, 20, 0    | 20,120     | a position is not in degrees
            4,0 4,4 0,4  | 4,0        | a ring must have at least three corners
            </Folder>    | ''         | line 10, column
            """)
    void namesThePlacemarkAtFault(String good, String bad, String message) {
        assertThatThrownBy(() -> read(KML.replace(good, bad), Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static List<Zone> read(String file, Map<String, String> options) {
        return ZoneFiles.read(file.getBytes(UTF_8), options, RULES, PLAN).items();
    }

    private static Position place(double lat, double lon) {
        return new Position.Geographic(lat, lon > 180 ? lon - 360 : lon);
    }

    private static Site site(double lat, double lon, double range) {
        return Site.transmitter("s", place(lat, lon), range);
    }

    private static FrequencyRange megahertz(long low) {
        return new FrequencyRange(low * 1_000_000, (low + 10) * 1_000_000);
    }
}
