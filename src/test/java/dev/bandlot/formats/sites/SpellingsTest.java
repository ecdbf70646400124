package dev.bandlot.formats.sites;

import static dev.bandlot.formats.Imports.assertAt;
import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.testing.SampleFiles;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What registers and exporters write, where a careless reading would give another place or unit. */
class SpellingsTest {
    private static final String BALLOON = """
            <kml><Placemark><name>Dish</name><description><![CDATA[<table><tr><td>Dish</td></tr><tr><td><table>
            <tr bgcolor="#D4E4F3"><td>RADIUS_KM</td>
            <td>5</td></tr></table></td></tr></table>]]></description>
            <Point><coordinates>1,2,0</coordinates></Point></Placemark></kml>""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,Latitude,,,,Longitude,,,⏎a,41,30,36,N,88,15,18,W |                | 41.51 | -88.255
            id,NS,Lat,EW,Long⏎a,S,41.5,W,88.25                  |                | -41.5 | -88.25
            id,Dir,Lat,Dir,Long⏎a,S,41.5,W,88.25                |                | -41.5 | -88.25
            id,Latitud (S),Longitud (O)⏎a,41.5,68.25            |                | -41.5 | -68.25
            id,Breite (N),Länge (O)⏎a,52.5,13.25                |                | 52.5  | 13.25
            id,lat,lon⏎---,---,---⏎a,５３．５,－９．２５                |                | 53.5  | -9.25
            id,WKT⏎a,POINT\u00A0(2.35\u00A048.85)               |                | 48.85 | 2.35
            id,lat,lon⏎x,-,-⏎y,NULL,N/A⏎a,1.5,2.5               | &unplaced=skip | 1.5   | 2.5
            id;x_lambert_93;y_lambert_93⏎a;700000;6600000       | &crs=EPSG:2154 | 46.5  | 3
            id,lat,lon⏎a,41.5,-88.25                            | &crs=urn:ogc:def:crs:OGC:1.3:CRS83 | 41.5 | -88.25
            id,x,y⏎a,700000,6600000       | &crs=urn:ogc:def:crs,crs:EPSG::2154,crs:EPSG::5720 | 46.5  | 3
            [{"id": "a", "lat": 1.5, "lng": "2.5"}]             |                | 1.5   | 2.5
            """)
    void readsThePosition(String file, String options, double lat, double lon) {
        assertThat(sites(file, "rangeMeters=50" + (options == null ? "" : options))
                        .items())
                .singleElement()
                .satisfies(site -> assertAt(site.position(), lat, lon));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,Lat Deg,Lat Min,Lon Deg,Lon Min⏎a,41,30,88,15 |                   | were read as east
            id,lat,lon⏎a,452400,754200                       | &angleUnit=ddmmss | were read as east
            id,x,y⏎a,2693000,236000                          | &crs=EPSG:32129   | row 2 lies far from where EPSG:32129
            id,x,y⏎a,1200000,440000                          | &crs=EPSG:27700   | row 2 lies far from where EPSG:27700
            id,lat,lon,Cell size (km)⏎a,1.5,2.5,3            |                   | part of a range: 'Cell size (km)'
            id,Dir,Note,lat,lon⏎a,S,,1.5,2.5                 |                   | part of a position: 'Dir'
            Radii in km⏎id,lat,lon,radius⏎a,1.5,2.5,200      |                   | only a title or an option can set: row 1
            """)
    void saysWhatMayBeWrong(String file, String options, String note) {
        assertThat(sites(file, "rangeMeters=50" + (options == null ? "" : options))
                        .notes())
                .anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y⏎a,2693000,236000 | EPSG:2272
            id,x,y⏎a,9000000,2500000 | EPSG:3347
            id,x,y⏎a,10000,900000   | EPSG:27700
            """)
    void theEdgeOfAGridsOwnLandIsNotFarOut(String file, String system) {
        assertThat(sites(file, "rangeMeters=50&crs=" + system).notes()).noneMatch(note -> note.contains("far from"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,lat,lon,Radius (furlongs)⏎a,1,2,3      | rangeMetersColumn=4 | has no clear unit
            id,lat,lon,Radius (deg)⏎a,1,2,3           | rangeMetersColumn=4 | has no clear unit
            id,lat,lon,Range (x100 m)⏎a,1,2,3         | rangeMetersColumn=4 | has no clear unit
            id,lat,lon,Range in 1000 ft⏎a,1,2,3       | rangeMetersColumn=4 | has no clear unit
            id,lat,lon,Power (MW)⏎a,1,2,3             | powerDbmColumn=4    | has no clear unit
            id,Latitude (N),Longitude (O)⏎a,1.5,2.5   | rangeMeters=5       | set the option lonHemisphere
            WKT,id⏎*POINT (1 2),a⏎POINT (1 2),b       | rangeMeters=5       | row 2, column 1 (WKT)
            id,x,y⏎a,1.5,2.5                          | crs=EPSG:4807       | cannot be converted
            id,NGR⏎a,TQ 215 80400                     | rangeMeters=5       | British National Grid
            id;WKT⏎a;POINT (1 2, 3 4)                 | rangeMeters=5       | must be one whole geometry
            SQLite format 3                           | rangeMeters=5       | a GeoPackage
            <?xml version="1.0"?><FeatureCollection/> | rangeMeters=5       | but not KML
            {"features": [{"attributes": {}}]}        | rangeMeters=5       | f=geojson
            [{"lat": 1, "lon": 2}, {"lat": 91, "lon": 2}] | rangeMeters=5   | record 2, column 1 (lat)
            """)
    void refusesWithTheReason(String file, String options, String reason) {
        assertThatThrownBy(() -> sites(file, options)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"Power (µW), -10", "Power (dBuW), 70", "POWER_MW, 20"})
    void smallPowersAreNotWatts(String title, double dbm) {
        String file = "id,tx lat,tx lon,rx lat,rx lon," + title + "⏎a,1.5,2.5,1.5001,2.5,100";

        assertThat(sites(file, "", Imports.SINR).items().get(0).powerDbm()).isCloseTo(dbm, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"RADIUS_MIL, 3218.688", "RANGE_KILO, 2000", "RADIUS_NAU, 3704", "RADIUS_MET, 2"})
    void aShapefileCutsItsUnitsShort(String field, double meters) {
        byte[] file = SampleFiles.zip(Map.of(
                "a.shp", SampleFiles.shp(1, new double[][] {{2, 1}}),
                "a.dbf", SampleFiles.dbf(UTF_8, "ID|" + field, "a|2")));

        assertThat(sites(file, "").items()).containsExactly(mast("a", 1, 2, meters));
    }

    @Test
    void aTableFollowsThePrjBesideIt() {
        byte[] file =
                SampleFiles.zip(Map.of("a.csv", "id,X,Y\na,2693000,236000", "a.prj", SampleFiles.PENNSYLVANIA_PRJ));

        assertThat(sites(file, "rangeMeters=50").items())
                .isEqualTo(sites("id,X,Y⏎a,2693000,236000", "rangeMeters=50&crs=EPSG:2272")
                        .items());
    }

    @ParameterizedTest
    @CsvSource({"TQ 21500 80400, 521500, 180400", "nn166712, 216600, 771200", "HU 4714 4102, 447140, 1141020"})
    void aGridReferenceIsItsCornerOnTheNationalGrid(String reference, int east, int north) {
        assertThat(sites("id,NGR⏎a," + reference, "rangeMeters=50").items())
                .isEqualTo(sites("id,x,y⏎a," + east + "," + north, "rangeMeters=50&crs=EPSG:27700")
                        .items());
    }

    @Test
    void aRowAboveTheHeaderTellsALinksEndsApart() {
        Site link = sites(
                        ",Transmitter,,Receiver,,⏎id,Lat,Lon,Lat,Lon,Power (dBm)⏎a,1.5,2.5,1.501,2.5,20",
                        "",
                        Imports.SINR)
                .items()
                .get(0);

        assertAt(link.sender(), 1.5, 2.5);
        assertAt(link.receiver(), 1.501, 2.5);
    }

    @Test
    void aPolygonOutranksItsCentreUnlessThereIsARange() {
        String file = "id,lat,lon,WKT⏎a,2.3,1.7,\"POLYGON ((1 2,2 2,2 3,1 2))\"";

        assertThat(sites(file, "").items().get(0).area()).isInstanceOf(Area.Polygon.class);
        assertThat(sites(file, "rangeMeters=50").items()).containsExactly(mast("a", 2.3, 1.7, 50));
    }

    @Test
    void anIdColumnThatNobodyFilledInIsPassedOver() {
        assertThat(sites("site_id,NEW_LICNO,lat,lon⏎,L1,1.5,2.5⏎,L1,1.5,2.5", "rangeMeters=50")
                        .items())
                .containsExactly(mast("L1", 1.5, 2.5, 50));
    }

    @Test
    void earthStationsComeAsPlainRecords() {
        String file = """
                {"result": [{"FSS_number": "F1", "call_sign": "K1", "lower_frequency": "3,625", "upper_frequency": "3,640",
                  "earth_station_latitude_decimal": "39.5", "earth_station_longitude_decimal": "-79.5",
                  "gso_satellite_longitude_decimal": "-27.5"}]}""";

        assertThat(sites(file, "rangeMeters=50").items()).containsExactly(mast("F1", 39.5, -79.5, 50));
        assertThat(zones(file, "").items().get(0).terms().channels()).containsExactly(8, 9);
    }

    @Test
    void attributesInABalloonAreNamedAndCanBeChosen() {
        Imported<Zone> unasked = zones(BALLOON, "channels=1");

        assertThat(unasked.items().get(0).terms().radiusMeters()).isZero();
        assertThat(unasked.notes()).anyMatch(note -> note.contains("'description.RADIUS_KM'"));
        assertThat(terms(BALLOON, "channels=1&radiusMetersColumn=description.RADIUS_KM")
                        .radiusMeters())
                .isEqualTo(5000);
    }

    @Test
    void aZoneFindsItsTermsWhereTheyAreNestedOrLooselyTitled() {
        Zone.Terms nested = terms("""
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]},
                 "properties": {"name": "Dish\\u0000", "Band": "3550-3570 MHz", "protection": {"radius_km": 5}}}""", "");

        assertThat(nested).isEqualTo(new Zone.Terms("Dish", List.of(1, 2), 5000, null, null));
        assertThat(terms("lat,lon,Frequency (MHz)⏎1,2,3600", "channels=4").channels())
                .containsExactly(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"04.03.2027", "4 Mar 2027", "March 4, 2027"})
    void aDayWithOneReadingIsRead(String day) {
        assertThat(terms("lat;lon;from⏎1;2;" + day, "channels=1").from())
                .isEqualTo(Instant.parse("2027-03-04T00:00:00Z"));
    }

    private static Zone.Terms terms(String file, String options) {
        return zones(file, options).items().get(0).terms();
    }
}
