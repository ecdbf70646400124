package dev.bandlot.platform.web;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.formats.json.MalformedJsonException;
import dev.bandlot.platform.database.RefusedWrite;
import dev.bandlot.platform.domain.ChangedException;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.DomainException;
import dev.bandlot.platform.domain.GoneException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.NotFoundException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every exception into problem details. */
@RestControllerAdvice
public class ErrorAnswers {

    private static final Logger LOG = LoggerFactory.getLogger(ErrorAnswers.class);

    @ExceptionHandler
    public void answer(Exception fault, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            if (!DisconnectedClientHelper.isClientDisconnectedException(fault)) {
                LOG.error("A request failed while its answer was being sent", fault);
            }
            return;
        }
        response.resetBuffer();
        if (fault instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        }
        ProblemDetails details = describe(fault);
        if (details.status() == HttpStatus.SERVICE_UNAVAILABLE.value()
                || details.status() == HttpStatus.TOO_MANY_REQUESTS.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        details.send(response);
    }

    private static ProblemDetails describe(Exception fault) {
        if (fault instanceof Refusal refusal) {
            return refusal.details();
        } else if (fault instanceof DomainException refused) {
            ProblemDetails general = describeRule(refused);
            return refused.code().map(general::with).orElse(general);
        } else if (fault instanceof InvalidInputException invalid) {
            return describeInput(invalid);
        } else if (fault instanceof MethodArgumentTypeMismatchException mismatch) {
            return describeParameter(mismatch);
        } else if (fault instanceof HttpMessageNotReadableException || fault instanceof UncheckedIOException) {
            return ProblemDetails.of(HttpStatus.BAD_REQUEST, "The request's body is missing or cut short.");
        } else if (fault instanceof InvalidParameterException) {
            return ProblemDetails.of(
                    HttpStatus.BAD_REQUEST, "The request's parameters are malformed. Percent-encode them as UTF-8.");
        } else if (fault instanceof NoResourceFoundException) {
            return ProblemDetails.of(HttpStatus.NOT_FOUND, "There is no such route. /swagger-ui.html lists them all.");
        } else if (fault instanceof HttpMediaTypeNotSupportedException unsupported) {
            return ProblemDetails.of(
                    unsupported.getStatusCode(),
                    "Send the body with a Content-Type that this route takes, such as application/json, or"
                            + " application/octet-stream where it takes a file.");
        } else if (fault instanceof ErrorResponse known) {
            return ProblemDetails.of(
                    known.getStatusCode(), String.valueOf(known.getBody().getDetail()));
        }
        return describeFailure(fault);
    }

    /** For a fault that is not the caller's. */
    private static ProblemDetails describeFailure(Exception fault) {
        Optional<RefusedWrite> refused = RefusedWrite.causing(fault);
        if (refused.isPresent() || isDatabaseOutage(fault)) {
            String cause = refused.map(RefusedWrite::description).orElse("The database is out of reach");
            LOG.warn("{}: {}", cause, fault.toString());
            return ProblemDetails.of(HttpStatus.SERVICE_UNAVAILABLE, cause + ". Send the request again.");
        }
        LOG.error("A request failed", fault);
        return ProblemDetails.of(HttpStatus.INTERNAL_SERVER_ERROR, "The service failed. Its log has the cause.");
    }

    private static ProblemDetails describeRule(DomainException refused) {
        String detail = String.valueOf(refused.getMessage());
        if (refused instanceof ConflictException conflict) {
            return ProblemDetails.of(HttpStatus.CONFLICT, detail, conflict.problems());
        }
        if (refused instanceof ChangedException) {
            return ProblemDetails.of(HttpStatus.PRECONDITION_FAILED, detail);
        }
        if (refused instanceof GoneException) {
            return ProblemDetails.of(HttpStatus.GONE, detail);
        }
        return ProblemDetails.of(
                refused instanceof NotFoundException ? HttpStatus.NOT_FOUND : HttpStatus.FORBIDDEN, detail);
    }

    private static ProblemDetails describeInput(InvalidInputException invalid) {
        return ProblemDetails.of(
                invalid instanceof MalformedJsonException ? HttpStatus.BAD_REQUEST : HttpStatus.UNPROCESSABLE_CONTENT,
                String.valueOf(invalid.getMessage()),
                invalid.problems());
    }

    private static ProblemDetails describeParameter(MethodArgumentTypeMismatchException mismatch) {
        if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            return ProblemDetails.of(HttpStatus.NOT_FOUND, "There is no such " + mismatch.getName() + ".");
        }
        Class<?> type = mismatch.getParameter().getParameterType();
        Problem problem = new Problem(
                mismatch.getName(),
                type.isEnum()
                        ? "must be one of "
                                + Arrays.stream(type.getEnumConstants())
                                        .map(each -> Names.of((Enum<?>) each))
                                        .toList()
                        : "is not a valid " + type.getSimpleName());
        return ProblemDetails.of(HttpStatus.UNPROCESSABLE_CONTENT, problem.toString(), List.of(problem));
    }

    private static boolean isDatabaseOutage(Exception fault) {
        // Hibernate reports a lost connection like any other fault, so this goes by the SQL state: no connection, no
        // resources, a server that is stopping or starting, or a transaction that was ended for idling.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("08...|53...|57P0.|25P03")) {
                return true;
            }
        }
        return fault instanceof DataAccessResourceFailureException
                || fault instanceof TransientDataAccessException
                || fault instanceof RecoverableDataAccessException
                || fault instanceof TransactionException;
    }
}
