package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Streams the elements of a document's large arrays one at a time, for {@link StrictJson#readEach}. */
record ArraySplitter(Map<String, Consumer<JsonPart>> arrays, int longest, Consumer<JsonPart> rest) {
    private static final TreeCodec TREES = new TreeCodec();

    JsonNode read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return readArray("", parser, problems);
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Problems here = problems.at(NameSuggestions.shortened(name));
            parser.nextToken();
            JsonNode value = arrays.containsKey(name) && !name.isEmpty()
                    ? readArray(name, parser, here)
                    : TREES.read(parser, here);
            if (object.replace(name, value) != null) {
                here.add(RecordCodec.DUPLICATE);
            }
        }
        rest.accept(new JsonPart(object, "", problems));
        return object;
    }

    private JsonNode readArray(String name, JsonParser parser, Problems problems) {
        Consumer<JsonPart> action = arrays.get(name);
        if (action == null || !parser.hasToken(JsonToken.START_ARRAY)) {
            Codec.mismatch(name.isEmpty() ? "an object" : "an array", parser, problems);
        } else {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                ListCodec.refuseAtLimit(index, longest, problems);
                Problems here = problems.at(index);
                action.accept(new JsonPart(TREES.read(parser, here), name + "[" + index + "]", here));
            }
        }
        return JsonNodeFactory.instance.arrayNode();
    }
}
