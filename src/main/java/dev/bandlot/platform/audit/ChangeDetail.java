package dev.bandlot.platform.audit;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.verification.Hashes;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a change as the JSON that asked for it. The log is kept for good, so a hash stands for each long array. */
public final class ChangeDetail {
    private static final int LONGEST_ARRAY_CHARACTERS = 2000;

    private ChangeDetail() {}

    /** A long array, such as an area's coordinates, becomes {@code {"sha256": ...}}, as {@link Hashes#of} gives it. */
    public static String of(Record change) {
        JsonNode tree = StrictJson.toTree(change);
        hashLongArrays(tree);
        return StrictJson.toText(tree);
    }

    private static void hashLongArrays(JsonNode node) {
        if (node instanceof ObjectNode object) {
            for (String name : List.copyOf(object.propertyNames())) {
                JsonNode value = object.get(name);
                if (value.isArray() && StrictJson.toText(value).length() > LONGEST_ARRAY_CHARACTERS) {
                    object.putObject(name).put("sha256", Hashes.of(value));
                } else {
                    hashLongArrays(value);
                }
            }
        }
    }
}
