package dev.bandlot.platform.web;

import dev.bandlot.platform.domain.GoneException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Answers 410 for what is no longer kept. It comes before {@link ErrorAnswers}, which takes every exception. */
@RestControllerAdvice
@Order(0)
class GoneAnswers {

    private final ErrorAnswers errors;

    GoneAnswers(ErrorAnswers errors) {
        this.errors = errors;
    }

    @ExceptionHandler
    void answer(GoneException gone, HttpServletResponse response) throws IOException {
        errors.answer(new Refusal(HttpStatus.GONE, String.valueOf(gone.getMessage())), response);
    }
}
