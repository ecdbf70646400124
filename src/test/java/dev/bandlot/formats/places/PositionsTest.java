package dev.bandlot.formats.places;

import static dev.bandlot.formats.Imports.assertAt;
import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    @Test
    void theSampleFilesGiveTheirPositions() {
        assertThat(sites("sites-split-dms.csv", "rangeMeters=100").items())
                .containsExactly(mast("ridge", 41.51, -88.255, 100), mast("valley", 41.1, -88.75, 100));
        assertThat(sites("sites-hemisphere-title.csv", "rangeMeters=100&lonColumn=3")
                        .items())
                .containsExactly(mast("harbour", 45.42, -75.69, 100));
        assertThat(sites("sites-wkt.csv", "rangeMeters=100").items())
                .containsExactly(mast("roof", 48.85, 2.35, 100), mast("mast", 48.86, 2.36, 100));
        assertThat(sites("sites-letter-inside-dms.csv", "rangeMeters=100").items())
                .containsExactly(mast("A1", 52.23, 21.01, 100), mast("A2", 50.06, 19.94, 100));
        assertThat(sites("sites-points.kml", "rangeMeters=100&format=kml").items())
                .containsExactly(mast("Mast", 50.1, 10.1, 100));
    }

    /** Each is 41°30'36" S, 88°15'18" W. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            lat;lon⏎41S30'36";088W15'18"                                   |
            lat;lon⏎41S3036;088W1518                                       |
            lat;lon⏎41S303600;88W151800                                    |
            lat;lon⏎413036S;0881518W                                       |
            lat;lon⏎S413036.0;W881518.0                                    |
            lat;lon⏎4130.6S;08815.3W                                       |
            lat;lon⏎41-30-36.0 S;88-15-18.0 W                              |
            lat;lon⏎41 30 36S;88 15 18W                                    |
            lat;lon⏎41d30m36s S;-88d15m18s                                 |
            lat;lon⏎41.30.36 South;88 deg 15 min 18 sec West               |
            lat;lon⏎41Â°30´36´´S;88˚15’18” W                               |
            lat;lon⏎-41.51 S;-88:15:18                                     |
            Latitud;Longitud⏎41°30'36" Sur;88°15'18" O                     |
            lat;lon⏎41°30.6'S;88°15.3'O                                    | lonHemisphere=W
            lat;lon⏎413036;881518                                          | angleUnit=ddmmss&latHemisphere=S&lonHemisphere=west
            Lat (DDMMSS);Lon (DDDMMSS)⏎-413036;-0881518                    |
            Lat (DD.MMSS);Lon (DD.MMSS)⏎-41.3036;-88.1518                  |
            lat_radians;lon_radians⏎-0.72448617;-1.54034033                |
            Latitude (°S);Longitude [deg West]⏎41.51;88.255                |
            Südliche Breite;Westliche Länge⏎41,51;88,255                   |
            LAT_S;LON_W⏎41.51;-88.255                                      |
            Latitudes;Longitude (W negative)⏎-41.51;-88.255                |
            a;b (W)⏎-41.51;88.255                                          | latColumn=a&lonColumn=2
            Latitude (N/S);Longitude (E/W)⏎-41.51;-88.255                  |
            Latitude;N/S;Longitude;E/W⏎41.51;S;88.255;W                    |
            Latitude;Dir;Longitude;Dir⏎41.51;S;88.255;W                    |
            Latitude;Longitude;Direction⏎-41.51;-88.255;E                  |
            lat;lon;lat_min;lat_max⏎-41.51;-88.255;-42;-41                 |
            LATD;LATM;LATS;LATH;LOND;LONM;LONS;LONH⏎41;30;36;S;88;15;18;W  |
            lat_d;lat_m;lat_s;lon_d;lon_m;lon_s⏎-41;30;36;-88;-15;-18      |
            LatDeg;LatMin;LongDeg;LongMin⏎-41;30,6;-88;15,3                |
            Lat (°);Lat (');Lat (");Lon (°);Lon (');Lon (")⏎-41;30;36;-88;15;18 |
            Latitude;Min;Sec;Hem;Longitude;Min;Sec;Hem⏎41;30;36;South;88;15;18;West |
            Latitude;;;;Longitude;;;⏎Deg;Min;Sec;N/S;Deg;Min;Sec;E/W⏎41;30;36;S;88;15;18;W |
            41;30;36;S;-88.255 | latColumn=1&latMinutesColumn=2&latSecondsColumn=3&latHemisphereColumn=4&lonColumn=5
            SID_LAT_N_S;SID_LAT_DEG;SID_LAT_MIN;SID_LAT_SEC;SID_LONG_E_W;SID_LONG_DEG;SID_LONG_MIN;SID_LONG_SEC⏎S;41;30;36;W;88;15;18 |
            SID_LAT_DEG;SID_LAT_MIN;SID_LONG_DEG;SID_LONG_MIN;Latitude(Deg);Longitude(Deg)⏎41;30;88;15;-41.51;-88.255 |
            COR_NB_DG_LAT;COR_NB_MN_LAT;COR_NB_SC_LAT;COR_CD_NS_LAT;COR_NB_DG_LON;COR_NB_MN_LON;COR_NB_SC_LON;COR_CD_EW_LON⏎41;30;36;S;88;15;18;W |
            Dł geogr stacji;Szer geogr stacji;Szer kan⏎88W15'18";41S30'36";20 |
            Latitude;Longitude;Latitude decimal;Longitude decimal⏎41S303600;88W151800;-41,51;-88,255 |
            Latitude (graus);Longitude (graus)⏎-41,51;-88,255              |
            Tx latitude;Tx longitude⏎-41.51;-88.255                        |
            Lat (S positive, N negative);Lon (-E/+W)⏎41.51;88.255          |
            Lat (north negative);Lon (east negative)⏎41.51;88.255          |
            Lat (-90 to 90);Lon (E) [-180..180]⏎-41.51;-88.255             |
            Lat;Lon (E, negative if not) [-]⏎-41.51;-88.255                | lonColumn=2
            Lat (+N/-S);Lon (E positive, W negative)⏎-41.51;-88.255        |
            lat_degrees;lat_minutes;lat_seconds;lat_direction;long_degrees;long_minutes;long_seconds;long_direction;max_lat_degrees;max_lat_minutes;max_long_degrees;max_long_minutes⏎41;30;36;S;88;15;18;W;42;1;89;1 |
            lat_g;lat_m;lat_s;lon_g;lon_m;lon_s⏎-41;30;36;-88;15;18        |
            Latitude;;;Longitude;;⏎G;M;S;G;M;S⏎-41;30;36;-88;15;18         |
            lat;lon;Hemisphere⏎41.51;-88.255;S                             |
            LAT_DMS;LON_DMS⏎-41,30,36;-88d15'18"                           |
            Lat (DMS);Lon (DMS)⏎-413036;-881518                            |
            INTPTLAT10;INTPTLONG10⏎-41.51;-088.255                         |
            id;Nord;Ost⏎a;-41°30'36";-88°15'18"                            |
            id;Coordinates⏎a;088W151841S3036                               |
            id;Coordinates⏎a;413036S0881518W                               |
            id;Coordinates⏎a;S413036W0881518                               |
            lat;lon;N or S;E or W⏎41.51;88.255;S;W                         |
            lat;Code;lon;Code⏎41.51;S;88.255;W                             |
            Longitude;ES latitude;ES longitude⏎-30;-41.51;-88.255          |
            Breite Grad;Breite Minute;Breite Sekunde;Länge Grad;Länge Minute;Länge Sekunde⏎-41;30;36;-88;15;18 |
            Site ID;Coordinates;;Range⏎;Latitude;Longitude;⏎a;-41.51;-88.255;50 |
            [{"zone": "A", "latitude": "-41.51", "longitude": "-88.255", "location": {"type": "Point", "coordinates": [-88.255, -41.51]}}] |
            X;Y⏎-88.255;-41.51                                             | crs=4326
            id;Coordinates⏎a;-41.51, -88.255                               |
            id;Location (Lon, Lat)⏎a;(-88.255,-41.51)                      |
            id;coordonnées⏎a;-41,51 -88,255                                |
            id;Position⏎a;88°15'18"W 41°30'36"S                            |
            id;Koordinaten⏎a;088W1518 41S3036                              |
            id;Location 1⏎a;1 Main St (-41.51, -88.255)                    |
            id;latlng⏎a;[-41.51, -88.255]                                  |
            id;geo⏎a;[-88.255, -41.51]                                     | axisOrder=lon-lat
            id,the_geom⏎a,SRID=4326;POINT Z (-88.255 -41.51 7)             |
            id;X;Y;WKT⏎a;-88.255;-41.51;MULTIPOINT ((-88.255 -41.51))      |
            id;WKT⏎a;Point(-41.51 -88.255)                                 | axisOrder=lat-lon
            id;.geo⏎a;{"type":"Point","coordinates":[-88.255,-41.51]}      |
            """)
    void readsOnePlaceHoweverItIsWritten(String file, String options) {
        assertAt(
                sites(file, "rangeMeters=50&" + Objects.toString(options, ""))
                        .items()
                        .get(0)
                        .position(),
                -41.51,
                -88.255);
    }

    @Test
    void theLetterEIsNoExponentAndASignHoldsBelowOneDegree() {
        assertAt(sites("lat;lon⏎52N30;1E30", "rangeMeters=50").items().get(0).position(), 52.5, 1.5);
        assertAt(
                sites("lat deg;lat min;lon deg;lon min⏎51;30;-0;06", "rangeMeters=50")
                        .items()
                        .get(0)
                        .position(),
                51.5,
                -0.1);
        assertAt(
                sites("lat deg;lat min;lon deg;lon min⏎51;30;0;-6", "rangeMeters=50")
                        .items()
                        .get(0)
                        .position(),
                51.5,
                -0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            lat;lon⏎48.5;2°15'O                              | east in German and west in French
            lat;lon⏎413036;881518                            | set the option angleUnit
            lat;lon⏎4130N;12215W                             | could be degrees and minutes, or seconds too
            lat;lon⏎41°61'N;8                                | minutes and seconds below 60
            lat;lon⏎12-05-20;8                               | must be degrees
            lat;lon⏎-41 N;8                                  | must have either a sign, or N or S
            lat;lon (W)⏎41.5;88.5⏎41.5;-3.5                  | with and without a minus
            lat;N/S;lon⏎-41.5;N;8.5                          | contradicts its hemisphere
            lat;N/S;lon⏎41.5;N;8.5⏎41.5;;8.5                 | row 3, column 1 (lat): has no hemisphere in column 2
            lat;lat min;lon⏎41.5;30;8.5                      | a fraction only in its last part
            lat deg;lat sec;lon⏎41;30;8.5                    | no column holds latMinutes
            Lat NAD27;Lon NAD27⏎41.5;-88.5                   | name it with the option crs
            LAT27;LON27⏎41.5;-88.5                           | name it with the option crs
            lat;lon;B_lat_min;B_lon_min⏎41;88;30;15          | column 3 (B_lat_min) may hold their minutes
            UTM zone;Easting;Northing⏎32U;5e5;5e6⏎33U;5e5;5e6 | row 3, column 1 (UTM zone): names another grid
            id;geo⏎a;[8.5, 47.5]                             | set the option axisOrder
            id;WKT⏎a;POINT (8.5 47.5) POINT (1 2)            | must be one whole geometry
            id;WKT⏎a;POINT (500000 5000000)                  | for a grid, set the option crs
            A lat;A lon;B lat;B lon⏎1.5;2.5;3.5;4.5          | could both be the lat
            id;lat;lon⏎a;1.5;2.5⏎b;;                         | the option unplaced=skip
            """)
    void refusesWhatCouldLandElsewhere(String file, String message) {
        assertThatThrownBy(() -> sites(file, "rangeMeters=50"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMinusMeansEastWhereTheTitleSaysSo() {
        assertThat(sites("id;lat;lon (positive west)⏎a;1.5;88.5⏎b;1.5;-144.5", "rangeMeters=50")
                        .items())
                .containsExactly(mast("a", 1.5, -88.5, 50), mast("b", 1.5, 144.5, 50));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG;X;Y⏎32632;500000;0                              |
            E;N⏎500000;00000                                     | crs=32632
            Zone;Easting;Northing⏎32N;500000;0⏎32P;500000;1e6    | crs=32632
            Zone;Easting;Northing⏎1;500000;0⏎2;500000;1e6        | crs=32632&crsColumn=none
            """)
    void readsAGridWithItsColumnOfSystems(String file, String options) {
        assertAt(
                sites(file, "rangeMeters=50&" + Objects.toString(options, ""))
                        .items()
                        .get(0)
                        .position(),
                0,
                9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lat (DMS);Lon (DMS)⏎41.3036;88.1518 | angleUnit=dd.mmss
            North;West⏎lat;lon⏎41.5;88.5        | Text outside the table
            lat;lon;Quadrant⏎41.5;88.5;SW       | part of a position: 'Quadrant'
            """)
    void notesWhatMayHaveMovedAPlace(String file, String note) {
        assertThat(String.join(" ", sites(file, "rangeMeters=50").notes())).contains(note);
    }

    @Test
    void readsBothEndsOfALinkFromTheirOwnColumns() {
        Site link = sites(
                        "Dł geo Tx;Sz geo Tx;Dł geo Rx;Sz geo Rx;EIRP [dBm]⏎21E00'36\";52N13'48\";21E00'00\";52N13'48\";50",
                        "",
                        Imports.SINR)
                .items()
                .get(0);

        assertAt(link.sender(), 52.23, 21.01);
        assertAt(link.receiver(), 52.23, 21);
    }
}
