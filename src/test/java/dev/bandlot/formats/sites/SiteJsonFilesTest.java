package dev.bandlot.formats.sites;

import static dev.bandlot.formats.sites.SiteCsvTest.DISKS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Protocol;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteJsonFilesTest {
    private static final String LAYER = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "id": 7, "properties": {"Radius": "120", "allowedChannels": [1, 2], "lat": 0},
               "geometry": {"type": "Point", "coordinates": [8.5, 47.25, 410]}},
              {"type": "Feature", "properties": {"SITE_ID": "b"},
               "geometry": {"type": "MultiPoint", "coordinates": [[-74, 40.5]]}}]}
            """;
    private static final String DEVICE = """
            {"fccId": "f", "cbsdSerialNumber": "s1", "cbsdCategory": "B", "callSign": "x",
             "installationParam": {"latitude": 39.5, "longitude": -98.25, "indoorDeployment": false}}
            """;

    @Test
    void readsPointsAndTheirProperties() {
        assertThat(geoJson(LAYER, DISKS))
                .containsExactly(
                        Site.transmitter("7", new Position.Geographic(47.25, 8.5), 120)
                                .withLimits(null, List.of(1, 2)),
                        Site.transmitter("b", new Position.Geographic(40.5, -74), 50));
    }

    @Test
    void readsALineAsALink() {
        Site link = geoJson(
                        "{\"type\": \"LineString\", \"coordinates\": [[1, 2], [3, 4]]}",
                        DISKS.withInterference(new Protocol(1)))
                .get(0);

        assertThat(List.of(link.sender(), link.receiver()))
                .containsExactly(new Position.Geographic(2, 1), new Position.Geographic(4, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -74, 40.5    | 40.5, -174     | features[1]: a position is not in degrees: the longitude comes first
            [1, 2]       | [1, 9]         | features[0], properties.allowedChannels: unknown channel 9
            "MultiPoint" | "Polygon"      | features[1].geometry: a position must be [longitude, latitude]
            "features"   | "feature"      | must be a GeoJSON Feature
            "features"   | "crs": {"properties": {"name": "EPSG:2263"}}, "features" | crs: is a grid, but the positions look like degrees
            """)
    void namesTheFeatureAtFault(String good, String bad, String message) {
        assertThatThrownBy(() -> geoJson(LAYER.replace(good, bad), DISKS)).hasMessageStartingWith(message);
    }

    @Test
    void derivesADevicesRangeFromItsGrantOrCapabilityOrCategory() {
        String capable = DEVICE.replace("false", "false, \"eirpCapability\": 30");
        String granted = "{\"grantRequests\": [{\"operationParam\": {\"maxEirp\": 7.4}}], \"registrationRequests\": ["
                + capable + "]}";

        assertThat(cbrs(DEVICE))
                .extracting(Site::id, Site::position, Site::rangeMeters, Site::eirpCapabilityDbm)
                .containsExactly(tuple("f:s1", new Position.Geographic(39.5, -98.25), 692.0, 47.0));
        assertThat(cbrs("[" + capable + "]").get(0).rangeMeters()).isEqualTo(227);
        assertThat(cbrs(DEVICE.replace("\"B\"", "\"A\"").replace("false", "true"))
                        .get(0)
                        .rangeMeters())
                .isEqualTo(85);
        assertThat(cbrs(granted).get(0).rangeMeters()).isEqualTo(99);
    }

    @Test
    void namesTheDeviceAtFault() {
        assertThatThrownBy(() -> cbrs("[" + DEVICE + "," + DEVICE + "]"))
                .hasMessage("[1], fccId and cbsdSerialNumber: 'f:s1' is used twice");
        assertThatThrownBy(() -> cbrs(DEVICE.replace("39.5", "95")))
                .hasMessage("installationParam.latitude: must be between -90 and 90");
        assertThatThrownBy(() -> cbrs(DEVICE.replace("\"B\"", "null")))
                .hasMessageStartingWith("cbsdCategory: must be A or B");
    }

    private static List<Site> geoJson(String file, Rules rules) {
        return SiteFiles.read(file.getBytes(UTF_8), Map.of("rangeMeters", "50"), rules, "broker")
                .items();
    }

    private static List<Site> cbrs(String file) {
        return SiteFiles.read(file.getBytes(UTF_8), Map.of(), DISKS, "broker").items();
    }
}
