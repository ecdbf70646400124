package dev.bandlot.formats.json;

import dev.bandlot.auction.Problems;
import tools.jackson.databind.JsonNode;

/**
 * One part of a document that is too large to hold whole.
 *
 * @param place its path, as {@code features[3]}; empty for the document itself
 * @param problems seen from that path
 */
public record JsonPart(JsonNode tree, String place, Problems problems) {}
