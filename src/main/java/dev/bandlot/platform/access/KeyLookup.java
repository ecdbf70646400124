package dev.bandlot.platform.access;

import dev.bandlot.platform.database.Batcher;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.vault.Vault;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Finds whose key a request carries. Nothing is cached, so a revocation holds on all replicas at once. Since every
 * request comes through here, it is one SQL statement with no transaction and no entities.
 */
@Component
class KeyLookup {

    private static final String SELECT = """
        select id, account_id, role, reads_bids_from, suspended from %s api_key join %s account using (account_id)
        where hash = ? and (expires_at is null or expires_at > clock_timestamp())""".formatted(ApiKeys.HASHES, Accounts.ROLES);

    private final JdbcClient database;
    private final Vault vault;
    private final Batcher<String, String, Optional<Caller>> lookups = new Batcher<>((key, requests) -> lookUp(key));

    KeyLookup(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    Optional<Caller> authenticate(String key) {
        return lookups.submit(key, key);
    }

    private Optional<Caller> lookUp(String key) {
        return database.sql(SELECT)
                .param(vault.fingerprint(key))
                .query((row, index) -> new Caller(
                        JdbcValues.uuid(row, "account_id"),
                        Role.valueOf(row.getString("role")),
                        JdbcValues.uuid(row, "id"),
                        JdbcValues.instant(row, "reads_bids_from"),
                        row.getBoolean("suspended")))
                .optional();
    }
}
