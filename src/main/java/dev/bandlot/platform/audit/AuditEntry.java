package dev.bandlot.platform.audit;

import dev.bandlot.platform.domain.Caller;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.DynamicInsert;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@DynamicInsert
@Table(name = "audit_log")
class AuditEntry {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    /** If it is null, the database sets it. */
    private @Nullable Instant at;

    private @Nullable UUID accountId;
    private @Nullable UUID keyId;
    private String action;
    private UUID subject;
    private @Nullable String detail;

    private String @Nullable [] sites;

    /** False for those that an earlier release has shown in full. */
    @Column(insertable = false)
    private boolean sealable;

    protected AuditEntry() {}

    AuditEntry(
            @Nullable Instant at,
            @Nullable Caller caller,
            String action,
            UUID subject,
            @Nullable String detail,
            List<String> sites) {
        this.at = at;
        this.accountId = caller == null ? null : caller.accountId();
        this.keyId = caller == null ? null : caller.keyId();
        this.action = action;
        this.subject = subject;
        this.detail = detail;
        this.sites = sites.isEmpty() ? null : sites.toArray(String[]::new);
    }

    long id() {
        return id;
    }

    boolean lists(String site) {
        return sites != null && List.of(sites).contains(site);
    }

    AuditLog.Logged logged() {
        return new AuditLog.Logged(id, Objects.requireNonNull(at), detail);
    }

    AuditEntryView view(AuditSeal seal) {
        Instant written = Objects.requireNonNull(at);
        return sealable
                        && seal.sealedAfter(action, subject)
                                .filter(lastOpen -> id > lastOpen)
                                .isPresent()
                ? new AuditEntryView(id, written, null, null, action, subject, null, null, true)
                : new AuditEntryView(
                        id,
                        written,
                        accountId,
                        keyId,
                        action,
                        subject,
                        detail,
                        sites == null ? null : List.of(sites),
                        null);
    }

    /**
     * @param accountId null when the service acted by itself
     * @param subject the account, market or round acted on
     * @param sites those of a decision on several, which the detail only counts
     * @param sealed true while the account, the key and the detail are withheld
     */
    record AuditEntryView(
            long id,
            Instant at,
            @Nullable UUID accountId,
            @Nullable UUID keyId,
            String action,
            UUID subject,
            @Nullable String detail,
            @Nullable List<String> sites,
            @Nullable Boolean sealed) {}
}
