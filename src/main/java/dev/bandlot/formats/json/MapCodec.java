package dev.bandlot.formats.json;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** An object whose keys are data. It is written in the order of its keys. */
record MapCodec<K extends Comparable<K>, V>(
        BiFunction<String, Problems, @Nullable K> keys, Codec<V> values, int largest) implements Codec<Map<K, V>> {

    static <V> Codec<Map<String, V>> byName(Codec<V> values) {
        return new MapCodec<String, V>((name, problems) -> name, values, Limits.SITES);
    }

    static <V> Codec<Map<Integer, V>> byChannel(Codec<V> values) {
        return new MapCodec<Integer, V>(MapCodec::channel, values, Limits.CHANNELS);
    }

    @Override
    public @Nullable Map<K, V> read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return Codec.mismatch("an object", parser, problems);
        }
        int before = problems.count();
        Map<K, V> entries = new TreeMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            ListCodec.refuseAtLimit(entries.size(), largest, problems);
            Problems here = problems.at(NameSuggestions.shortened(name));
            parser.nextToken();
            K key = keys.apply(name, here);
            V value = values.read(parser, here);
            if (key != null && value != null && entries.put(key, value) != null) {
                here.add(RecordCodec.DUPLICATE);
            }
        }
        return problems.count() == before ? Collections.unmodifiableMap(entries) : null;
    }

    @Override
    public void write(Map<K, V> entries, JsonGenerator generator) {
        generator.writeStartObject();
        new TreeMap<>(entries).forEach((key, value) -> values.write(value, generator.writeName(key.toString())));
        generator.writeEndObject();
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Dictionary(values.shape());
    }

    private static @Nullable Integer channel(String name, Problems problems) {
        try {
            return Integer.valueOf(name);
        } catch (NumberFormatException e) {
            problems.add("the key must be a channel number");
            return null;
        }
    }
}
