package dev.bandlot.platform.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A key, of which only a keyed hash is kept. */
@Entity
@Table(name = "api_keys")
@SuppressWarnings("UnusedVariable") // some columns are read only by queries
class ApiKey {

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private UUID accountId;
    private byte[] hash;

    /** Whether it comes from the settings. */
    private boolean configured;

    /** See {@code Caller.keyGeneration}. */
    private int generation;

    private Instant readsBidsFrom;
    private Instant createdAt;
    private @Nullable Instant expiresAt;

    /** Unlike {@code expiresAt}, it holds whatever the clock reads later. */
    private boolean revoked;

    protected ApiKey() {}

    ApiKey(UUID accountId, byte[] hash, boolean configured, int generation, Instant readsBidsFrom, Instant now) {
        this.id = UUID.randomUUID();
        this.accountId = accountId;
        this.hash = hash;
        this.configured = configured;
        this.generation = generation;
        this.readsBidsFrom = readsBidsFrom;
        this.createdAt = now;
    }

    UUID id() {
        return id;
    }

    long ordinal() {
        return ordinal;
    }

    UUID accountId() {
        return accountId;
    }

    /** Neither rotated nor revoked. */
    boolean isLasting() {
        return expiresAt == null;
    }

    /** A key's life is only ever shortened. */
    void endBy(Instant time) {
        if (expiresAt == null || time.isBefore(expiresAt)) {
            expiresAt = time;
        }
    }

    void revoke(Instant now) {
        if (!revoked) {
            revoked = true;
            endBy(now);
        }
    }

    KeyView view() {
        return new KeyView(id, accountId, createdAt, expiresAt);
    }

    /** @param expiresAt when it stops working, or stopped; null unless it was rotated or revoked */
    record KeyView(
            UUID id,
            UUID accountId,
            Instant createdAt,
            @Nullable Instant expiresAt) {}
}
