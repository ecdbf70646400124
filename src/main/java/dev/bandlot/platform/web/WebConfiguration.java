package dev.bandlot.platform.web;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(new StrictJsonConverter());
    }

    /** Lets a query name an enum constant as JSON does. */
    @Override
    public void addFormatters(FormatterRegistry converters) {
        ApplicationConversionService.addApplicationConverters(converters);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new FromRequest(
                Caller.class, (request, route) -> RequestCaller.of(request).orElseThrow()));
        resolvers.add(new FromRequest(Paging.class, PagingQuery::read));
        resolvers.add(new FromRequest(Precondition.class, (request, route) -> EntityTags.preconditionOf(request)));
    }

    @Override
    public void addInterceptors(InterceptorRegistry interceptors) {
        interceptors.addInterceptor(new RoleCheck()).addPathPatterns(Api.V1 + "/**");
        interceptors.addInterceptor(new AcceptCheck()).addPathPatterns(Api.V1 + "/**");
        // Last, so that it calls nothing ignored that another check refuses.
        interceptors
                .addInterceptor(new UnknownInputCheck())
                .addPathPatterns(Api.V1 + "/**")
                .order(Ordered.LOWEST_PRECEDENCE);
    }

    private record FromRequest(Class<?> type, BiFunction<HttpServletRequest, Executable, Object> reader)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return reader.apply(
                    Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
                    parameter.getExecutable());
        }
    }

    /** Runs before the body is read, so a caller without the role costs nothing and learns nothing. */
    private static final class RoleCheck implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (handler instanceof HandlerMethod route && !request.getMethod().equals("OPTIONS")) {
                if (route.hasMethodAnnotation(Keyless.class) && Api.isPublic(request)) {
                    return true;
                }
                Allowed allowed = route.getMethodAnnotation(Allowed.class);
                Caller caller = RequestCaller.of(request).orElse(null);
                if (allowed == null || caller == null) {
                    throw Refusal.forbidden("This route is closed.");
                }
                if (allowed.value().length > 0
                        && !Arrays.asList(allowed.value()).contains(caller.role())) {
                    throw Refusal.forbidden("This route is for " + Role.describe(allowed.value()) + "; your key has "
                            + Role.describe(caller.role()) + ".");
                }
                if (caller.suspended() && !List.of("GET", "HEAD").contains(request.getMethod())) {
                    throw new Refusal(
                            HttpStatus.FORBIDDEN,
                            "Your account is suspended, so it can read but change nothing. GET /me has the reason.",
                            ErrorCode.of("suspended"));
                }
            }
            return true;
        }
    }
}
