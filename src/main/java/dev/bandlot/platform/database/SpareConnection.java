package dev.bandlot.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * One connection outside the pool, kept open for short questions to the server. A full pooler, such as PgBouncer, queues
 * a new connection without an answer, which looks the same as a server that is gone. This one already has its place.
 */
final class SpareConnection implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SpareConnection.class);

    private final DataSource driver;
    private final Duration timeout;
    private @Nullable Connection connection;
    private volatile boolean stale;
    private boolean closed;

    /** @param timeout for each answer, and at least a second */
    SpareConnection(DataSource driver, Duration timeout) {
        this.driver = driver;
        this.timeout = timeout;
    }

    /** Opens it, unless it is open and answers. */
    synchronized void keepOpen() throws SQLException {
        if (closed || (connection != null && !stale && connection.isValid((int) timeout.toSeconds()))) {
            return;
        }
        stale = false;
        disconnect();
        Connection opened = driver.getConnection();
        connection = opened;
        opened.setNetworkTimeout(Runnable::run, (int) timeout.toMillis());
    }

    /** Empty if it is not open or gives no answer. */
    synchronized <T> Optional<T> ask(Function<JdbcClient, T> question) {
        if (connection == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(question.apply(JdbcClient.create(new SingleConnectionDataSource(connection, true))));
        } catch (DataAccessException noAnswer) {
            LOG.debug("The spare connection gave no answer", noAnswer);
            disconnect();
            return Optional.empty();
        }
    }

    /** Makes the next {@link #keepOpen} connect anew, since after a failover this may lead to the old server. */
    void markStale() {
        stale = true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }

    private void disconnect() {
        JdbcUtils.closeConnection(connection);
        connection = null;
    }
}
