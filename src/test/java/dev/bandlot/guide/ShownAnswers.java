package dev.bandlot.guide;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Compares the JSON values that a page shows with real ones. A page may leave fields out, and end a text with "…". */
final class ShownAnswers {

    private ShownAnswers() {}

    static void assertMatch(String shown, String real) {
        assertMatch(valuesIn(shown), valuesIn(real), "In " + real + ", answer");
    }

    private static JsonNode valuesIn(String text) {
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        try (MappingIterator<JsonNode> each =
                JsonMapper.shared().readerFor(JsonNode.class).readValues(text)) {
            each.forEachRemaining(values::add);
        }
        return values;
    }

    private static void assertMatch(JsonNode shown, JsonNode real, String place) {
        assertThat(real.getNodeType()).as("%s", place).isEqualTo(shown.getNodeType());
        if (shown.isObject()) {
            shown.forEachEntry((name, field) -> assertMatch(field, real.path(name), place + "." + name));
        } else if (shown.isArray()) {
            assertThat(real.size()).as("%s", place).isEqualTo(shown.size());
            for (int i = 0; i < shown.size(); i++) {
                assertMatch(shown.get(i), real.get(i), place + "[" + i + "]");
            }
        } else if (shown.isString() && shown.asString().endsWith("…")) {
            assertThat(real.asString())
                    .as("%s", place)
                    .startsWith(shown.asString().replace("…", ""));
        } else {
            assertThat(real.toString()).as("%s", place).isEqualTo(shown.toString());
        }
    }
}
