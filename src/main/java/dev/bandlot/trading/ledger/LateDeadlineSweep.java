package dev.bandlot.trading.ledger;

import dev.bandlot.platform.database.DatabaseClock;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Takes the steps of payment terms that their job is late with. A job that a replica held when it died is handed over
 * only after several missed heartbeats, which is longer than a lease may outlast its term.
 */
@Component
class LateDeadlineSweep {

    private static final Logger LOG = LoggerFactory.getLogger(LateDeadlineSweep.class);

    /** A job that is alive has started by then, so the sweep seldom waits for its locks. */
    private static final Duration LATE_AFTER = Duration.ofSeconds(2);

    private final Bills bills;
    private final PaymentDeadlines deadlines;
    private final DatabaseClock clock;

    LateDeadlineSweep(Bills bills, PaymentDeadlines deadlines, DatabaseClock clock) {
        this.bills = bills;
        this.deadlines = deadlines;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        try {
            bills.roundsAwaitingStep(clock.now().minus(LATE_AFTER)).forEach(this::enforce);
        } catch (DataAccessException | TransactionException outage) {
            LOG.debug("Payment terms will be checked later: {}", outage.toString());
        }
    }

    /** A damaged round must not hold up the others. Its job fails in the same way, and reports that. */
    private void enforce(UUID round) {
        try {
            deadlines.run(round);
        } catch (RuntimeException fault) {
            LOG.debug("The payment term of round {} will be enforced later: {}", round, fault.toString());
        }
    }
}
