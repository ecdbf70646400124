package dev.bandlot.platform.limits;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.jobs.StartupStep;
import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.util.pattern.PathPattern;

/**
 * What an account may use up over time, each as a token bucket. Its keys share them, or rotating one would buy a fresh
 * allowance. The rate of requests holds on each replica, and the daily allowances on all of them together.
 */
@Component
public class Allowances extends StartupStep {

    private static final Logger LOG = LoggerFactory.getLogger(Allowances.class);
    /** About what the audit entry and the event of one change take, with their indexes. */
    private static final int BYTES_PER_CHANGE = 256;

    private static final PathPattern ROTATION = Lane.route("/keys/rotate");

    private final LimitSettings settings;
    private final AllowanceUse stored;
    private final Map<UUID, Bucket> requests = new ConcurrentHashMap<>();
    private final DailyAllowance storage;
    private final DailyAllowance keys;

    Allowances(LimitSettings settings, AllowanceUse stored) {
        this.settings = settings;
        this.stored = stored;
        this.storage = new DailyAllowance("storage", settings.storedPerDay().toBytes());
        this.keys = new DailyAllowance("keys", settings.keysPerDay());
    }

    /** Spends what every request of this kind costs, or refuses it. */
    void admit(Caller caller, String method, PathContainer path) {
        Bucket rate = requests.computeIfAbsent(
                caller.accountId(),
                account -> DailyAllowance.bucket(
                        settings.requestBurst(), settings.requestsPerSecond(), Duration.ofSeconds(1)));
        if (!rate.tryConsume(1)) {
            throw spent(
                    "This key sends requests too quickly; the limit is " + settings.requestsPerSecond()
                            + " a second. Many bids fit in one POST.",
                    ErrorCode.of("requests-too-quick").with("most", settings.requestsPerSecond()));
        }
        if (Lane.isRead(method)) {
            return;
        }
        if (ROTATION.matches(path) && !keys.trySpend(caller.accountId(), 1)) {
            throw spent(
                    "Your account makes new keys too often; the limit, bandlot.limits.keys-per-day, is "
                            + settings.keysPerDay() + ".",
                    ErrorCode.of("keys-used-up").with("most", settings.keysPerDay()));
        }
        spendStorage(caller, BYTES_PER_CHANGE);
    }

    /** Call it before storing data whose size the caller chooses. It refuses the request if too little is left. */
    public void spendStorage(Caller caller, long bytes) {
        if (bytes > 0 && !storage.trySpend(caller.accountId(), bytes)) {
            throw spent(
                    "Your account has stored too much lately; the limit, bandlot.limits.stored-per-day, is "
                            + settings.storedPerDay().toBytes() + " bytes, which come back evenly over the day.",
                    ErrorCode.of("storage-used-up")
                            .with("most", settings.storedPerDay().toBytes()));
        }
    }

    /** Reconciles the daily allowances with the database, at the start and from then on. */
    @Override
    @Scheduled(initialDelay = 5, fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    protected void run() {
        try {
            storage.reconcile(stored);
            keys.reconcile(stored);
        } catch (DataAccessException | TransactionException outage) {
            LOG.debug("The daily allowances will be saved later: {}", outage.toString());
        }
    }

    @EventListener(ContextClosedEvent.class)
    void saveAtShutdown() {
        if (storage.hasUnsaved() || keys.hasUnsaved()) {
            run();
        }
    }

    private static Refusal spent(String detail, ErrorCode code) {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS, detail, code);
    }
}
