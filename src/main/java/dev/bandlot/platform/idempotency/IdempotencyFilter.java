package dev.bandlot.platform.idempotency;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.limits.Allowances;
import dev.bandlot.platform.limits.LimitFilter;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.RequestCaller;
import dev.bandlot.platform.web.RequestWithBody;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Runs a POST that has an Idempotency-Key in one transaction with the record of its answer, so that a crash leaves
 * both or neither. A refusal has no effect and is not remembered: the mended request may use the same key.
 */
@Component
@Order(LimitFilter.ORDER + 10)
class IdempotencyFilter extends OncePerRequestFilter {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final RememberedAnswers answers;
    private final TransactionTemplate transactions;
    private final Vault vault;
    private final Allowances allowances;
    private final ErrorAnswers errors;

    IdempotencyFilter(
            RememberedAnswers answers,
            TransactionTemplate transactions,
            Vault vault,
            Allowances allowances,
            ErrorAnswers errors) {
        this.allowances = allowances;
        this.answers = answers;
        this.transactions = transactions;
        this.vault = vault;
        this.errors = errors;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                || request.getHeader(KeyedRequest.HEADER) == null
                || RequestCaller.of(request).isEmpty();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws IOException {
        Answer answer;
        try {
            KeyedRequest keyed = KeyedRequest.read(request, vault);
            HttpServletRequest again = new RequestWithBody(request, new ByteArrayInputStream(keyed.body()));
            answer = answerOnce(keyed, response, () -> run(again, response, rest));
        } catch (RuntimeException fault) {
            errors.answer(fault, response);
            return;
        }
        answer.sendTo(response);
    }

    /** A duplicate waits for the first outside any transaction, so that a flood of them holds no connections. */
    private Answer answerOnce(KeyedRequest request, HttpServletResponse response, Supplier<Answer> route) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            Optional<Answer> answer = transactions.execute(transaction -> answers.tryLock(request)
                    ? Optional.of(recall(request, response).orElseGet(() -> record(request, route.get(), transaction)))
                    : Optional.empty());
            if (answer.isPresent()) {
                return answer.get();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        throw new Refusal(
                HttpStatus.CONFLICT,
                "A request with this Idempotency-Key is still running. Send it again for the answer.",
                ErrorCode.of("request-running"));
    }

    private Optional<Answer> recall(KeyedRequest request, HttpServletResponse response) {
        Optional<Answer> earlier = answers.find(request);
        earlier.ifPresent(answer -> response.setHeader("Idempotent-Replayed", "true"));
        return earlier;
    }

    private Answer record(KeyedRequest request, Answer answer, TransactionStatus transaction) {
        if (answer.isSuccess()) {
            allowances.spendStorage(request.sender(), RememberedAnswers.storedLength(answer));
            answers.store(request, answer);
        } else {
            transaction.setRollbackOnly();
        }
        return answer;
    }

    private static Answer run(HttpServletRequest request, HttpServletResponse response, FilterChain rest) {
        try {
            HeldResponse held = new HeldResponse(response);
            rest.doFilter(request, held);
            return held.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
    }
}
