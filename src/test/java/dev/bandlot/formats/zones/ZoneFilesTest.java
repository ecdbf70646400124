package dev.bandlot.formats.zones;

import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.testing.SampleFiles;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneFilesTest {
    private static final Site INSIDE =
            sites("inside.csv", "rangeMeters=100").items().get(0);
    private static final String RANGE = text("zone-undeclared-xsi.kml");

    @ParameterizedTest
    @CsvSource({
        "radius_miles,8046.72",
        "Radius (ft),1.524",
        "radius_nm,9260",
        "buffer_km,5000",
        "protectionDistanceKm,5000"
    })
    void readsARadiusInItsTitlesUnit(String title, double meters) {
        Zone zone = zones(text("zone-radius-miles.geojson").replace("radius_miles", title), "")
                .items()
                .get(0);

        assertThat(zone.terms().radiusMeters()).isEqualTo(meters);
        assertThat(zone.reaches(INSIDE)).isEqualTo(meters > 1000);
    }

    @Test
    void readsDaysWithSlashesOnlyInAnOrderThatTheFileShows() {
        String titles = "lat,lon,freqRangeMHz,from,until⏎1.5,2.5,3550 to 3560,";

        for (String days : List.of("4/3/2027,14/3/2027", "3/4/2027,3/14/2027")) {
            Zone.Terms terms = zones(titles + days, "").items().get(0).terms();
            assertThat(terms.from()).hasToString("2027-03-04T00:00:00Z");
            assertThat(terms.channels()).containsExactly(1);
        }
        for (String days : List.of("4/3/2027,5/3/2027", "14/3/2027,3/15/2027")) {
            assertThatThrownBy(() -> zones(titles + days, "")).hasMessageContaining("its day or its month first");
        }
    }

    @Test
    void takesAUnitFromAKmlFieldsDisplayName() {
        String kml = """
                <kml><Schema><SimpleField name="radius"><displayName>Radius (mi)</displayName></SimpleField></Schema>
                <Placemark><ExtendedData><SchemaData><SimpleData name="radius">5</SimpleData></SchemaData></ExtendedData>
                <Point><coordinates>1,2</coordinates></Point></Placemark>
                <Placemark><ExtendedData><Data name="radius"><displayName>Radius [km]</displayName><value>5</value></Data></ExtendedData>
                <Point><coordinates>1,2</coordinates></Point></Placemark></kml>""";

        assertThat(zones(kml, "channels=all").items())
                .extracting(zone -> zone.terms().radiusMeters())
                .containsExactly(8046.72, 5000.0);
    }

    @Test
    void skipsAnEmptyGeometryAndNamesACommentAsTheFault() {
        String file = """
                [{"type": "Feature", "geometry": {"type": "Polygon", "coordinates": []}},
                 {"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}}]""";

        assertThat(zones(file, "channels=all").items()).hasSize(1);
        assertThatThrownBy(() -> zones("// Radars⏎" + file, "channels=all"))
                .hasMessageContaining("JSON has no comments");
    }

    @Test
    void saysWhenAZoneProtectsNextToNothingAndHowToMendIt() {
        assertThat(zones("zone-point-neighbourhood.kml", "").notes())
                .anyMatch(note -> note.contains("no radius") && note.contains("catBNeighborhoodDistanceKm"));
        assertThat(zones("zone-point-neighbourhood.kml", "radiusMetersColumn=catBNeighborhoodDistanceKm")
                        .items()
                        .get(0)
                        .terms()
                        .radiusMeters())
                .isEqualTo(40_000);
        assertThat(zones("zone-closed-path.kml", "channels=all").notes())
                .singleElement()
                .asString()
                .contains("bars only what touches it", "closedLines=fill");
        assertThat(zones("zone-closed-path.kml", "channels=all").items().get(0).reaches(INSIDE))
                .isFalse();
        assertThat(zones("zone-closed-path.kml", "channels=all&closedLines=fill")
                        .items()
                        .get(0)
                        .reaches(INSIDE))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "zone-empty-placemark.kml,Range,1",
        "zone-undeclared-xsi.kml,Range,0",
        "zone-with-stylesheet.kmz,Range,0",
        "zone-sas-record.json,Depot,0",
        "zones-points.csv,Dish,0"
    })
    void eachSampleHoldsOneZone(String file, String name, int notes) {
        Imported<Zone> read = zones(file, "channels=all");

        assertThat(read.items())
                .extracting(zone -> zone.terms().name(), zone -> zone.reaches(INSIDE))
                .containsExactly(tuple(name, true));
        assertThat(read.notes()).hasSize(notes);
    }

    @Test
    void readsKmlThatIsSlightlyInvalidOrFullOfEscapes() {
        String file = RANGE.replace(
                "<name>Range</name>",
                "<atom:link href='a?b&c'/><name>R&D <![CDATA[& more]]></name><description>" + "&lt;".repeat(100_001)
                        + "</description>");

        assertThat(zones(file, "channels=1").items().get(0).terms().name()).isEqualTo("R&D & more");
    }

    @ParameterizedTest
    @CsvSource({
        "2027,,2027-01-01T00:00:00Z,2028-01-01T00:00:00Z",
        "2027-03,,2027-03-01T00:00:00Z,2027-04-01T00:00:00Z",
        "2027-03-05,&timeZone=Asia/Tokyo,2027-03-04T15:00:00Z,2027-03-05T15:00:00Z"
    })
    void aYearAMonthOrADayMeansAllOfIt(String time, String options, Instant from, Instant until) {
        Zone.Terms terms = zones(during(time, time), "channels=1" + Objects.toString(options, ""))
                .items()
                .get(0)
                .terms();

        assertThat(List.of(terms.from(), terms.until())).containsExactly(from, until);
    }

    @Test
    void aTimeWithNoOffsetIsUtcInKmlAndUnclearElsewhere() {
        Imported<Zone> read = zones(during("2027-03-05T09:30:00", ""), "channels=1");

        assertThat(read.items().get(0).terms().from()).isEqualTo("2027-03-05T09:30:00Z");
        assertThat(read.notes()).singleElement().asString().contains("UTC", "timeZone");
        assertThatThrownBy(() -> zones("lat,lon,from⏎1,2,2027-03-05 09:30", "channels=1"))
                .hasMessageContaining("the option timeZone");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lat,Lon,Lower Frequency,Upper Frequency⏎50.1,10.1,3565,3580",
                "Lat,Lon,Min freq (GHz),Max freq (GHz)⏎50.1,10.1,3.565,3.58",
                "{'recordData': [{'frequencyRanges': [BAND], 'zone': {'type': 'FeatureCollection', 'features': [{'type': 'Point', 'coordinates': [10.1, 50.1]}]}}]}",
                "{'record': {'deploymentParam': [{'installationParam': {'latitude': 50.1, 'longitude': 10.1}, 'operationParam': {'operationFrequencyRange': BAND}}]}}"
            })
    void takesTheChannelsThatItsFrequenciesOverlap(String file) {
        Zone zone = zones(
                        file.replace("BAND", "{'lowFrequency': 3565000000, 'highFrequency': 3580000000}")
                                .replace('\'', '"'),
                        "")
                .items()
                .get(0);

        assertThat(zone.terms().channels()).containsExactly(2, 3);
        assertThat(zone.reaches(INSIDE)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,x,y,channels⏎a,530000,180000,1        | crs: is required
            name,lat,lon,channels⏎a,1,2,1⏎b,,,1        | row 3, column 2 (lat): is empty
            name,lat,lon,channels⏎a,91,2,1             | row 2, column 2 (lat): must be between -90 and 90
            name,channels⏎a,1                          | no column holds a position
            lat,lon,low freq,high freq⏎1,2,3.55,3.6    | has no clear unit
            """)
    void refusesATableThatIsUnclear(String file, String message) {
        assertThatThrownBy(() -> zones(file, "")).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT (181 5)                                       | [-179,5]
            POLYGON ((0 0, 0 4, 4 4, 0 0), (1 2, 2 3, 1 3, 1 2)) | [[[0,0],[4,4],[0,4],[0,0]],[[1,2],[1,3],[2,3],[1,2]]]
            POLYGON ((-180 0, 180 0, 180 1, -180 1, -180 0))    | [[[-180,0],[180,0],[180,1],[-180,1],[-180,0]]]
            LINESTRING (179 0, -179 2)                          | [[[179,0],[180,1]],[[-180,1],[-179,2]]]
            POLYGON ((179 0, 181 0, 181 1, 179 1, 179 0))       | [[[[179,1],[179,0],[180,0],[180,1],[179,1]]],[[[-179,1],[-180,1],[-180,0],[-179,0],[-179,1]]]]
            """)
    void isServedAsRfc7946Asks(String wkt, String coordinates) {
        Zone zone = zones("name;WKT⏎a;" + wkt, "channels=1").items().get(0);

        assertThat(zone.servedGeometry().get("coordinates").toString().replace(".0", ""))
                .isEqualTo(coordinates);
    }

    private static String during(String begin, String end) {
        return RANGE.replace(
                "</name>", "</name><TimeSpan><begin>" + begin + "</begin><end>" + end + "</end></TimeSpan>");
    }

    private static String text(String sample) {
        return new String(SampleFiles.sample(sample), UTF_8);
    }
}
