package dev.bandlot.platform.database;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Up while the database answers and takes writes. Its name replaces Spring Boot's check, which a standby passes. */
@Component("dbHealthIndicator")
class DatabaseHealth implements HealthIndicator {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseHealth.class);

    /**
     * A read-only session refuses this as it does any write, so the pool replaces its connections even when probes are
     * the replica's only requests. It stores nothing and uses no transaction id.
     */
    private static final String REQUIRE_WRITABLE = """
            do $$ begin
                if current_setting('transaction_read_only')::boolean then
                    raise read_only_sql_transaction using message = 'the session is read-only';
                end if;
            end $$""";

    private final JdbcClient database;

    DatabaseHealth(JdbcClient database) {
        this.database = database;
    }

    @Override
    public Health health() {
        try {
            database.sql(REQUIRE_WRITABLE).update();
            return Health.up().build();
        } catch (DataAccessException fault) {
            LOG.warn(
                    "The database fails its health check: {}",
                    fault.getMostSpecificCause().toString());
            return Health.down().build();
        }
    }
}
