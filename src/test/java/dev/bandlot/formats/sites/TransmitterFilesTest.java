package dev.bandlot.formats.sites;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Contours;
import dev.bandlot.testing.SampleFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransmitterFilesTest {
    private static final Rules CONTOURS = Imports.DISKS.withInterference(new Contours());
    private static final Position HERE = new Position.Geographic(50.5, 10.5);
    private static final String DEVICE = """
            {"fccId": "f", "cbsdSerialNumber": "%s", "userId": "port", "cbsdCategory": "%s",
             "installationParam": {"latitude": 50.5, "longitude": 10.5, "height": 6, %s}}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,lat,lon,heightMeters,eirpDbm,indoor,azimuthDegrees,beamwidthDegrees⏎a,50.5,10.5,30.48,40,true,120,65",
                "Masts⏎⏎ID;Breite;Länge;Antennenhöhe über Grund [m];EIRP [dBW];Indoor;Azimut (°);HPBW⏎a;50,5;10,5;30,48;10;ja;120°;65",
                "SITE ID,LAT,LON,TOWER_HEIGHT_FT,ANT_HEIGHT_FT,EIRP_W,DEPLOYMENT,AZ,H_BEAMWIDTH,V_BEAMWIDTH⏎a,50.5,10.5,150,100,10,Indoor,120,65,7",
                "id,lat,lon,Height,EIRP,Indoors,Bearing,Beam width⏎,deg,deg,ft AGL,dBm/MHz,,deg,deg⏎a,50.5,10.5,100,30,Y,120,65",
                """
        {"type": "Feature", "id": "a", "geometry": {"type": "Point", "coordinates": [10.5, 50.5]}, "properties":
         {"height": "100 ft", "eirp": "1 W/MHz", "indoor": true, "antennaAzimuth": 120, "antennaBeamwidth": 65}}"""
            })
    void everySpellingGivesTheSameTransmitter(String file) {
        assertThat(read(file, "").items())
                .containsExactly(
                        Site.of("a", List.of(new Transmitter(null, HERE, null, null, 30.48, 40.0, true, 120.0, 65.0))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eirp_10mhz|47||47",
                "eirp_dbm_mhz|37||47",
                "eirpDbmPerMHz|37||47",
                "EIRP (dBm/100 MHz)|57||47",
                "EIRP (dBW per 100 kHz)|-3||47",
                "Eirp (D Bm)|47||47",
                "EIRP_D_BW|17||47",
                "Eirp D Bm Per M Hz|37||47",
                "Eirp (K W)|1||60",
                "Max. EIRP (mW)|1000||30",
                "ERP (kW)|1||62.15",
                "maxEirp|37|powerUnit=dBm/MHz|47",
                "EIRP 700 MHz|47|powerUnit=dBm/10MHz|47",
                "Power (dBm)|47|eirpDbmColumn=Power|47",
                "EIRP (dBm/MHz)|37 dBm||47",
                "Remark|x|eirpDbm=33|33"
            })
    void aPowerIsTheEirpInTenMegahertz(String title, String cell, String query, double dbm) {
        assertThat(first("lat,lon,height," + title + "⏎50.5,10.5,6," + cell, query)
                        .eirpDbm())
                .isCloseTo(dbm, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Height AMSL",
                "Antenna height (m a.s.l.)",
                "Height above sea level (ft)",
                "Altitude",
                "Elevation",
                "Höhe ü. NN",
                "Wysokość n.p.m.",
                "HAAT",
                "ANT_HT_MSL"
            })
    void aHeightAboveTheSeaIsNeverTakenForOneAboveTheGround(String title) {
        String file = "lat,lon,eirp," + title + "⏎50.5,10.5,40,230";

        assertThatThrownBy(() -> read(file, ""))
                .hasMessageContaining("height above the ground")
                .hasMessageContaining(title);
        assertThatThrownBy(() -> read(file, "heightMetersColumn=4")).hasMessageContaining("groundMetersColumn");
    }

    @Test
    void aMisspeltMemberOfARegistrationIsNoted() {
        assertThat(read(DEVICE.formatted("s", "B", "\"eirp_capability\": 20"), "")
                        .notes())
                .anyMatch(note -> note.endsWith("otherwise: 'eirp_capability'."));
        assertThat(read(DEVICE.formatted("s", "B", "\"eirpCapability\": 20"), "")
                        .notes())
                .noneMatch(note -> note.contains("not read"));
    }

    @Test
    void theGroundIsTakenFromAHeightAboveTheSeaOnRequest() {
        String file = "id,lat,lon,eirp,Height,Type,Ground⏎a,50.5,10.5,40,230.1,AMSL,200⏎b,50.5,10.5,40,12,AGL,200";

        assertThatThrownBy(() -> read(file, ""))
                .hasMessageContaining("row 2, column 5 (Height): is not above the ground");
        assertThat(read(file, "groundMetersColumn=Ground").items())
                .extracting(site -> site.transmitters().get(0).heightMeters())
                .containsExactly(30.1, 12.0);
    }

    @Test
    void numberedAzimuthsAreSectorsOnceTheyHaveAWidth() {
        String file = "latitude,longitude,height,eirp_10mhz,azi0,azi1,azi2⏎50.5,10.5,47,47,266,26,146";

        assertThat(read(file, "").items().get(0).transmitters())
                .containsExactly(new Transmitter(null, HERE, null, null, 47.0, 47.0, null, null, null));
        assertThat(read(file, "").notes())
                .anyMatch(note -> note.contains("beamwidthDegrees"))
                .anyMatch(note -> note.contains("metres above the ground"));
        assertThat(read(file, "beamwidthDegrees=65").items().get(0).transmitters())
                .extracting(Transmitter::azimuthDegrees)
                .containsExactly(266.0, 26.0, 146.0);
    }

    @Test
    void aBeamwidthMayBeRepeatedForEachSectorButMayNotDiffer() {
        String file = "lat,lon,height,eirp,azimuth,beamwidth⏎50.5,10.5,9,40,0/120/240,65/65/";

        assertThat(read(file + "65", "").items().get(0).transmitters())
                .extracting(Transmitter::azimuthDegrees, Transmitter::beamwidthDegrees)
                .containsExactly(tuple(0.0, 65.0), tuple(120.0, 65.0), tuple(240.0, 65.0));
        assertThatThrownBy(() -> read(file + "90", "")).hasMessageContaining("must be one number");
    }

    @Test
    void groupedRowsAreTheTransmittersOfOneSite() {
        String file =
                "Site ID,Sector ID,lat,lon,height,eirp,azimuth,beamwidth⏎m,m1,1,2,9,40,0,65⏎n,n1,3,4,9,40,0/180,65⏎m,m2,1,2,9,43,120,65";

        assertThatThrownBy(() -> read(file, "")).hasMessageContaining("groupBy");
        assertThat(read(file, "groupBy=Site ID").items())
                .extracting(
                        Site::id,
                        site -> site.transmitters().stream()
                                .map(Transmitter::id)
                                .toList())
                .containsExactly(tuple("m", List.of("m1", "m2")), tuple("n", List.of("n1~1", "n1~2")));
    }

    @Test
    void radiiAreReadOnlyWhereTheMarketWorksOutNone() {
        String file =
                "id,lat,lon,height,eirp,Service radius (km),interferenceMeters⏎a,50.5,10.5,9,40,1.5,\"[900, 800, 700]\"";
        Transmitter given =
                read(file, "", ContourSource.FILE).items().get(0).transmitters().get(0);

        assertThat(given.serviceMeters()).containsExactly(1500.0);
        assertThat(given.interferenceMeters()).containsExactly(900.0, 800.0, 700.0);
        assertThat(first(file, "").hasContours()).isFalse();
        assertThatThrownBy(() -> read("id,lat,lon,range⏎a,1,2,300", "", ContourSource.FILE))
                .hasMessageContaining("name one ('range'?) with the option serviceMetersColumn");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height,Tx power (dBm)|9,30|with the antenna's gain",
                "height,maxEirp|9,30|dBm/MHz or dBm",
                "height,EIRP (dBm/|9,30|breaks off in its unit",
                "height,EIRP 700 MHz|9,30|powerUnit",
                "height,eirp|,30|row 2, column 3 (height): is empty",
                "height,eirp|1250,30|heightType=agl",
                "height,eirp|-3,30|row 2, column 3 (height): must be between",
                "height,eirp,indoor|9,30,partly|must be yes or no",
                "height,eirp,azimuth|9,30,999|between 0 and 360",
                "height,eirp,azimuth|9,30,\"0,120\"|one angle or two"
            })
    void aDoubtfulTransmitterIsRefused(String titles, String cells, String reason) {
        assertThatThrownBy(() -> read("lat,lon," + titles + "⏎1,2," + cells, ""))
                .hasMessageContaining(reason);
    }

    @Test
    void aCbrsDeviceHasThePowerOfItsGrantOrItsOwnOrItsCategory() {
        String sector =
                DEVICE.formatted(1, "B", "\"heightType\": \"AGL\", \"antennaAzimuth\": 90, \"antennaBeamwidth\": 30");
        String inside =
                DEVICE.formatted(2, "A", "\"indoorDeployment\": true, \"eirpCapability\": 24, \"antennaBeamwidth\": 0");
        String grant = "{\"operationParam\": {\"maxEirp\": 12}}";

        assertThat(read("[" + sector + "," + inside + "]", "groupBy=userId&network=n")
                        .items())
                .containsExactly(Site.of(
                                "port",
                                List.of(
                                        new Transmitter("f:1", HERE, null, null, 6.0, 47.0, null, 90.0, 30.0),
                                        new Transmitter("f:2", HERE, null, null, 6.0, 24.0, true, null, null)))
                        .withNetwork("n"));
        assertThat(read("[" + sector + "," + inside + "]", "groupBy=position&networkColumn=userId")
                        .items())
                .extracting(Site::id, Site::network)
                .containsExactly(tuple("50.5,10.5", "port"));
        assertThat(first("{\"registrationRequests\": [" + sector + "], \"grantRequests\": [" + grant + "]}", "")
                        .eirpDbm())
                .isEqualTo(22);
    }

    @Test
    void aCbrsHeightAboveTheSeaNeedsAStandIn() {
        String device = DEVICE.formatted(1, "A", "\"heightType\": \"AMSL\"");

        assertThatThrownBy(() -> read(device, "")).hasMessageContaining("with heightType AGL");
        assertThat(first(device, "heightMeters=4").heightMeters()).isEqualTo(4);
    }

    private static Transmitter first(String file, String query) {
        return read(file, query).items().get(0).transmitters().get(0);
    }

    private static Imported<Site> read(String file, String query) {
        return read(file, query, ContourSource.PROPAGATION);
    }

    private static Imported<Site> read(String file, String query, ContourSource source) {
        return SiteFiles.read(
                file.replace('⏎', '\n').getBytes(UTF_8), SampleFiles.options(query), CONTOURS, source, "broker");
    }
}
