package dev.bandlot.app.server;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Keyless;
import dev.bandlot.platform.web.ProblemDetails;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;

/** Adds to the OpenAPI document what the routes share: keys, roles, paging and errors. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Caller.class, Paging.class, Precondition.class, InputStream.class);
    }

    @Bean
    OpenAPI api() {
        SecurityScheme key = new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
        return new OpenAPI()
                .info(new Info()
                        .title("Bandlot")
                        .version("1")
                        .description("Sealed-bid auctions for short-term, local spectrum licences."))
                .components(new Components().addSecuritySchemes("key", key))
                .addSecurityItem(new SecurityRequirement().addList("key"));
    }

    @Bean
    OpenApiCustomizer problemSchemas() {
        return api ->
                ModelConverters.getInstance().readAll(ProblemDetails.class).forEach(api.getComponents()::addSchemas);
    }

    @Bean
    OperationCustomizer sharedParts() {
        return (operation, handler) -> {
            Allowed allowed = handler.getMethodAnnotation(Allowed.class);
            if (allowed != null) {
                operation.setDescription("For " + Role.describe(allowed.value()) + ". "
                        + Objects.requireNonNullElse(operation.getDescription(), ""));
            }
            if (handler.hasMethodAnnotation(Keyless.class)) {
                operation.setDescription(
                        "For anyone. It needs no key. " + Objects.requireNonNullElse(operation.getDescription(), ""));
                operation.setSecurity(List.of());
            }
            if (Arrays.asList(handler.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation.addParametersItem(new QueryParameter()
                        .name("limit")
                        .description("Items a page: " + Paging.DEFAULT_LIMIT + " unless given, at most "
                                + Paging.LARGEST_LIMIT)
                        .schema(new IntegerSchema()));
                operation.addParametersItem(new QueryParameter()
                        .name("after")
                        .description("Taken from the URL in the last page's next")
                        .schema(new IntegerSchema().format("int64")));
            }
            if (Arrays.asList(handler.getMethod().getParameterTypes()).contains(Precondition.class)) {
                // In words, since a further parameter would change the methods of generated clients.
                operation.setDescription(
                        operation.getDescription() + " With If-Match it answers 412 unless that is still the ETag.");
            }
            operation.getResponses().addApiResponse("default", problem());
            return operation;
        };
    }

    private static ApiResponse problem() {
        var body = new io.swagger.v3.oas.models.media.MediaType().schema(new Schema<>().$ref("ProblemDetails"));
        return new ApiResponse()
                .description("The request failed. After a 4xx nothing was stored. After a 5xx it may have been,"
                        + " so repeat it: a POST with the same Idempotency-Key")
                .content(new Content().addMediaType(MediaType.APPLICATION_PROBLEM_JSON_VALUE, body));
    }
}
