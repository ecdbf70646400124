package dev.bandlot.platform.limits;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.pattern.PathPattern;

/**
 * What an account may use up over time, each as a token bucket. Its keys share them, or rotating one would buy a fresh
 * allowance. They are kept in memory, for each replica: a counter in the database would make all of an account's
 * transactions wait for one row.
 */
@Component
public class Allowances {
    /** About what the audit entry and the event of one change take, with their indexes. */
    private static final int BYTES_PER_CHANGE = 256;

    private static final PathPattern ROTATION = Lane.route("/keys/rotate");
    private static final Duration DAY = Duration.ofDays(1);

    private record Buckets(Bucket requests, Bucket storage, Bucket keys) {}

    private final LimitSettings settings;
    private final Map<UUID, Buckets> accounts = new ConcurrentHashMap<>();

    Allowances(LimitSettings settings) {
        this.settings = settings;
    }

    /** Spends what every request of this kind costs, or refuses it. */
    void admit(Caller caller, String method, PathContainer path) {
        Buckets buckets = bucketsOf(caller);
        if (!buckets.requests().tryConsume(1)) {
            throw spent("This key sends requests too quickly; the limit is " + settings.requestsPerSecond()
                    + " a second. Many bids fit in one POST.");
        }
        if (Lane.isRead(method)) {
            return;
        }
        if (ROTATION.matches(path) && !buckets.keys().tryConsume(1)) {
            throw spent("Your account makes new keys too often; the limit, bandlot.limits.keys-per-day, is "
                    + settings.keysPerDay() + ".");
        }
        spendStorage(caller, BYTES_PER_CHANGE);
    }

    /** Call it before storing data whose size the caller chooses. It refuses the request if too little is left. */
    public void spendStorage(Caller caller, long bytes) {
        if (bytes > 0 && !bucketsOf(caller).storage().tryConsume(bytes)) {
            throw spent("Your account has stored too much lately; the limit, bandlot.limits.stored-per-day, is "
                    + settings.storedPerDay().toBytes() + " bytes, which come back evenly over the day.");
        }
    }

    private Buckets bucketsOf(Caller caller) {
        long bytes = settings.storedPerDay().toBytes();
        return accounts.computeIfAbsent(
                caller.accountId(),
                account -> new Buckets(
                        bucket(settings.requestBurst(), settings.requestsPerSecond(), Duration.ofSeconds(1)),
                        bucket(bytes, bytes, DAY),
                        bucket(settings.keysPerDay(), settings.keysPerDay(), DAY)));
    }

    private static Bucket bucket(long capacity, long refill, Duration period) {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(capacity).refillGreedy(refill, period))
                .build();
    }

    private static Refusal spent(String detail) {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS, detail);
    }
}
