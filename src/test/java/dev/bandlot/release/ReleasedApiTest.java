package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ReleasedApiTest {

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#all")
    void todaysDocumentOnlyAddsToIt(Release release) {
        TestService service = TestService.shared();
        JsonNode today = service.regulator()
                .get(service.address() + "/v3/api-docs")
                .expect(200)
                .json();

        assertThat(ApiChanges.breaks(documentOf(release), today)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /paths                                    | /api/v1/me | {}                      | get is gone
            /components/schemas/Site                  | required   | ["id", "rangeMeters"]   | now requires
            /components/schemas/Receipt               | required   | []                      | has lost
            /components/schemas/Site/properties/id    | type       | "integer"               | was "string"
            /components/schemas/Site/properties/id    | maxLength  | 3                       | now has maxLength
            /paths/~1api~1v1~1me/get                  | parameters | [{"name": "x", "required": true}] | now requires
            """)
    void aBreakIsNoticed(String place, String field, String value, String complaint) {
        JsonNode released = documentOf(new Release("1.0.0"));
        JsonNode changed = released.deepCopy();

        ((ObjectNode) changed.at(place)).set(field, JsonMapper.shared().readTree(value));

        assertThat(ApiChanges.breaks(released, changed)).anyMatch(found -> found.contains(complaint));
    }

    private static JsonNode documentOf(Release release) {
        return JsonMapper.shared().readTree(release.read("openapi.json"));
    }
}
