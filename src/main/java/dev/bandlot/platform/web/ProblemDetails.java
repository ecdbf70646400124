package dev.bandlot.platform.web;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.formats.json.StrictJson;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;

/**
 * An error as RFC 9457 has it.
 *
 * @param code the name of an {@link ErrorCode}; where no more is known, one that follows from the status
 * @param values those of that code
 * @param errors each faulty field, with its cause
 */
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        String code,
        @Nullable Map<String, String> values,
        @Nullable List<Problem> errors) {

    public static ProblemDetails of(HttpStatusCode status, String detail) {
        return of(status, detail, List.of());
    }

    public static ProblemDetails of(HttpStatusCode status, String detail, List<Problem> errors) {
        String title = status instanceof HttpStatus known ? known.getReasonPhrase() : "Error";
        return new ProblemDetails(
                "about:blank",
                title,
                status.value(),
                detail,
                generalCode(status),
                null,
                errors.isEmpty() ? null : errors);
    }

    ProblemDetails with(ErrorCode specific) {
        return new ProblemDetails(
                type,
                title,
                status,
                detail,
                specific.name(),
                specific.values().isEmpty() ? null : specific.values(),
                errors);
    }

    private static String generalCode(HttpStatusCode status) {
        return switch (status.value()) {
            case 401 -> "unauthenticated";
            case 403 -> "forbidden";
            case 404 -> "not-found";
            case 409 -> "conflict";
            case 410 -> "gone";
            case 412 -> "changed";
            case 413 -> "too-large";
            case 422 -> ErrorCode.INVALID.name();
            case 429 -> "too-many-requests";
            case 503 -> "unavailable";
            default -> status.is5xxServerError() ? "failed" : "malformed";
        };
    }

    /** For filters, which stand outside the reach of exception handlers. */
    public void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(StrictJson.toBytes(this));
    }
}
