package dev.bandlot.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.TimeZone;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Sets up the connection pool. Its sessions get the isolation, durability and time zone that the service relies on,
 * whatever the server's defaults, and it replaces connections that have gone silent or read-only.
 */
@Component
class PoolSetup implements DestructionAwareBeanPostProcessor {

    private static final String SILENCE_LIMIT = "bandlot.database.silence-limit";

    /**
     * Under read committed, whoever has waited for a lock sees what its holder wrote, so a close includes every bid that
     * was acknowledged. A synchronous commit puts a bid on disk before it is acknowledged.
     */
    private static final String SESSION = """
            set default_transaction_isolation = 'read committed';
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'""";

    private final Duration silenceLimit;
    private final ObjectProvider<DiskRoom> diskRoom;

    /** @param diskRoom looked up late, since a post-processor is made before ordinary beans */
    PoolSetup(Environment settings, ObjectProvider<DiskRoom> diskRoom) {
        this.diskRoom = diskRoom;
        silenceLimit = DurationStyle.detectAndParse(settings.getRequiredProperty(SILENCE_LIMIT), ChronoUnit.SECONDS);
        if (silenceLimit.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new CannotStartException(SILENCE_LIMIT + " is under a second.", "Set it to 1s or more.");
        }
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HikariDataSource pool) {
            // The driver always asks for the JVM's zone, and a server that lacks that name refuses the connection.
            TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
            pool.setExceptionOverride(new RefusedWriteListener(diskRoom.getObject(), () -> evictAll(pool)));
            pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
            pool.setConnectionInitSql(Objects.requireNonNullElse(pool.getConnectionInitSql(), "") + ";\n" + SESSION);
            DataSource driver = new DriverDataSource(
                    pool.getJdbcUrl(),
                    pool.getDriverClassName(),
                    pool.getDataSourceProperties(),
                    pool.getUsername(),
                    pool.getPassword());
            // When one connection goes silent, the idle ones have too, and each would cost its next user a timeout.
            pool.setDataSource(new SilenceWatch(driver, silenceLimit, () -> evictAll(pool)));
        }
        return bean;
    }

    @Override
    public boolean requiresDestruction(Object bean) {
        return bean instanceof HikariDataSource;
    }

    @Override
    public void postProcessBeforeDestruction(Object bean, String name) {
        if (((HikariDataSource) bean).getDataSource() instanceof SilenceWatch watch) {
            watch.close();
        }
    }

    private static void evictAll(HikariDataSource pool) {
        if (pool.getDataSource() instanceof SilenceWatch watch) {
            watch.replaceSpareConnection();
        }
        if (pool.isRunning()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }
}
