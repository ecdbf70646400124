package dev.bandlot.platform.access;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.verification.Hashes;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Objects;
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
    private final Vault vault;
    private final DatabaseClock clock;
    private final AuditLog audit;

    AccessControl(Accounts accounts, ApiKeys keys, Vault vault, DatabaseClock clock, AuditLog audit) {
        this.accounts = accounts;
        this.keys = keys;
        this.vault = vault;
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
            throw new ConflictException("Another account has this oidcSubject.", ErrorCode.of("oidc-subject-taken"));
        }
        return issue(register(caller, name, role, oidcSubject).id(), 0, Instant.EPOCH);
    }

    /** Returns a key that must be shown, if none was configured and this is the first start. */
    Optional<IssuedKey> ensureRegulator(String configuredKey) {
        keys.lock();
        Optional<Account> existing = accounts.findFirstByRoleOrderByOrdinal(Role.REGULATOR);
        UUID regulator = existing.orElseGet(() -> register(null, "Regulator", Role.REGULATOR, null))
                .id();
        if (configuredKey.isEmpty()) {
            return existing.isPresent() ? Optional.empty() : Optional.of(issue(regulator, 0, Instant.EPOCH));
        }
        byte[] hash = vault.fingerprint(configuredKey);
        keys.deleteConfiguredOtherThan(hash);
        if (!keys.existsByHash(hash)) {
            keys.saveAndFlush(new ApiKey(regulator, hash, true, 0, Instant.EPOCH, clock.now()));
            audit.record(null, "key-configured", regulator, null);
        }
        return Optional.empty();
    }

    /** Ends every other key too, since whoever held the account before may have kept one through an overlap. */
    IssuedKey rotate(Caller caller, @Nullable Duration requestedOverlap) {
        Duration overlap = Objects.requireNonNullElse(requestedOverlap, Duration.ZERO);
        if (caller.keyId() == null) {
            throw new ConflictException(
                    "An OIDC token is renewed by its issuer. Send the API key that you want to replace.");
        }
        if (overlap.isNegative() || overlap.compareTo(LONGEST_OVERLAP) > 0) {
            throw new InvalidInputException("overlap", "must be between PT0S and P" + LONGEST_OVERLAP.toDays() + "D");
        }
        keys.lock();
        requireLasting(caller.keyId()).endBy(clock.now().plus(overlap));
        endKeys(caller.accountId(), overlap.isZero() ? null : caller.keyId());
        IssuedKey next = issue(caller.accountId(), caller.keyGeneration(), caller.readsBidsFrom());
        audit.record(caller, "key-rotated", caller.accountId(), "new " + next);
        return next.beside(accounts.require(caller.accountId()).oidcSubject());
    }

    /** Leaves the caller's key, or its OIDC subject, as the only way into its account. */
    void revokeOthers(Caller caller) {
        keys.lock();
        Account account = accounts.require(caller.accountId());
        if (caller.keyId() != null) {
            requireLasting(caller.keyId());
            account.unlinkOidc();
        } else if (account.oidcSubject() == null) {
            throw new ConflictException("This token's subject has just been unlinked.");
        }
        endKeys(account.id(), caller.keyId());
        requireRegulatorKey();
        audit.record(caller, "other-access-revoked", account.id(), null);
    }

    /** For a lost key. The new one cannot read bids written so far, or the regulator could unseal them this way. */
    IssuedKey reissue(Caller regulator, UUID accountId) {
        keys.lock();
        endKeys(accounts.require(accountId).id(), null);
        IssuedKey next = issue(accountId, keys.findLatestGeneration(accountId) + 1, clock.now());
        audit.record(regulator, "key-reissued", accountId, "new " + next);
        return next;
    }

    void revoke(Caller caller, UUID keyId) {
        keys.lock();
        ApiKey key = keys.findById(keyId)
                .filter(found -> caller.isRegulator() || found.accountId().equals(caller.accountId()))
                .orElseThrow(() -> new NotFoundException("There is no such key."));
        key.revoke(clock.now());
        requireRegulatorKey();
        audit.record(caller, "key-revoked", key.accountId(), "key " + keyId);
    }

    void lockOut(Caller regulator, UUID accountId) {
        keys.lock();
        accounts.require(accountId).unlinkOidc();
        endKeys(accountId, null);
        requireRegulatorKey();
        audit.record(regulator, "account-locked-out", accountId, null);
    }

    private Account register(@Nullable Caller caller, String name, Role role, @Nullable String oidcSubject) {
        Account account = accounts.saveAndFlush(new Account(name, role, oidcSubject, clock.now()));
        audit.record(caller, Names.of(role) + "-created", account.id(), name);
        return account;
    }

    private IssuedKey issue(UUID account, int generation, Instant readsBidsFrom) {
        String secret = "bandlot_" + Base64.getUrlEncoder().withoutPadding().encodeToString(Hashes.randomBytes(32));
        ApiKey key = new ApiKey(account, vault.fingerprint(secret), false, generation, readsBidsFrom, clock.now());
        return new IssuedKey(account, keys.saveAndFlush(key).id(), secret, null);
    }

    private void endKeys(UUID account, @Nullable UUID spared) {
        Instant now = clock.now();
        keys.findByAccountIdAndRevokedFalse(account).stream()
                .filter(key -> !key.id().equals(spared))
                .forEach(key -> key.revoke(now));
    }

    /** Else a key that is on its way out, or was just revoked, could outlive the one that replaced it. */
    private ApiKey requireLasting(UUID keyId) {
        return keys.findById(keyId)
                .filter(ApiKey::isLasting)
                .orElseThrow(() -> new ConflictException(
                        "This key has been replaced already. Send its successor.", ErrorCode.of("key-replaced")));
    }

    private void requireRegulatorKey() {
        if (!keys.existsLasting(Role.REGULATOR)) {
            throw new ConflictException("This would leave no regulator with a key. Rotate the key instead.");
        }
    }
}
