package dev.bandlot.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.formats.json.StrictJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationJsonTest {

    @Test
    void theDefaultsAreFilledInAndWritten() {
        assertThat(StrictJson.toText(StrictJson.read("{\"frequencyMHz\": 3625}", Propagation.class)))
                .isEqualTo(
                        "{\"frequencyMHz\":3625,\"serviceDbm\":-96,\"interferenceDbm\":-86,"
                                + "\"receiverHeightMeters\":1.5,\"indoorLossDb\":15,\"maxRangeMeters\":40000,\"builtUp\":false}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]]]}",
                "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[0,0],[1,0],[1,1],[0,0]]]]}"
            })
    void builtUpGroundIsWrittenAsItWasRead(String builtUp) {
        Propagation read = StrictJson.read("{\"frequencyMHz\":700,\"builtUp\":" + builtUp + "}", Propagation.class);

        assertThat(StrictJson.toText(read)).endsWith("\"builtUp\":" + builtUp + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {} | frequencyMHz: is required
            {"frequencyMHz": 3.625} | frequencyMHz: must be between 100 and 50000
            {"frequencyMHz": 700, "serviceDbm": 96} | serviceDbm: must be between -200 and 0
            {"frequencyMHz": 700, "builtUp": "yes"} | builtUp: must be true, false, or a GeoJSON
            {"frequencyMHz": 700, "builtUp": {"type": "Point", "coordinates": [0, 0]}} | builtUp.type: must be Polygon
            {"frequencyMHz": 700, "builtUp": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 1]]]}} | builtUp.coordinates[0]: the ring is not closed
            """)
    void aFaultIsNamed(String json, String message) {
        assertThatThrownBy(() -> StrictJson.read(json, Propagation.class)).hasMessageStartingWith(message);
    }
}
