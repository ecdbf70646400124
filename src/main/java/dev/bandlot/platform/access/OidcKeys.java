package dev.bandlot.platform.access;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/**
 * A cache of the issuer's signing keys. Anyone can send a token that names an unknown key, so fetches are rate-limited,
 * run one at a time on a thread of their own, and keep only a few requests waiting. Nimbus's own cache has no bound on
 * the waiting requests, and no lookup that never waits, which the event streams need.
 *
 * <p>The first token starts the first fetch, so the service starts, and API keys work, while the issuer is down.
 */
final class OidcKeys {

    private static final Logger LOG = LoggerFactory.getLogger(OidcKeys.class);

    /** Older keys are fetched again in the background, so that under steady use no request waits. */
    private static final Duration REFRESH_AFTER = Duration.ofMinutes(4);

    /** The longest that a request can use a key which a working issuer has withdrawn. */
    private static final Duration TRUSTED_FOR = Duration.ofMinutes(5);

    private static final Duration TRUSTED_IN_AN_OUTAGE_FOR = Duration.ofHours(1);
    private static final int FETCHES_IN_A_BURST = 3;
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(10);
    private static final int MOST_WAITING = 32;

    /** @param failed whether the latest fetch failed, in which case the keys are those of an earlier one */
    private record Known(JWKSet keys, long fetchedAtNanos, boolean failed) {}

    private final Callable<JWKSet> issuer;
    private final TimeMeter clock;
    private final Bucket fetches;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);
    private final SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("oidc-keys-");
    private CompletableFuture<?> latestFetch = CompletableFuture.completedFuture(true);
    private volatile Known known;

    /** @param issuer must return or throw within a short time */
    OidcKeys(Callable<JWKSet> issuer, TimeMeter clock) {
        this.issuer = issuer;
        this.clock = clock;
        this.known = new Known(new JWKSet(), clock.currentTimeNanos(), false);
        this.fetches = Bucket.builder()
                .withCustomTimePrecision(clock)
                .addLimit(limit -> limit.capacity(FETCHES_IN_A_BURST).refillGreedy(1, BETWEEN_FETCHES))
                .build();
        threads.setDaemon(true);
    }

    /**
     * Returns the matching keys, after a fetch if none is known or they are too old to trust.
     *
     * @throws KeySourceException if none matches and the issuer could not be asked
     */
    List<JWK> find(JWKSelector selector) throws KeySourceException {
        Known before = known;
        List<JWK> matches = select(selector, before);
        if (!matches.isEmpty() && (before.failed() || !isOlder(before, TRUSTED_FOR))) {
            refreshIfOld(before);
            return matches;
        }
        awaitFetch();
        Known after = known;
        matches = select(selector, after);
        if (matches.isEmpty() && after.failed()) {
            throw new KeySourceException("The latest fetch of the issuer's keys failed");
        }
        return matches;
    }

    /** Returns the matching keys among those already fetched, and never waits. */
    List<JWK> findKnown(JWKSelector selector) {
        Known current = known;
        refreshIfOld(current);
        return select(selector, current);
    }

    private List<JWK> select(JWKSelector selector, Known from) {
        return isOlder(from, TRUSTED_IN_AN_OUTAGE_FOR) ? List.of() : selector.select(from.keys());
    }

    private boolean isOlder(Known keys, Duration age) {
        return clock.currentTimeNanos() - keys.fetchedAtNanos() > age.toNanos();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // fetch() logs its own failures
    private void refreshIfOld(Known current) {
        if (isOlder(current, REFRESH_AFTER)) {
            fetchIfAllowed();
        }
    }

    private void awaitFetch() throws KeySourceException {
        CompletableFuture<?> fetch = fetchIfAllowed();
        if (fetch.isDone()) {
            return;
        }
        if (!waiting.tryAcquire()) {
            throw new KeySourceException("Too many requests are waiting for the issuer's keys");
        }
        try {
            fetch.join();
        } finally {
            waiting.release();
        }
    }

    /** Returns the fetch that is running, or else a new one, or past the rate limit the last one. */
    private synchronized CompletableFuture<?> fetchIfAllowed() {
        if (latestFetch.isDone() && fetches.tryConsume(1)) {
            latestFetch = CompletableFuture.runAsync(this::fetch, threads);
        }
        return latestFetch;
    }

    private void fetch() {
        try {
            known = new Known(issuer.call(), clock.currentTimeNanos(), false);
        } catch (Exception fault) {
            LOG.warn("The OIDC issuer's keys could not be fetched: {}", fault.getMessage());
            Known earlier = known;
            known = new Known(earlier.keys(), earlier.fetchedAtNanos(), true);
        }
    }
}
