package dev.bandlot.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.erdtman.jcs.JsonCanonicalizer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Released rounds were hashed with the RFC's reference canonicaliser, so ours must give the same bytes. */
class CanonicalJsonTest {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int[] CHARACTERS =
            "ab1\"\\/\b\f\n\r\t\0\37\177 é€\u2028\ufb33😀".codePoints().toArray();

    @Test
    void itAgreesWithTheReferenceOnRandomDocuments() throws IOException {
        Random random = new Random(1);
        for (int document = 0; document < 2000; document++) {
            JsonNode tree = NODES.arrayNode().add(node(4, random));
            String text = StrictJson.toText(tree);

            assertThat(CanonicalJson.rounded(tree)).as(text).isEqualTo(new JsonCanonicalizer(text).getEncodedUTF8());
        }
    }

    @Test
    void itQuotesExactlyTheWholeNumbersThatADoubleWouldRound() {
        long exact = (1L << 53) - 1;

        assertThat(CanonicalJson.of(List.of(exact, -exact, exact + 1, -exact - 1, 1e16)))
                .asString()
                .isEqualTo(
                        "[9007199254740991,-9007199254740991,\"9007199254740992\",\"-9007199254740992\",10000000000000000]");
    }

    private static JsonNode node(int depth, Random random) {
        return switch (random.nextInt(depth > 0 ? 9 : 6)) {
            case 0 -> NODES.stringNode(text(random));
            case 1 -> NODES.numberNode(random.nextLong() >> random.nextInt(64));
            case 2 -> NODES.numberNode(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
            case 3 -> random.nextInt(4) == 0 ? NODES.numberNode(random.nextInt(5) * -50.0) : decimal(random);
            case 4 -> NODES.booleanNode(random.nextBoolean());
            case 5 -> NODES.nullNode();
            case 6 -> {
                ArrayNode array = NODES.arrayNode();
                IntStream.range(0, random.nextInt(4)).forEach(i -> array.add(node(depth - 1, random)));
                yield array;
            }
            default -> {
                ObjectNode object = NODES.objectNode();
                IntStream.range(0, random.nextInt(5)).forEach(i -> object.set(text(random), node(depth - 1, random)));
                yield object;
            }
        };
    }

    /** Of any length, as a double or just as it was typed. */
    private static JsonNode decimal(Random random) {
        BigDecimal typed = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 1 + random.nextInt(20));
        return random.nextBoolean() ? NODES.numberNode(typed) : NODES.numberNode(typed.doubleValue());
    }

    private static String text(Random random) {
        int[] chosen = random.ints(random.nextInt(4), 0, CHARACTERS.length)
                .map(i -> CHARACTERS[i])
                .toArray();
        return new String(chosen, 0, chosen.length);
    }
}
