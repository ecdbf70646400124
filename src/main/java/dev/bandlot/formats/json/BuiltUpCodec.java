package dev.bandlot.formats.json;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Problems;
import dev.bandlot.propagation.BuiltUp;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Built-up ground: true, false, or a GeoJSON geometry. */
final class BuiltUpCodec implements Codec<BuiltUp> {
    private final Codec<Area> areas = Codecs.of(Area.class);

    @Override
    public @Nullable BuiltUp read(JsonParser parser, Problems problems) {
        if (parser.currentToken().isBoolean()) {
            return parser.getBooleanValue() ? BuiltUp.EVERYWHERE : BuiltUp.NOWHERE;
        }
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return Codec.mismatch("true, false, or a GeoJSON Polygon or MultiPolygon", parser, problems);
        }
        Area area = areas.read(parser, problems);
        return area == null ? null : BuiltUp.within(area);
    }

    @Override
    public void write(BuiltUp builtUp, JsonGenerator generator) {
        if (builtUp.area() == null) {
            generator.writeBoolean(builtUp.everywhere());
        } else {
            areas.write(builtUp.area(), generator);
        }
    }

    @Override
    public JsonShape shape() {
        return new JsonShape.Any();
    }
}
