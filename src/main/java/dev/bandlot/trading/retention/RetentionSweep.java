package dev.bandlot.trading.retention;

import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.jobs.JobSettings;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Looks for rounds whose bids are due to be announced as expiring, or to be deleted. Any number of workers may do so. */
@Component
class RetentionSweep {

    private static final Logger LOG = LoggerFactory.getLogger(RetentionSweep.class);

    private final RetentionSettings settings;
    private final JobSettings worker;
    private final Retention retention;
    private final Rounds rounds;
    private final DatabaseClock clock;
    private volatile boolean noticesChecked;

    RetentionSweep(
            RetentionSettings settings, JobSettings worker, Retention retention, Rounds rounds, DatabaseClock clock) {
        this.settings = settings;
        this.worker = worker;
        this.retention = retention;
        this.rounds = rounds;
        this.clock = clock;
    }

    @Scheduled(fixedDelayString = "${bandlot.retention.check-interval:1m}")
    void sweep() {
        if (!worker.enabled()) {
            return;
        }
        Duration keep = settings.keepBids();
        try {
            if (!noticesChecked) {
                rounds.findWithBidsExpiring().forEach(round -> retention.withdrawNoticeUnlessDue(round, keep));
                noticesChecked = true;
            }
            if (keep != null) {
                Instant now = clock.now();
                rounds.findUnannouncedEndedBy(now.plus(settings.notice()).minus(keep))
                        .forEach(round -> retention.announce(round, keep, settings.notice()));
                rounds.findWithBidsExpiredBy(now).forEach(round -> delete(round, keep));
            }
        } catch (DataAccessException | TransactionException outage) {
            LOG.warn("Retention will be checked later: {}", outage.toString());
        }
    }

    /** A damaged round must not hold up the others. */
    private void delete(UUID round, Duration keep) {
        try {
            retention.deleteBids(round, keep);
        } catch (RuntimeException fault) {
            LOG.warn("The bids of round {} were not deleted, and will be tried again: {}", round, fault.toString());
        }
    }
}
