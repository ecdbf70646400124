package dev.bandlot.release;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** The ways in which one OpenAPI document could break a client that was written against another. */
final class ApiChanges {

    private static final Set<String> PROSE = Set.of("description", "summary", "example", "examples", "info", "servers");
    private static final Set<String> CONSTRAINTS =
            Set.of("enum", "minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems", "pattern");

    private final Set<String> sentByClients = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private ApiChanges(JsonNode released) {
        released.findValues("requestBody").forEach(body -> followReferences(body, released));
    }

    static List<String> breaks(JsonNode released, JsonNode today) {
        ApiChanges changes = new ApiChanges(released);
        changes.compare("#", released, today);
        return changes.breaks;
    }

    private void followReferences(JsonNode from, JsonNode document) {
        for (String reference : from.findValuesAsString("$ref")) {
            if (sentByClients.add(reference)) {
                followReferences(document.at(reference.substring(1)), document);
            }
        }
    }

    private void compare(String place, JsonNode released, JsonNode today) {
        if (today.isMissingNode()) {
            breaks.add(place + " is gone");
        } else if (released.isObject()) {
            compareObjects(place, released, today);
        } else if (released.isArray()) {
            released.valueStream()
                    .filter(element -> today.valueStream().noneMatch(element::equals))
                    .forEach(element -> breaks.add(place + " has lost " + element));
        } else if (!released.equals(today)) {
            breaks.add(place + " was " + released + " and is " + today);
        }
    }

    private void compareObjects(String place, JsonNode released, JsonNode today) {
        // Under "properties" the names are the users' fields, not OpenAPI's keywords.
        if (place.endsWith("/properties")) {
            released.forEachEntry((name, field) -> compare(place + "/" + name, field, today.path(name)));
            return;
        }
        boolean sent = isSent(place);
        released.forEachEntry((name, part) -> {
            boolean mayRelax = name.equals("required") && sent;
            if (!PROSE.contains(name) && !name.equals("parameters") && !mayRelax) {
                compare(place + "/" + name, part, today.path(name));
            }
        });
        compareParameters(place, released.path("parameters"), today.path("parameters"));
        if (sent) {
            noteNewDemands(place, released, today);
        }
    }

    private boolean isSent(String place) {
        return place.contains("/requestBody")
                || place.contains("/parameters/")
                || sentByClients.stream().anyMatch(schema -> (place + "/").startsWith(schema + "/"));
    }

    private void noteNewDemands(String place, JsonNode released, JsonNode today) {
        if (today.path("required").isBoolean()
                && today.get("required").asBoolean()
                && !released.path("required").asBoolean(false)) {
            breaks.add(place + " is now required");
        }
        today.path("required")
                .valueStream()
                .filter(field -> released.path("required").valueStream().noneMatch(field::equals))
                .forEach(field -> breaks.add(place + " now requires " + field));
        CONSTRAINTS.stream()
                .filter(constraint -> today.has(constraint) && !released.has(constraint))
                .forEach(constraint -> breaks.add(place + " now has " + constraint));
    }

    private void compareParameters(String place, JsonNode released, JsonNode today) {
        for (JsonNode parameter : released) {
            compare(place + "/parameters/" + parameter.path("name").asString(), parameter, namesake(parameter, today));
        }
        for (JsonNode parameter : today) {
            if (parameter.path("required").asBoolean(false)
                    && namesake(parameter, released).isMissingNode()) {
                breaks.add(place + " now requires " + parameter.path("name"));
            }
        }
    }

    private static JsonNode namesake(JsonNode parameter, JsonNode others) {
        return others.valueStream()
                .filter(other -> other.path("name").equals(parameter.path("name")))
                .findFirst()
                .orElse(others.path(-1));
    }
}
