package dev.bandlot.app.server;

import com.fasterxml.jackson.databind.JavaType;
import dev.bandlot.formats.json.JsonShape;
import dev.bandlot.platform.domain.Page;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Describes our types in OpenAPI by the {@link JsonShape} of the codec that reads and writes each. */
@Component
@SuppressWarnings("rawtypes") // Swagger's own interfaces use Schema raw
class RecordSchemas implements ModelConverter {

    @Override
    public @Nullable Schema resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> others) {
        JavaType type = Json.mapper().constructType(annotated.getType());
        Class<?> raw = type.getRawClass();
        if (raw == Duration.class) {
            return new StringSchema().description("An ISO 8601 duration").example("PT15M");
        } else if (raw == ZoneId.class) {
            return new StringSchema().example("Europe/Zurich");
        } else if (raw == Page.class) {
            return pageOf(type.containedTypeOrUnknown(0).getRawClass(), context);
        } else if (raw == JsonNode.class || raw.getName().startsWith(Server.ROOT)) {
            return schemaOf(JsonShape.of(raw), context);
        }
        return others.hasNext() ? others.next().resolve(annotated, context, others) : null;
    }

    private Schema<?> schemaOf(JsonShape shape, ModelConverterContext context) {
        if (shape instanceof JsonShape.Scalar scalar) {
            return context.resolve(new AnnotatedType(scalar.type()));
        } else if (shape instanceof JsonShape.Choice choice) {
            return new StringSchema()._enum(choice.names());
        } else if (shape instanceof JsonShape.Array array) {
            return new ArraySchema()
                    .items(schemaOf(array.element(), context))
                    .minItems(array.length())
                    .maxItems(array.length());
        } else if (shape instanceof JsonShape.Dictionary dictionary) {
            return new MapSchema().additionalProperties(schemaOf(dictionary.value(), context));
        } else if (shape instanceof JsonShape.Struct struct) {
            return reference(
                    nameOf(struct.type()),
                    context,
                    object -> struct.fields().get().forEach(field -> addField(object, field, context)));
        }
        return new Schema<>();
    }

    private Schema<?> pageOf(Class<?> item, ModelConverterContext context) {
        return reference(nameOf(item) + "Page", context, page -> {
            page.addProperty("items", new ArraySchema().items(schemaOf(JsonShape.of(item), context)));
            page.addProperty("next", new StringSchema().nullable(true)).addRequiredItem("items");
            page.addProperty(
                    "warnings", new ArraySchema().items(new StringSchema()).nullable(true));
        });
    }

    private void addField(ObjectSchema object, JsonShape.Field field, ModelConverterContext context) {
        Schema<?> schema = schemaOf(field.shape(), context);
        if (field.required()) {
            object.addRequiredItem(field.name());
        } else if (schema instanceof ArraySchema || schema instanceof MapSchema) {
            // Else generated clients send an empty list where their user set none.
            schema.setNullable(true);
        }
        object.addProperty(field.name(), schema);
    }

    private static Schema<?> reference(String name, ModelConverterContext context, Consumer<ObjectSchema> addFields) {
        if (!context.getDefinedModels().containsKey(name)) {
            ObjectSchema object = new ObjectSchema();
            // Defined before its fields, since a model may nest another.
            context.defineModel(name, object.name(name));
            addFields.accept(object);
        }
        return new Schema<>().$ref(name);
    }

    private static String nameOf(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        boolean standsAlone = outer == null || !outer.isRecord();
        return (standsAlone ? "" : nameOf(Objects.requireNonNull(outer)))
                + type.getSimpleName().replaceFirst("View$", "");
    }
}
