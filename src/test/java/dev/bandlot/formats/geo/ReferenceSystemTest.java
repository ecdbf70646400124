package dev.bandlot.formats.geo;

import static dev.bandlot.formats.Imports.assertAt;
import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.interference.Geometry;
import dev.bandlot.testing.SampleFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected positions are PROJ's. */
class ReferenceSystemTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:2272                                  | 2693000   | 236000    | 39.9520700  | -75.1654350  | 0.05
            urn:ogc:def:crs:EPSG::25832                | 565000    | 5934000   | 53.5508629  | 9.9811003    | 0.05
            http://www.opengis.net/def/crs/EPSG/0/2154 | 652000    | 6862000   | 48.8562481  | 2.3458120    | 0.05
            epsg 3035                                  | 4321000   | 3310000   | 52.8986843  | 10.0000000   | 0.05
            ESRI:102100                                | 1113194.9 | 8399737.9 | 60.0000000  | 9.9999999    | 0.05
            3994                                       | 6300000   | -3800000  | -41.2952946 | 174.8794929  | 0.05
            EPSG:7855                                  | 320000    | 5813000   | -37.8126660 | 144.9551237  | 3
            EPSG:27700                                 | 530000    | 180000    | 51.5039908  | -0.1283539   | 3
            EPSG:2056                                  | 2683000   | 1248000   | 47.3776072  | 8.5376903    | 3
            EPSG:28992                                 | 121000    | 487000    | 52.3698262  | 4.8879708    | 3
            EPSG:31467                                 | 3477000   | 5553000   | 50.1127683  | 8.6774068    | 5
            EPSG:4267                                  | -118.5    | 34.25     | 34.2500006  | -118.5009000 | 15
            """)
    void convertsAGrid(String crs, String x, String y, double lat, double lon, double meters) {
        Position position = sites("Easting,Northing⏎" + x + "," + y, "rangeMeters=50&crs=" + crs)
                .items()
                .get(0)
                .position();

        assertThat(Geometry.distance(position, new Position.Geographic(lat, lon)))
                .isLessThan(meters);
    }

    @Test
    void shiftsTheDatumThatAPrjOnlyNames() {
        String prj = """
                PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],
                PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
                PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";
        String file = "x,y,range⏎530000,180000,50";
        String given = prj.replace("D_OSGB_1936", "Unheard of");

        assertAt(sites(file, "crs=" + prj).items().get(0).position(), 51.5039908, -0.1283539);
        assertAt(
                sites(
                                file,
                                "crs="
                                        + given.replace(
                                                "299.3249646]",
                                                "299.3249646],TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]"))
                        .items()
                        .get(0)
                        .position(),
                51.5039908,
                -0.1283539);
        assertThatThrownBy(() -> sites(file, "crs=" + given)).hasMessageContaining("shift to WGS84 is not known");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IG05(2012)_Intermediate_Datum | 6378137.0,298.257222101
            D_Fatu_Iva_1972               | 6378388.0,297.0
            D_Pampa_del_Castillo          | 6378388.0,297.0
            """)
    void refusesAPrjThatNamesADatumWithNoSoundShift(String datum, String spheroid) {
        String prj =
                "GEOGCS[\"Local\",DATUM[\"%s\",SPHEROID[\"Any\",%s]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]"
                        .formatted(datum, spheroid);

        assertThatThrownBy(() -> ReferenceSystem.named(prj)).hasMessageContaining("shift to WGS84 is not known");
    }

    @Test
    void webMercatorsMetresAreNotTheGrounds() {
        List<Site> sites =
                sites("sites-web-mercator.csv", "rangeMeters=100&crs=EPSG:3857").items();

        assertThat(Geometry.distance(sites.get(0).position(), sites.get(1).position()))
                .isCloseTo(150, within(1.0));
        assertThat(sites("sites-web-mercator.csv", "rangeMeters=100").notes())
                .anyMatch(note -> note.contains("the option crs"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4269", "4258", "4674"})
    void aModernNationalDatumIsTakenAsItIsWithANote(String code) {
        Imported<Site> read = sites(
                new String(SampleFiles.sample("sites-crs-nad83.geojson"), UTF_8).replace("4269", code),
                "rangeMeters=100");

        assertThat(read.items()).containsExactly(mast("mast", 41.5, -88.2, 100));
        assertThat(read.notes()).singleElement().asString().contains("EPSG:" + code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon,X,Y⏎1,2,2693000,236000",
                "X (ft),Y (ft)⏎2693000,236000",
                "X (m),Y (m)⏎820828.0417,71932.9439",
                "id,WKT⏎a,POINT (2693000 236000)",
                "id;Coordinates⏎a;2693000, 236000",
                "{\"type\": \"Point\", \"coordinates\": [2693000, 236000]}"
            })
    void theOptionHoldsForEveryKindOfPosition(String file) {
        assertAt(sites(file, "rangeMeters=50&crs=EPSG:2272").items().get(0).position(), 39.9520700, -75.1654350);
    }

    @Test
    void aLongEdgeKeepsItsCourseOnTheGrid() {
        Zone zone = zones("""
                {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": {"type": "Polygon",
                  "coordinates": [[[450000, 6000000], [550000, 6000000], [500000, 6050000], [450000, 6000000]]]}}],
                 "crs": {"type": "name", "properties": {"name": "EPSG:32632"}}}""", "channels=1").items().get(0);

        assertThat(sites("x,y⏎497000,6000002⏎497000,5999998", "rangeMeters=0&crs=32632")
                        .items())
                .map(zone::reaches)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:99999 | 500000,5000000    | is not a known coordinate system
            Mercator   | 500000,5000000    | must name a coordinate system by its code
            EPSG:5880  | 5000000,9000000   | cannot be converted
            EPSG:6991  | 180000,660000     | shift to WGS84 is not known
            EPSG:6984  | 180000,660000     | shift to WGS84 is not known
            EPSG:3303  | 754000,8840000    | shift to WGS84 is not known
            EPSG:2082  | 2580000,4920000   | shift to WGS84 is not known
            EPSG:31283 | 2000,5340000      | shift to WGS84 is not known
            EPSG:32632 | 8.5,47.5          | look like degrees
            EPSG:32632 | 32500000,5000000  | lies outside the region of EPSG:32632
            EPSG:4326  | 500000,5000000    | must be between -90 and 90
            """)
    void refusesWhatWouldLandElsewhere(String crs, String position, String message) {
        assertThatThrownBy(() -> sites("x,y⏎" + position, "rangeMeters=50&crs=" + crs))
                .hasMessageContaining(message);
    }
}
