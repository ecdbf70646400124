package dev.bandlot.formats.json;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Problems;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Models;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An interference model: its name under {@code model}, beside the components of the record of that name. */
final class ModelCodec implements Codec<Interference> {
    private static final String NAME = "model";

    private static final ClassValue<RecordCodec<? extends Interference>> FIELDS = new ClassValue<>() {
        @Override
        protected RecordCodec<? extends Interference> computeValue(Class<?> type) {
            return new RecordCodec<>(type.asSubclass(Interference.class));
        }
    };

    /** A market's lots may be uploaded later, so input need not list any. */
    private record LotFields(@Nullable List<Lots.Lot> lots) {}

    private static final RecordCodec<LotFields> LOTS = new RecordCodec<>(LotFields.class);

    @Override
    public @Nullable Interference read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return Codec.mismatch("an object", parser, problems);
        }
        String first = parser.nextName();
        if (NAME.equals(first)) {
            parser.nextToken();
            return readNamed(Codecs.of(String.class).read(parser, problems.at(NAME)), parser, problems);
        }
        // Only a model whose name comes late has to be held as a tree.
        ObjectNode object = new TreeCodec().readFields(parser, first, problems);
        JsonNode name = object.remove(NAME);
        if (name == null) {
            problems.add(NAME, "is required");
            return null;
        }
        try (JsonParser rest = JsonStreams.parserOver(object)) {
            return readNamed(StrictJson.bind(name, String.class, problems.at(NAME)), rest, problems);
        }
    }

    private static @Nullable Interference readNamed(@Nullable String name, JsonParser parser, Problems problems) {
        Class<?> type = name == null ? null : NameSuggestions.choose(name, Models.BY_NAME, problems.at(NAME));
        if (type == Lots.class) {
            LotFields given = LOTS.readFields(parser, problems);
            return given == null ? null : new Lots(Objects.requireNonNullElse(given.lots(), List.of()));
        }
        if (type != null) {
            return FIELDS.get(type).readFields(parser, problems);
        }
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            parser.skipChildren();
        }
        return null;
    }

    @Override
    public void write(Interference model, JsonGenerator generator) {
        generator.writeStartObject();
        generator.writeStringProperty(NAME, Models.nameOf(model));
        FIELDS.get(model.getClass()).writeComponents(model, generator);
        generator.writeEndObject();
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Struct(Interference.class, ModelCodec::fieldsOfAllModels);
    }

    private static List<JsonShape.Field> fieldsOfAllModels() {
        Map<String, JsonShape.Field> fields = new LinkedHashMap<>();
        fields.put(NAME, new JsonShape.Field(NAME, new JsonShape.Choice(List.copyOf(Models.BY_NAME.keySet())), true));
        for (Class<?> model : Models.BY_NAME.values()) {
            for (JsonShape.Field field : FIELDS.get(model).describeFields()) {
                fields.put(field.name(), new JsonShape.Field(field.name(), field.shape(), false));
            }
        }
        return List.copyOf(fields.values());
    }
}
