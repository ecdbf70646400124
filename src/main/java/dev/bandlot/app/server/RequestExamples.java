package dev.bandlot.app.server;

import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Gives each body in the OpenAPI document an example that works, from {@code request-examples.json}. Swagger's page
 * would make one up from the schema, with every optional field filled in.
 */
@Component
class RequestExamples implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        Map<?, ?> examples = load();
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .filter(operation -> examples.containsKey(operation.getOperationId()))
                .forEach(operation -> operation.getRequestBody().getContent().entrySet().stream()
                        .filter(body -> body.getKey()
                                .endsWith(examples.get(operation.getOperationId()) instanceof String ? "csv" : "json"))
                        .findFirst()
                        .orElseThrow()
                        .getValue()
                        .setExample(examples.get(operation.getOperationId())));
    }

    private static Map<?, ?> load() {
        try (InputStream file = new ClassPathResource("request-examples.json").getInputStream()) {
            return JsonMapper.shared().readValue(file, Map.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
