package dev.bandlot.platform.access;

import dev.bandlot.platform.access.Account.AccountView;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Suspends and reinstates brokers. A suspended one reads as before, changes nothing, and wins nothing. */
@Service
@Transactional
public class Suspensions {

    /** For the SQL of other tables to join: the brokers that are suspended now, and why. */
    public static final String CURRENT = Accounts.SUSPENDED;

    private final Accounts accounts;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Suspensions(Accounts accounts, DatabaseClock clock, AuditLog audit, ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    AccountView suspend(Caller regulator, UUID broker, String reason) {
        Account account = accounts.lock(broker);
        if (account.suspend(Names.requireReason(reason), clock.now())) {
            announce(regulator, Notice.Type.SUSPENDED, broker, reason);
        }
        return account.viewFor(regulator);
    }

    AccountView reinstate(Caller regulator, UUID broker, String reason) {
        Names.requireReason(reason);
        Account account = accounts.lock(broker);
        if (account.reinstate()) {
            announce(regulator, Notice.Type.REINSTATED, broker, reason);
        }
        return account.viewFor(regulator);
    }

    private void announce(Caller regulator, Notice.Type type, UUID broker, String reason) {
        audit.record(regulator, "account-" + Names.of(type), broker, reason);
        events.publishEvent(new Notice(type, null, null, broker, List.of(), reason));
    }
}
