package dev.bandlot.trading.upload;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.web.Api;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Refuses a {@code dryRun} parameter that is misspelt, empty or sent to a route without a dry run. A reversible change
 * otherwise ignores an unknown parameter, which here would store what was meant as a trial.
 */
@Configuration(proxyBeanMethods = false)
class DryRunGuard implements WebMvcConfigurer, HandlerInterceptor {
    private static final String NAME = "dryRun";
    private static final Pattern ANY_SPELLING = Pattern.compile("(?i)(?:^|&)(dry[-_.]?run)(?:=([^&]*))?(?=&|$)");

    @Override
    public void addInterceptors(InterceptorRegistry interceptors) {
        interceptors.addInterceptor(this).addPathPatterns(Api.V1 + "/**").order(Ordered.LOWEST_PRECEDENCE - 1);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Matcher asked = ANY_SPELLING.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
        if (handler instanceof HandlerMethod route && asked.find()) {
            if (Arrays.stream(route.getMethod().getParameters())
                    .noneMatch(parameter -> parameter.getName().equals(NAME))) {
                throw new InvalidInputException(asked.group(1), "this route has no dry run");
            }
            if (!asked.group(1).equals(NAME)
                    || asked.group(2) == null
                    || asked.group(2).isEmpty()) {
                throw new InvalidInputException(asked.group(1), "write dryRun=true or dryRun=false");
            }
        }
        return true;
    }
}
