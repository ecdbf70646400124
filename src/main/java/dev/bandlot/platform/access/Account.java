package dev.bandlot.platform.access;

import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Role;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "accounts")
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

    AccountView viewFor(Caller caller) {
        boolean trusted = caller.isRegulator() || caller.accountId().equals(id);
        return new AccountView(id, name, role, trusted ? oidcSubject : null, createdAt);
    }

    record AccountView(
            UUID id, String name, Role role, @Nullable String oidcSubject, Instant createdAt) {}
}
