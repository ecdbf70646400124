package dev.bandlot.platform.web;

import dev.bandlot.auction.Problem;
import dev.bandlot.formats.json.StrictJson;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;

/**
 * An error as RFC 9457 has it.
 *
 * @param errors each faulty field, with its cause
 */
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Problem> errors) {

    public static ProblemDetails of(HttpStatusCode status, String detail) {
        return of(status, detail, List.of());
    }

    public static ProblemDetails of(HttpStatusCode status, String detail, List<Problem> errors) {
        String title = status instanceof HttpStatus known ? known.getReasonPhrase() : "Error";
        return new ProblemDetails("about:blank", title, status.value(), detail, errors.isEmpty() ? null : errors);
    }

    /** For filters, which stand outside the reach of exception handlers. */
    public void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(StrictJson.toBytes(this));
    }
}
