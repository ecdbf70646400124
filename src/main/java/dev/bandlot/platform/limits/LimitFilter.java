package dev.bandlot.platform.limits;

import dev.bandlot.platform.access.AuthenticationFilter;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.limits.ProcessorShares.Pace;
import dev.bandlot.platform.web.ErrorAnswers;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.RequestCaller;
import dev.bandlot.platform.web.RequestWithBody;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Admits each request within its client's shares, or refuses it with the name of the limit. */
@Component
@Order(LimitFilter.ORDER)
public class LimitFilter extends OncePerRequestFilter {
    /** Filters that read the body or use the database come later than this. */
    public static final int ORDER = AuthenticationFilter.ORDER + 10;

    /**
     * Only one of them can hold the market's lock, and each of the others waits for it with a pooled connection. It is
     * more than one account's heavy writes, so that no account can fill a market's turns. Brokers take that lock only under
     * the market's path. A regulator also takes it to change a round or approve a transfer, which only its lanes bound.
     */
    private static final int CHANGES_PER_MARKET = 2 * Lane.HEAVY_WRITE.atOnce();

    private final RequestThreads threads;
    private final Allowances allowances;
    private final BodyBudget budget;
    private final Duration longestWait;
    private final Map<Lane, Turns> lanes = new EnumMap<>(Lane.class);
    private final Turns markets = new Turns(CHANGES_PER_MARKET);
    private final ProcessorShares processors = new ProcessorShares();
    private final ErrorAnswers errors;

    LimitFilter(LimitSettings settings, RequestThreads threads, Allowances allowances, ErrorAnswers errors) {
        this.threads = threads;
        this.allowances = allowances;
        this.budget = new BodyBudget(
                settings.bodySize().toBytes(), Runtime.getRuntime().maxMemory());
        this.longestWait = settings.longestWait();
        this.errors = errors;
        for (Lane lane : Lane.values()) {
            lanes.put(lane, new Turns(lane.atOnce()));
        }
    }

    /** A probe is always answered, even if it comes from an address that has used up its threads. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().startsWith("/actuator/health");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain rest)
            throws ServletException, IOException {
        Deque<Runnable> releases = new ArrayDeque<>();
        try {
            HttpServletRequest admitted;
            Optional<Caller> caller = Optional.empty();
            try {
                threads.require(request);
                caller = RequestCaller.of(request);
                admitted = caller.map(known -> admit(known, request, releases)).orElse(request);
            } catch (RuntimeException fault) {
                releaseAll(releases);
                // Refusals take no turn, so only this bounds a flood of them. One that found no thread may not wait.
                caller.ifPresent(known -> releases.push(processors.begin(known.accountId(), Pace.QUICK)));
                errors.answer(fault, response);
                return;
            }
            rest.doFilter(admitted, response);
        } finally {
            releaseAll(releases);
        }
    }

    private static void releaseAll(Deque<Runnable> releases) {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }

    /** Adds to the releases a way to give back each thing that it takes, also if it then refuses. */
    private HttpServletRequest admit(Caller caller, HttpServletRequest request, Deque<Runnable> releases) {
        String method = request.getMethod();
        PathContainer path = pathOf(request);
        allowances.admit(caller, method, path);
        budget.requireFits(request.getContentLengthLong());
        BodyBudget.Share share = budget.newShare(caller.accountId());
        releases.push(share::close);
        ReceivedBody body = new ReceivedBody(request, share::growTo);

        long deadline = System.nanoTime() + longestWait.toNanos();
        Lane lane = Lane.of(method, path, body.isLarge());
        releases.push(Objects.requireNonNull(lanes.get(lane))
                .await(caller.accountId(), deadline)
                .orElseThrow(() -> noTurn("your account's limit on " + lane.contents(), lane.atOnce())));
        long waitLeft = deadline - System.nanoTime();
        releases.push(processors.begin(caller.accountId(), Pace.of(lane)));
        Lane.marketChangedBy(method, path)
                .ifPresent(market -> releases.push(markets.await(market, System.nanoTime() + waitLeft)
                        .orElseThrow(() -> noTurn("the limit on changes to one market", CHANGES_PER_MARKET))));
        return new RequestWithBody(request, body.content());
    }

    private static PathContainer pathOf(HttpServletRequest request) {
        return RequestPath.parse(request.getRequestURI(), request.getContextPath())
                .pathWithinApplication();
    }

    private Refusal noTurn(String limit, int atOnce) {
        return new Refusal(
                HttpStatus.TOO_MANY_REQUESTS,
                "This request waited " + longestWait.toSeconds() + " s for its turn; " + limit + " is " + atOnce
                        + " at once. Send it again soon.");
    }
}
