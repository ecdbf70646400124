package dev.bandlot.platform.access;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Names;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.Role;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates accounts, and issues and revokes their keys. */
@Service
@Transactional
public class AccessControl {

    private static final Duration LONGEST_OVERLAP = Duration.ofDays(30);

    private final Accounts accounts;
    private final ApiKeys keys;
    private final DatabaseClock clock;
    private final AuditLog audit;

    AccessControl(Accounts accounts, ApiKeys keys, DatabaseClock clock, AuditLog audit) {
        this.accounts = accounts;
        this.keys = keys;
        this.clock = clock;
        this.audit = audit;
    }

    /** The caller is null when the service itself creates the account. */
    public IssuedKey createAccount(@Nullable Caller caller, String name, Role role, @Nullable String oidcSubject) {
        Problems problems = new Problems();
        Names.check(name, problems.at("name"));
        Names.check(oidcSubject, problems.at("oidcSubject"));
        problems.throwIfAny();
        keys.lock();
        if (oidcSubject != null && accounts.findByOidcSubject(oidcSubject).isPresent()) {
            throw Refusal.conflict("Another account has this oidcSubject.");
        }
        return keys.issue(register(caller, name, role, oidcSubject).id(), Instant.EPOCH);
    }

    /** Returns a key that must be shown, if none was configured and this is the first start. */
    Optional<IssuedKey> ensureRegulator(String configuredKey) {
        keys.lock();
        Optional<Account> existing = accounts.findFirstByRoleOrderByOrdinal(Role.REGULATOR);
        UUID regulator = existing.orElseGet(() -> register(null, "Regulator", Role.REGULATOR, null))
                .id();
        if (configuredKey.isEmpty()) {
            return existing.isPresent() ? Optional.empty() : Optional.of(keys.issue(regulator, Instant.EPOCH));
        }
        if (keys.configure(regulator, configuredKey)) {
            audit.record(null, "key-configured", regulator, null);
        }
        return Optional.empty();
    }

    IssuedKey rotate(Caller caller, Duration overlap) {
        if (caller.keyId() == null) {
            throw Refusal.conflict(
                    "An OIDC token is renewed by its issuer. Send the API key that you want to replace.");
        }
        if (overlap.isNegative() || overlap.compareTo(LONGEST_OVERLAP) > 0) {
            throw new InvalidInputException("overlap", "must be between PT0S and P" + LONGEST_OVERLAP.toDays() + "D");
        }
        keys.lock();
        // Else a key that is on its way out, or was just revoked, could live on through its successors.
        if (keys.find(caller.keyId()).filter(key -> key.expiresAt() == null).isEmpty()) {
            throw Refusal.conflict("This key has been replaced already. Rotate its successor.");
        }
        keys.expire(caller.keyId(), clock.now().plus(overlap));
        IssuedKey next = keys.issue(caller.accountId(), caller.readsBidsFrom());
        audit.record(caller, "key-rotated", caller.accountId(), "new " + next);
        return next;
    }

    /** For a lost key. The new one cannot read bids written so far, or the regulator could unseal them this way. */
    IssuedKey reissue(Caller regulator, UUID accountId) {
        keys.lock();
        keys.revokeAllOf(accounts.require(accountId).id());
        IssuedKey next = keys.issue(accountId, clock.now());
        audit.record(regulator, "key-reissued", accountId, "new " + next);
        return next;
    }

    void revoke(Caller caller, UUID keyId) {
        keys.lock();
        UUID owner = keys.find(keyId)
                .map(ApiKeys.KeyView::accountId)
                .filter(account -> caller.isRegulator() || account.equals(caller.accountId()))
                .orElseThrow(() -> Refusal.notFound("There is no such key."));
        keys.expire(keyId, clock.now());
        requireRegulatorKey();
        audit.record(caller, "key-revoked", owner, "key " + keyId);
    }

    void lockOut(Caller regulator, UUID accountId) {
        keys.lock();
        accounts.require(accountId).unlinkOidc();
        keys.revokeAllOf(accountId);
        requireRegulatorKey();
        audit.record(regulator, "account-locked-out", accountId, null);
    }

    private Account register(@Nullable Caller caller, String name, Role role, @Nullable String oidcSubject) {
        Account account = accounts.saveAndFlush(new Account(name, role, oidcSubject, clock.now()));
        audit.record(caller, Names.of(role) + "-created", account.id(), name);
        return account;
    }

    private void requireRegulatorKey() {
        if (!keys.regulatorHasLastingKey()) {
            throw Refusal.conflict("This would leave no regulator with a key. Rotate the key instead.");
        }
    }
}
