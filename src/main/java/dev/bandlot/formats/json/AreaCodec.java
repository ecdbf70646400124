package dev.bandlot.formats.json;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A site's area as a GeoJSON geometry (RFC 7946). Altitudes and a {@code bbox} are read and dropped. */
final class AreaCodec implements Codec<Area> {
    private static final Codec<Double> NUMBER = Codecs.of(Double.class);

    private static final Map<String, BiFunction<Nested, Problems, Area>> TYPES = Map.of(
            "Point", (nested, problems) -> new Area.Point(nested.position(problems)),
            "MultiPoint", (nested, problems) -> new Area.MultiPoint(nested.positions(problems)),
            "Polygon", Nested::polygon,
            "MultiPolygon", (nested, problems) -> new Area.MultiPolygon(nested.each(Nested::polygon, problems)));

    private final Codec<Fields> fields = new RecordCodec<>(Fields.class);

    private record Fields(
            String type, Nested coordinates, @Nullable List<Double> bbox) {}

    /** The codec for an area or its coordinates, and null for any other type. */
    static @Nullable Codec<?> find(Class<?> type) {
        if (type == Nested.class) {
            return new CoordinatesCodec();
        }
        return Area.class.isAssignableFrom(type) ? new AreaCodec() : null;
    }

    @Override
    public @Nullable Area read(JsonParser parser, Problems problems) {
        int before = problems.count();
        Fields given = fields.read(parser, problems);
        if (given == null) {
            return null;
        }
        BiFunction<Nested, Problems, Area> build = TYPES.get(given.type());
        if (build == null) {
            problems.add(
                    "type",
                    "must be Point, MultiPoint, Polygon or MultiPolygon, not '"
                            + NameSuggestions.shortened(given.type()) + "'");
            return null;
        }
        Area area = build.apply(given.coordinates(), problems.at("coordinates"));
        return problems.count() == before ? area : null;
    }

    @Override
    public void write(Area area, JsonGenerator generator) {
        fields.write(new Fields(area.getClass().getSimpleName(), Nested.of(area), null), generator);
    }

    @Override
    public JsonShape shape() {
        JsonShape types = new JsonShape.Choice(TYPES.keySet().stream().sorted().toList());
        return new JsonShape.Struct(
                Area.class,
                () -> List.of(
                        new JsonShape.Field("type", types, true),
                        new JsonShape.Field("coordinates", JsonShape.of(Nested.class), true)));
    }

    private static final class CoordinatesCodec implements Codec<Nested> {
        @Override
        public @Nullable Nested read(JsonParser parser, Problems problems) {
            return new Reader(problems).read(parser, problems);
        }

        @Override
        public void write(Nested coordinates, JsonGenerator generator) {
            coordinates.write(generator);
        }

        @Override
        public JsonShape shape() {
            return new JsonShape.Array(new JsonShape.Any(), null);
        }
    }

    /** A position or an array of these. The type that says how deep they must nest may follow them in the text. */
    private record Nested(Position.@Nullable Geographic leaf, List<Nested> parts) {
        private static final Position.Geographic UNREAD = new Position.Geographic(0, 0);

        static Nested of(Area area) {
            if (area instanceof Area.Point point) {
                return new Nested(point.point(), List.of());
            } else if (area instanceof Area.MultiPoint masts) {
                return of(masts.points());
            } else if (area instanceof Area.MultiPolygon pieces) {
                return new Nested(
                        null, pieces.polygons().stream().map(Nested::of).toList());
            }
            return new Nested(null, area.runs().stream().map(Nested::of).toList());
        }

        static Nested of(List<Position.Geographic> run) {
            return new Nested(
                    null,
                    run.stream()
                            .map(position -> new Nested(position, List.of()))
                            .toList());
        }

        Position.Geographic position(Problems problems) {
            if (leaf == null) {
                problems.add("must be a position, [longitude, latitude]; it is nested too deep for this type");
            }
            return Objects.requireNonNullElse(leaf, UNREAD);
        }

        List<Position.Geographic> positions(Problems problems) {
            return each(Nested::position, problems);
        }

        Area.Polygon polygon(Problems problems) {
            return new Area.Polygon(each(Nested::positions, problems));
        }

        /** Stops at the first fault, since wrong nesting spoils every element. */
        <T> List<T> each(BiFunction<Nested, Problems, T> build, Problems problems) {
            int before = problems.count();
            if (leaf != null) {
                problems.add("must be an array of arrays; it is not nested deep enough for this type");
            }
            List<T> built = new ArrayList<>(parts.size());
            for (int i = 0; i < parts.size() && problems.count() == before; i++) {
                built.add(build.apply(parts.get(i), problems.at(i)));
            }
            return built;
        }

        void write(JsonGenerator generator) {
            generator.writeStartArray();
            if (leaf != null) {
                NUMBER.write(leaf.lon(), generator);
                NUMBER.write(leaf.lat(), generator);
            }
            parts.forEach(part -> part.write(generator));
            generator.writeEndArray();
        }
    }

    /** Reads one area's coordinates, and gives up as soon as they pass the limit. */
    private static final class Reader {
        private final Problems whole;
        private int positions;

        Reader(Problems whole) {
            this.whole = whole;
        }

        @Nullable
        Nested read(JsonParser parser, Problems problems) {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                return Codec.mismatch("an array", parser, problems);
            }
            JsonToken first = parser.nextToken();
            if (first == JsonToken.END_ARRAY) {
                problems.add("must not be empty");
                return null;
            } else if (first != JsonToken.START_ARRAY) {
                return readPosition(parser, problems);
            }
            List<Nested> parts = new ArrayList<>();
            int index = 0;
            do {
                Nested part = read(parser, problems.at(index++));
                if (part != null) {
                    parts.add(part);
                }
            } while (parser.nextToken() != JsonToken.END_ARRAY);
            return new Nested(null, parts);
        }

        private @Nullable Nested readPosition(JsonParser parser, Problems problems) {
            if (++positions > Limits.AREA_POSITIONS) {
                whole.add("holds too many positions; the limit is " + Limits.AREA_POSITIONS);
                whole.throwIfAny();
            }
            Double lon = null;
            Double lat = null;
            int count = 0;
            do {
                Double number = NUMBER.read(parser, problems.at(count));
                lon = count == 0 ? number : lon;
                lat = count == 1 ? number : lat;
                count++;
            } while (parser.nextToken() != JsonToken.END_ARRAY);
            // Some programs write a measure after the altitude.
            if (count < 2 || count > 4) {
                problems.add("must be a position: [longitude, latitude], with an optional altitude");
            }
            return lon == null || lat == null ? null : new Nested(new Position.Geographic(lat, lon), List.of());
        }
    }
}
