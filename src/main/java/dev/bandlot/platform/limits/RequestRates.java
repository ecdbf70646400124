package dev.bandlot.platform.limits;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;

/** A token bucket for each account. Its keys share it, or rotating one would buy a fresh allowance. */
final class RequestRates {
    private final LimitSettings settings;
    private final Map<UUID, Bucket> buckets = new ConcurrentHashMap<>();

    RequestRates(LimitSettings settings) {
        this.settings = settings;
    }

    void admit(Caller caller) {
        if (!buckets.computeIfAbsent(caller.accountId(), account -> newBucket()).tryConsume(1)) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "This key sends requests too quickly; the limit is " + settings.requestsPerSecond()
                            + " a second. Many bids fit in one POST.");
        }
    }

    private Bucket newBucket() {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(settings.requestBurst())
                        .refillGreedy(settings.requestsPerSecond(), Duration.ofSeconds(1)))
                .build();
    }
}
