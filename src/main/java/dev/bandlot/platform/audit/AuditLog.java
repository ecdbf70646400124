package dev.bandlot.platform.audit;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Entries commit with the change that they describe. None holds a bid's content or a key. */
@Component
public class AuditLog {

    /**
     * @param accountId null when the service acted by itself
     * @param subject the account, market or round acted on
     */
    record AuditEntry(
            long id,
            Instant at,
            @Nullable UUID accountId,
            @Nullable UUID keyId,
            String action,
            UUID subject,
            @Nullable String detail) {}

    private final JdbcClient database;

    AuditLog(JdbcClient database) {
        this.database = database;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void record(@Nullable Caller caller, String action, UUID subject, @Nullable String detail) {
        database.sql("insert into audit_log (account_id, key_id, action, subject, detail) values (?, ?, ?, ?, ?)")
                .param(caller == null ? null : caller.accountId())
                .param(caller == null ? null : caller.keyId())
                .param(action)
                .param(subject)
                .param(detail)
                .update();
    }

    /** Names one site, and counts several. */
    public static String describeSites(List<String> sites) {
        return sites.size() == 1 ? "site " + sites.get(0) : sites.size() + " sites";
    }

    List<AuditEntry> entries(@Nullable UUID subject, Paging paging) {
        return database.sql("select * from audit_log where id > :after"
                        + (subject == null ? "" : " and subject = :subject") + " order by id limit :rows")
                .param("after", paging.after())
                .param("subject", subject)
                .param("rows", paging.rows())
                .query((row, index) -> new AuditEntry(
                        row.getLong("id"),
                        JdbcValues.instant(row, "at"),
                        JdbcValues.uuid(row, "account_id"),
                        JdbcValues.uuid(row, "key_id"),
                        row.getString("action"),
                        JdbcValues.uuid(row, "subject"),
                        row.getString("detail")))
                .list();
    }
}
