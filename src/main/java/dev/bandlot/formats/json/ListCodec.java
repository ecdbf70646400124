package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** An array that is refused as soon as it grows past its limit. */
record ListCodec<T>(Codec<T> element, int longest) implements Codec<List<T>> {
    @Override
    public @Nullable List<T> read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return Codec.mismatch("an array", parser, problems);
        }
        parser.nextToken();
        return readOn(List.of(), parser, problems);
    }

    /** Reads the rest of an array, from the current token, which follows these elements. */
    @Nullable
    List<T> readOn(List<T> first, JsonParser parser, Problems problems) {
        int before = problems.count();
        List<T> elements = new ArrayList<>(first);
        for (int index = first.size(); !parser.hasToken(JsonToken.END_ARRAY); index++, parser.nextToken()) {
            refuseAtLimit(index, longest, problems);
            T value = element.read(parser, problems.at(index));
            if (value != null) {
                elements.add(value);
            }
        }
        return problems.count() == before ? List.copyOf(elements) : null;
    }

    @Override
    public void write(List<T> values, JsonGenerator generator) {
        generator.writeStartArray();
        for (T value : values) {
            element.write(value, generator);
        }
        generator.writeEndArray();
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Array(element.shape(), null);
    }

    static void refuseAtLimit(int index, int longest, Problems problems) {
        if (index >= longest) {
            problems.add("holds too many entries; the limit is " + longest);
            problems.throwIfAny();
        }
    }
}
