package dev.bandlot.platform.idempotency;

import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

@Configuration(proxyBeanMethods = false)
@EnableScheduling
class IdempotencyConfiguration {
    @Bean
    OpenApiCustomizer idempotencyKeyOnEachPost() {
        return api -> api.getPaths().values().stream()
                .map(PathItem::getPost)
                .filter(Objects::nonNull)
                .forEach(post -> post.addParametersItem(header()));
    }

    private static Parameter header() {
        return new HeaderParameter()
                .name(KeyedRequest.HEADER)
                .description("Sent again with the same key within " + RememberedAnswers.LIFETIME.toHours()
                        + " hours, the request gets its first answer and has no second effect")
                .schema(new StringSchema().maxLength(KeyedRequest.LONGEST_KEY));
    }
}
