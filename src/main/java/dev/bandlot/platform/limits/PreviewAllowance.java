package dev.bandlot.platform.limits;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Bounds the processor time that one account's previews of contours take on a replica. */
@Component
public class PreviewAllowance {

    private static final int TRANSMITTERS_PER_MINUTE = 600;

    private final Map<UUID, Bucket> accounts = new ConcurrentHashMap<>();

    /** Call it before working out the transmitters' contours. It refuses the request if too little is left. */
    public void spend(Caller caller, int transmitters) {
        Bucket bucket = accounts.computeIfAbsent(
                caller.accountId(),
                account -> Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(limit -> limit.capacity(TRANSMITTERS_PER_MINUTE)
                                .refillGreedy(TRANSMITTERS_PER_MINUTE, Duration.ofMinutes(1)))
                        .build());
        if (!bucket.tryConsume(transmitters)) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Your account previews contours too quickly; the limit is " + TRANSMITTERS_PER_MINUTE
                            + " transmitters a minute.");
        }
    }
}
