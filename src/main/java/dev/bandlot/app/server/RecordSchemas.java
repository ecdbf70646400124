package dev.bandlot.app.server;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Models;
import dev.bandlot.platform.web.Names;
import dev.bandlot.platform.web.Page;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Describes our records as {@link StrictJson} reads and writes them. Alternatives, such as the bid languages, become
 * one object with optional fields, which every client generator handles.
 */
@Component
@SuppressWarnings("rawtypes") // Swagger's own interfaces use Schema raw
class RecordSchemas implements ModelConverter {

    private record PositionShape(
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Double x,
            @Nullable Double y) {}

    private enum Language {
        XOR,
        BY_COUNT,
        ADDITIVE
    }

    private record BidShape(
            @Nullable String site,
            Language language,
            @Nullable List<Bid.Offer> offers,
            @Nullable JsonNode values) {}

    private enum MechanismType {
        LAVI_SWAMY,
        VCG
    }

    private record MechanismShape(
            MechanismType type,
            Mechanism.@Nullable Range range,
            @Nullable Integer tileSize) {}

    private record AuctionShape(
            String seed,
            @JsonUnwrapped Rules rules,
            List<Site> sites,
            List<Bid> bids,
            @Nullable List<Incumbent> incumbents) {}

    private static final Map<Class<?>, Class<?>> SHAPES = Map.of(
            Position.class, PositionShape.class,
            Bid.class, BidShape.class,
            Mechanism.class, MechanismShape.class,
            Auction.class, AuctionShape.class);

    @Override
    public @Nullable Schema resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> others) {
        JavaType type = Json.mapper().constructType(annotated.getType());
        Class<?> raw = type.getRawClass();
        if (raw == Duration.class) {
            return new StringSchema().description("An ISO 8601 duration").example("PT15M");
        } else if (raw == ZoneId.class) {
            return new StringSchema().example("Europe/Zurich");
        } else if (raw == JsonNode.class) {
            return new Schema<>();
        } else if (raw == Outcome.TicketRange.class) {
            return new ArraySchema()
                    .items(new IntegerSchema().format("int64"))
                    .minItems(2)
                    .maxItems(2);
        } else if (!raw.getName().startsWith(Server.ROOT)) {
            return others.hasNext() ? others.next().resolve(annotated, context, others) : null;
        } else if (raw.isEnum()) {
            return oneOf(Arrays.stream(raw.getEnumConstants())
                    .map(constant -> Names.of((Enum<?>) constant))
                    .toList());
        }
        return reference(type, context);
    }

    private Schema<?> reference(JavaType type, ModelConverterContext context) {
        Class<?> raw =
                Interference.class.isAssignableFrom(type.getRawClass()) ? Interference.class : type.getRawClass();
        String name = raw == Page.class ? nameOf(type.containedTypeOrUnknown(0).getRawClass()) + "Page" : nameOf(raw);
        if (!context.getDefinedModels().containsKey(name)) {
            ObjectSchema object = new ObjectSchema();
            // Defined before its fields, since a model may nest another.
            context.defineModel(name, object.name(name));
            if (raw == Page.class) {
                object.addProperty("items", new ArraySchema().items(schemaOf(type.containedTypeOrUnknown(0), context)));
                object.addProperty("next", new StringSchema().nullable(true)).addRequiredItem("items");
            } else if (raw == Interference.class) {
                object.addProperty(
                        "model", oneOf(Models.BY_NAME.keySet().stream().sorted().toList()));
                new TreeMap<>(Models.BY_NAME).values().forEach(model -> addFields(object, model, false, context));
                object.addRequiredItem("model");
            } else {
                addFields(object, SHAPES.getOrDefault(raw, raw), true, context);
            }
        }
        return new Schema<>().$ref(name);
    }

    private void addFields(ObjectSchema object, Class<?> record, boolean mayRequire, ModelConverterContext context) {
        for (RecordComponent component :
                Objects.requireNonNullElse(record.getRecordComponents(), new RecordComponent[0])) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(object, component.getType(), mayRequire, context);
                continue;
            }
            Schema<?> field = schemaOf(Json.mapper().constructType(component.getGenericType()), context);
            if (mayRequire && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                object.addRequiredItem(component.getName());
            } else if (field instanceof ArraySchema || field instanceof MapSchema) {
                // Else generated clients send an empty list where their user set none.
                field.setNullable(true);
            }
            object.addProperty(component.getName(), field);
        }
    }

    private Schema<?> schemaOf(JavaType type, ModelConverterContext context) {
        if (type.isCollectionLikeType()) {
            return new ArraySchema().items(schemaOf(type.getContentType(), context));
        }
        if (type.isMapLikeType()) {
            return new MapSchema().additionalProperties(schemaOf(type.getContentType(), context));
        }
        Schema<?> own = resolve(new AnnotatedType(type), context, Collections.emptyIterator());
        return own != null ? own : context.resolve(new AnnotatedType(type));
    }

    private static Schema<?> oneOf(List<String> names) {
        return new StringSchema()._enum(names);
    }

    private static String nameOf(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        boolean standsAlone = outer == null || !outer.isRecord();
        return (standsAlone ? "" : nameOf(Objects.requireNonNull(outer)))
                + type.getSimpleName().replaceFirst("View$", "");
    }
}
