package dev.bandlot.platform.access;

import dev.bandlot.platform.database.Batcher;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.platform.web.Role;
import dev.bandlot.verification.Hashes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keys are stored as keyed hashes. Each request looks its key up, so a revocation holds on all replicas at once. */
@Component
class ApiKeys {

    /** @param expiresAt when it stops working, or stopped; null unless it was rotated or revoked */
    record KeyView(
            UUID id,
            UUID accountId,
            Instant createdAt,
            @Nullable Instant expiresAt) {}

    record StoredKey(long ordinal, KeyView view) {}

    private final JdbcClient database;
    private final Vault vault;
    private final Batcher<String, String, Optional<Caller>> lookups = new Batcher<>((key, requests) -> lookUp(key));

    ApiKeys(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    Optional<Caller> authenticate(String key) {
        return lookups.submit(key, key);
    }

    private Optional<Caller> lookUp(String key) {
        return database.sql("""
                        select api_keys.id, account_id, role, reads_bids_from
                        from api_keys join accounts on accounts.id = account_id
                        where hash = ? and (expires_at is null or expires_at > clock_timestamp())""")
                .param(vault.fingerprint(key))
                .query((row, index) -> new Caller(
                        JdbcValues.uuid(row, "account_id"),
                        Role.valueOf(row.getString("role")),
                        JdbcValues.uuid(row, "id"),
                        JdbcValues.instant(row, "reads_bids_from")))
                .optional();
    }

    IssuedKey issue(UUID account, Instant readsBidsFrom) {
        String key = "bandlot_" + Base64.getUrlEncoder().withoutPadding().encodeToString(Hashes.randomBytes(32));
        return new IssuedKey(account, store(account, key, false, readsBidsFrom), key);
    }

    /** Makes this the one key that comes from the settings. If it was revoked through the API, it stays revoked. */
    boolean configure(UUID account, String key) {
        byte[] hash = vault.fingerprint(key);
        database.sql("delete from api_keys where configured and expires_at is null and hash <> ?")
                .param(hash)
                .update();
        boolean known = database.sql("select exists (select from api_keys where hash = ?)")
                .param(hash)
                .query(Boolean.class)
                .single();
        if (!known) {
            store(account, key, true, Instant.EPOCH);
        }
        return !known;
    }

    void expire(UUID key, Instant time) {
        database.sql("update api_keys set expires_at = least(expires_at, ?) where id = ?")
                .param(JdbcValues.timestamp(time))
                .param(key)
                .update();
    }

    void revokeAllOf(UUID account) {
        database.sql("update api_keys set expires_at = least(expires_at, clock_timestamp()) where account_id = ?")
                .param(account)
                .update();
    }

    /** Makes changes to keys take turns, so that two cannot each leave the last regulator's key to the other. */
    void lock() {
        database.sql("lock table api_keys in share row exclusive mode").update();
    }

    boolean regulatorHasLastingKey() {
        return database.sql("""
                        select exists (select from api_keys join accounts on accounts.id = account_id
                                       where role = 'REGULATOR' and expires_at is null)""").query(Boolean.class).single();
    }

    Optional<KeyView> find(UUID key) {
        return database.sql("select * from api_keys where id = ?")
                .param(key)
                .query(ApiKeys::read)
                .optional()
                .map(StoredKey::view);
    }

    List<StoredKey> of(UUID account, Paging paging) {
        return database.sql("select * from api_keys where account_id = ? and ordinal > ? order by ordinal limit ?")
                .params(account, paging.after(), paging.rows())
                .query(ApiKeys::read)
                .list();
    }

    private UUID store(UUID account, String key, boolean configured, Instant readsBidsFrom) {
        UUID id = UUID.randomUUID();
        database.sql("""
                        insert into api_keys (id, account_id, hash, configured, reads_bids_from, created_at)
                        values (?, ?, ?, ?, ?, clock_timestamp())""")
                .params(id, account, vault.fingerprint(key), configured)
                .param(JdbcValues.timestamp(readsBidsFrom))
                .update();
        return id;
    }

    private static StoredKey read(ResultSet row, int index) throws SQLException {
        return new StoredKey(
                row.getLong("ordinal"),
                new KeyView(
                        JdbcValues.uuid(row, "id"),
                        JdbcValues.uuid(row, "account_id"),
                        JdbcValues.instant(row, "created_at"),
                        JdbcValues.optionalInstant(row, "expires_at")));
    }
}
