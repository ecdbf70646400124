package dev.bandlot.formats.json;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * An array of whole numbers. Most bundles are short runs of low channels, and all that name the same run share one list,
 * so that a large auction does not keep one for each offer.
 */
final class ChannelListCodec implements Codec<List<Integer>> {

    private static final int SHARED_STARTS = 128;
    private static final int LONGEST_SHARED = 8;

    /** By start and then by length, from 0. */
    private static final List<List<Integer>> RUNS = allRuns();

    private final ListCodec<Integer> anyList = new ListCodec<>(Codecs.of(Integer.class), Limits.CHANNELS);

    private static List<List<Integer>> allRuns() {
        List<List<Integer>> runs = new ArrayList<>();
        for (int start = 0; start < SHARED_STARTS; start++) {
            List<Integer> run = new ArrayList<>();
            for (int length = 0; length <= LONGEST_SHARED; length++) {
                runs.add(List.copyOf(run));
                run.add(start + length);
            }
        }
        return runs;
    }

    @Override
    public @Nullable List<Integer> read(JsonParser parser, Problems problems) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return anyList.read(parser, problems);
        }
        int start = nextNumber(parser);
        if (start < 0 || start >= SHARED_STARTS) {
            return anyList.readOn(List.of(), parser, problems);
        }
        int length = 1;
        while (nextNumber(parser) == start + length && length < LONGEST_SHARED) {
            length++;
        }
        List<Integer> run = RUNS.get(start * (LONGEST_SHARED + 1) + length);
        return parser.hasToken(JsonToken.END_ARRAY) ? run : anyList.readOn(run, parser, problems);
    }

    /** Negative unless the next token is a plain {@code int}. */
    private static int nextNumber(JsonParser parser) {
        return parser.nextToken() == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() == JsonParser.NumberType.INT
                ? parser.getIntValue()
                : -1;
    }

    @Override
    public void write(List<Integer> channels, JsonGenerator generator) {
        anyList.write(channels, generator);
    }

    @Override
    public JsonShape shape() {
        return anyList.shape();
    }
}
