package dev.bandlot.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Gives the pool's connections what the service's promises rest on, whatever the server's defaults and the settings. */
@Component
class PoolSetup implements DestructionAwareBeanPostProcessor {

    private static final String SILENCE_LIMIT = "bandlot.database.silence-limit";

    /**
     * Whoever has waited for a lock must then see what its holder wrote, or a close would miss bids that were
     * acknowledged. And a bid must be on disk before it is acknowledged.
     */
    private static final String SESSION = """
            set default_transaction_isolation = 'read committed';
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'""";

    private final Duration silenceLimit;

    PoolSetup(Environment settings) {
        silenceLimit = DurationStyle.detectAndParse(settings.getRequiredProperty(SILENCE_LIMIT), ChronoUnit.SECONDS);
        if (silenceLimit.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new CannotStartException(SILENCE_LIMIT + " is under a second.", "Set it to 1s or more.");
        }
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HikariDataSource pool) {
            pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
            pool.setConnectionInitSql(Objects.requireNonNullElse(pool.getConnectionInitSql(), "") + ";\n" + SESSION);
            DataSource driver = new DriverDataSource(
                    pool.getJdbcUrl(),
                    pool.getDriverClassName(),
                    pool.getDataSourceProperties(),
                    pool.getUsername(),
                    pool.getPassword());
            // Where one went silent the idle ones have too, and each would cost its next user a timeout.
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
        if (pool.isRunning()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }
}
