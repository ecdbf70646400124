package dev.bandlot.reporting.feed;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.CannotStartException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.jobs.StartupStep;
import dev.bandlot.trading.ledger.PaymentDeadlines;
import dev.bandlot.trading.round.RoundLifecycle;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes a database safe to use after it was restored from a backup. The operator names the restore in {@code
 * bandlot.restore-name}, and this runs once for each name, before the replica takes requests or runs jobs.
 */
@Component
class RestoreRecovery extends StartupStep {

    private static final Logger LOG = LoggerFactory.getLogger(RestoreRecovery.class);

    /** The subject of an audit entry that concerns the whole service. */
    private static final UUID EVERYTHING = new UUID(0, 0);

    private final String name;
    private final Restores restores;
    private final EventFeed feed;
    private final RoundLifecycle lifecycle;
    private final PaymentDeadlines deadlines;
    private final AuditLog audit;
    private final TransactionTemplate transactions;

    RestoreRecovery(
            @Value("${bandlot.restore-name:}") String name,
            Restores restores,
            EventFeed feed,
            RoundLifecycle lifecycle,
            PaymentDeadlines deadlines,
            AuditLog audit,
            TransactionTemplate transactions) {
        this.name = name.strip();
        this.restores = restores;
        this.feed = feed;
        this.lifecycle = lifecycle;
        this.deadlines = deadlines;
        this.audit = audit;
        this.transactions = transactions;
        if (!this.name.isEmpty() && !Names.isValid(this.name)) {
            throw new CannotStartException(
                    "bandlot.restore-name is not one line of at most 200 characters.",
                    "Use the date and time of the restore.");
        }
    }

    @Override
    protected void run() {
        if (!name.isEmpty()) {
            transactions.executeWithoutResult(transaction -> recover());
        }
    }

    private void recover() {
        if (!restores.skipLostEvents(name, feed.latest())) {
            LOG.warn(
                    "The database knows the restore '{}' already, so nothing is done. Give a new restore a new name",
                    name);
            return;
        }
        audit.record(null, "database-restored", EVERYTHING, name);
        feed.append(new Notice(Notice.Type.DATABASE_RESTORED, null, null, null, List.of(), null));
        List<UUID> cancelled = lifecycle.cancelAllBegun(
                "The database was restored from a backup, and this round's secret may have been revealed since.");
        deadlines.recoverFromRestore();
        LOG.warn("The restore '{}' has cancelled {} rounds: {}", name, cancelled.size(), cancelled);
    }
}
