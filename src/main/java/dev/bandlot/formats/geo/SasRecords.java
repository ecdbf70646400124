package dev.bandlot.formats.geo;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The records in which Spectrum Access Systems exchange zones and incumbent stations. */
final class SasRecords {
    private SasRecords() {}

    /** What a record says of all the features in it. */
    static Map<String, String> properties(JsonNode wrapper) {
        JsonNode record = recordIn(wrapper);
        Map<String, String> properties = new LinkedHashMap<>();
        for (JsonNode holder : List.of(record, record.path("ppaInfo"))) {
            holder.properties().stream()
                    .filter(property -> property.getValue().isValueNode())
                    .forEach(property -> properties.put(property.getKey(), GeoJson.cellText(property.getValue())));
        }
        String bands = Stream.concat(
                        record.path("frequencyRanges").valueStream(),
                        record.path("deploymentParam")
                                .valueStream()
                                .map(station -> station.at("/operationParam/operationFrequencyRange")))
                .filter(JsonNode::isObject)
                .map(band -> megahertz(band.path("lowFrequency")) + "-" + megahertz(band.path("highFrequency")))
                .collect(Collectors.joining(" "));
        if (!bands.isEmpty()) {
            properties.put("frequenciesMHz", bands);
        }
        return properties;
    }

    /** Where an earth station or a sensor stands, as a MultiPoint, which is empty for any other record. */
    static JsonNode stations(JsonNode wrapper) {
        JsonNode record = recordIn(wrapper);
        ObjectNode shape = JsonNodeFactory.instance.objectNode().put("type", "MultiPoint");
        shape.putArray("coordinates")
                .addAll(Stream.concat(
                                Stream.of(record),
                                record.path("deploymentParam").valueStream())
                        .map(station -> station.path("installationParam"))
                        .filter(JsonNode::isObject)
                        .map(place ->
                                shape.arrayNode().add(place.path("longitude")).add(place.path("latitude")))
                        .toList());
        return shape;
    }

    private static JsonNode recordIn(JsonNode wrapper) {
        return wrapper.path("record").isObject() ? wrapper.path("record") : wrapper;
    }

    /** Anything but a frequency is left for the reader of ranges to refuse. */
    private static String megahertz(JsonNode hertz) {
        return hertz.isNumber()
                ? BigDecimal.valueOf(hertz.numberValue().longValue(), 6).toPlainString()
                : "?";
    }
}
