package dev.bandlot.trading.lease;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.trading.market.SiteSize;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code lease_sizes}: the size of site that each varied lease was granted for. Variations are measured
 * against it, so that a site cannot grow in small steps. SQL, since a row is written over its earlier one.
 */
@Component
class LeaseSizes {
    private final JdbcClient database;

    LeaseSizes(JdbcClient database) {
        this.database = database;
    }

    /** Empty for a lease that was never varied, and so still has its site as it was granted. */
    Optional<SiteSize> find(UUID lease) {
        return database.sql("select content from lease_sizes where lease_id = ?")
                .param(lease)
                .query((row, index) -> StrictJson.read(row.getString("content"), SiteSize.class))
                .optional();
    }

    void store(UUID lease, SiteSize size) {
        database.sql(
                        "insert into lease_sizes (lease_id, content) values (?, ?) on conflict (lease_id) do update set content = excluded.content")
                .params(lease, StrictJson.toText(size))
                .update();
    }
}
