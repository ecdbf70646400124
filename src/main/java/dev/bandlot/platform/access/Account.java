package dev.bandlot.platform.access;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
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

    private @Nullable String legalName;
    private @Nullable String address;
    private @Nullable String contactEmail;
    private @Nullable String registrationNumber;
    private @Nullable String groupName;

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

    @Nullable
    String group() {
        return groupName;
    }

    void change(AccountChange change) {
        if (role != Role.BROKER && AccountChange.given(change.group()) != null) {
            throw new InvalidInputException("group", "belongs only to a broker");
        }
        name = Objects.requireNonNullElse(change.name(), name);
        legalName = Clearable.apply(change.legalName(), legalName);
        address = Clearable.apply(change.address(), address);
        contactEmail = Clearable.apply(change.contactEmail(), contactEmail);
        registrationNumber = Clearable.apply(change.registrationNumber(), registrationNumber);
        groupName = Clearable.apply(change.group(), groupName);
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
        return viewFor(caller, new Warnings());
    }

    String name() {
        return name;
    }

    /** Every key sees the legal name and the group, since they say whom it bids against. */
    AccountView viewFor(Caller caller, Warnings warnings) {
        return viewFor(caller, true, warnings);
    }

    /** @param hasKey whether any of its keys works */
    AccountView viewFor(Caller caller, boolean hasKey, Warnings warnings) {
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
                (told && !hasKey && oidcSubject == null) ? true : null,
                reissued ? caller.readsBidsFrom() : null,
                legalName,
                groupName,
                trusted ? address : null,
                trusted ? contactEmail : null,
                trusted ? registrationNumber : null,
                warnings.forAnswer());
    }

    /**
     * @param lockedOut true, where accounts are read, if neither a key nor a token opens it
     * @param readsBidsFrom only for the caller's own account, if the regulator reissued its key
     */
    record AccountView(
            UUID id,
            String name,
            Role role,
            @Nullable String oidcSubject,
            Instant createdAt,
            @Nullable Instant suspendedAt,
            @Nullable String suspensionReason,
            @Nullable Boolean lockedOut,
            @Nullable Instant readsBidsFrom,
            @Nullable String legalName,
            @Nullable String group,
            @Nullable String address,
            @Nullable String contactEmail,
            @Nullable String registrationNumber,
            @Nullable List<String> warnings)
            implements Versioned {

        @Override
        public List<String> unversionedFields() {
            return List.of("lockedOut", "warnings");
        }
    }
}
