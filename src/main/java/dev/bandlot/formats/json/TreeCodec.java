package dev.bandlot.formats.json;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Any JSON, as a tree. Decimals stay exact, so that binding the tree later can tell whole money from fractions. */
final class TreeCodec implements Codec<JsonNode> {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /**
     * The limit on a tree's nodes, about half the heap. The input's size is no bound, since a few bytes of JSON can
     * make a node of 200 bytes.
     */
    private static final long MOST_NODES = Runtime.getRuntime().maxMemory() / 400;

    private static final class NodeCount {
        private long nodes;

        void increase(Problems problems) {
            if (++nodes > MOST_NODES) {
                problems.add("too many values to hold at once; with this heap the limit is " + MOST_NODES);
                problems.throwIfAny();
            }
        }
    }

    @Override
    public JsonNode read(JsonParser parser, Problems problems) {
        return read(parser, problems, new NodeCount());
    }

    private JsonNode read(JsonParser parser, Problems problems, NodeCount count) {
        count.increase(problems);
        return switch (parser.currentToken()) {
            case START_OBJECT -> readFields(parser, parser.nextName(), problems, count);
            case START_ARRAY -> readElements(parser, problems, count);
            case VALUE_STRING -> NODES.stringNode(parser.getString());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case VALUE_NUMBER_INT -> readWhole(parser);
            case VALUE_NUMBER_FLOAT -> readDecimal(parser, problems);
            default -> NODES.nullNode();
        };
    }

    /** The rest of an object whose first name has been read. */
    ObjectNode readFields(JsonParser parser, @Nullable String firstName, Problems problems) {
        return readFields(parser, firstName, problems, new NodeCount());
    }

    private ObjectNode readFields(JsonParser parser, @Nullable String firstName, Problems problems, NodeCount count) {
        ObjectNode object = NODES.objectNode();
        for (String name = firstName; name != null; name = parser.nextName()) {
            Problems here = problems.at(NameSuggestions.shortened(name));
            parser.nextToken();
            if (object.replace(name, read(parser, here, count)) != null) {
                here.add(RecordCodec.DUPLICATE);
            }
        }
        return object;
    }

    private ArrayNode readElements(JsonParser parser, Problems problems, NodeCount count) {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            ListCodec.refuseAtLimit(array.size(), Limits.CONFLICTS, problems);
            array.add(read(parser, problems.at(array.size()), count));
        }
        return array;
    }

    private static JsonNode readWhole(JsonParser parser) {
        return switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getBigIntegerValue());
        };
    }

    private static JsonNode readDecimal(JsonParser parser, Problems problems) {
        try {
            return NODES.numberNode(parser.getDecimalValue());
        } catch (NumberFormatException e) {
            problems.add("is too large");
            return NODES.nullNode();
        }
    }

    @Override
    public void write(JsonNode value, JsonGenerator generator) {
        try (JsonParser tokens = JsonStreams.parserOver(value)) {
            generator.copyCurrentStructure(tokens);
        }
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Any();
    }
}
