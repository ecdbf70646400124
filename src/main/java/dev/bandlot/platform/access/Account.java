package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Role;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "accounts")
@DynamicUpdate
class Account {

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String oidcSubject;
    private Instant createdAt;
    private @Nullable Instant suspendedAt;
    private @Nullable String suspensionReason;

    protected Account() {}

    Account(String name, Role role, @Nullable String oidcSubject, Instant now) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.role = role;
        this.oidcSubject = oidcSubject;
        this.createdAt = now;
    }

    UUID id() {
        return id;
    }

    long ordinal() {
        return ordinal;
    }

    Role role() {
        return role;
    }

    @Nullable
    String oidcSubject() {
        return oidcSubject;
    }

    void unlinkOidc() {
        oidcSubject = null;
    }

    boolean isSuspended() {
        return suspendedAt != null;
    }

    /** Suspending again changes only the reason. Returns false if nothing changes. */
    boolean suspend(String reason, Instant now) {
        if (role != Role.BROKER) {
            throw new ConflictException("Only a broker can be suspended. Lock any other account out instead.");
        }
        if (reason.equals(suspensionReason)) {
            return false;
        }
        suspendedAt = Objects.requireNonNullElse(suspendedAt, now);
        suspensionReason = reason;
        return true;
    }

    /** Returns false if it was not suspended. */
    boolean reinstate() {
        boolean was = isSuspended();
        suspendedAt = null;
        suspensionReason = null;
        return was;
    }

    AccountView viewFor(Caller caller) {
        boolean trusted = caller.readsAsRegulator() || caller.accountId().equals(id);
        boolean reissued = caller.accountId().equals(id) && caller.keyGeneration() > 0;
        boolean told = caller.seesAffairsOf(id);
        return new AccountView(
                id,
                name,
                role,
                trusted ? oidcSubject : null,
                createdAt,
                told ? suspendedAt : null,
                told ? suspensionReason : null,
                reissued ? caller.readsBidsFrom() : null);
    }

    /** @param readsBidsFrom only for the caller's own account, if the regulator reissued its key */
    record AccountView(
            UUID id,
            String name,
            Role role,
            @Nullable String oidcSubject,
            Instant createdAt,
            @Nullable Instant suspendedAt,
            @Nullable String suspensionReason,
            @Nullable Instant readsBidsFrom) {}
}
