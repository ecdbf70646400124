package dev.bandlot.platform.access;

import dev.bandlot.platform.database.Batcher;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.jobs.Expiring;
import dev.bandlot.platform.vault.Vault;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Finds whose key a request carries. Nothing is cached, so a revocation holds on all replicas at once. Since every
 * request comes through here, it is one SQL statement with no transaction and no entities, which all requests of the moment share.
 */
@Component
class KeyLookup implements Expiring {

    private static final Logger LOG = LoggerFactory.getLogger(KeyLookup.class);

    private record Found(Caller caller, boolean expired) {}

    private static final String SELECT = """
        select hash, id, account_id, role, generation, reads_bids_from, suspended, expires_at <= statement_timestamp() as expired
        from %s api_key join %s account using (account_id) where hash = any(?) and not revoked""".formatted(ApiKeys.HASHES, Accounts.ROLES);

    private final JdbcClient database;
    private final Vault vault;
    private final ApiKeys keys;
    private final Batcher<String, byte[], Map<ByteBuffer, Found>> lookups = Batcher.ofReads(this::lookUp);

    KeyLookup(JdbcClient database, Vault vault, ApiKeys keys) {
        this.database = database;
        this.vault = vault;
        this.keys = keys;
    }

    /** A key whose overlap is over is revoked before it is refused, so it never works again. */
    Optional<Caller> authenticate(String key) {
        byte[] hash = vault.fingerprint(key);
        Found found = lookups.submit(SELECT, hash).get(ByteBuffer.wrap(hash));
        if (found != null && found.expired()) {
            try {
                markExpired();
            } catch (DataAccessException | TransactionException refusedWrite) {
                LOG.debug("An expired key will be revoked later: {}", refusedWrite.toString());
            }
            return Optional.empty();
        }
        return Optional.ofNullable(found).map(Found::caller);
    }

    @Override
    public void markExpired() {
        keys.revokeExpired();
    }

    private Map<ByteBuffer, Found> lookUp(String query, List<byte[]> hashes) {
        Map<ByteBuffer, Found> callers = new HashMap<>();
        database.sql(query).param(hashes.toArray(byte[][]::new)).query(row -> {
            callers.put(ByteBuffer.wrap(row.getBytes("hash")), new Found(read(row), row.getBoolean("expired")));
        });
        return callers;
    }

    private static Caller read(ResultSet row) throws SQLException {
        return new Caller(
                JdbcValues.uuid(row, "account_id"),
                Role.valueOf(row.getString("role")),
                JdbcValues.uuid(row, "id"),
                row.getInt("generation"),
                JdbcValues.instant(row, "reads_bids_from"),
                row.getBoolean("suspended"));
    }
}
