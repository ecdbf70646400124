package dev.bandlot.platform.domain;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.verification.Hashes;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** The view of a resource that can be edited. An answer that holds one has its version as the ETag. */
public interface Versioned {

    /** The fields that are no part of the resource, since they tell of one request or follow from the time. */
    default List<String> unversionedFields() {
        return List.of("warnings");
    }

    /** A hash of all other fields, so that a new field is covered without further ado. */
    default String version() {
        ObjectNode fields = (ObjectNode) StrictJson.toTree(this);
        return Hashes.of(fields.remove(unversionedFields()));
    }
}
