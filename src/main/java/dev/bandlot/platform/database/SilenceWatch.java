package dev.bandlot.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Ends connections that have gone silent, as they do in a failover. A plain socket timeout that is short enough for
 * that would also end a long migration, a large insert or a wait for a lock. So a new connection asks the server whether
 * it is still working for the one that waits.
 */
final class SilenceWatch extends DelegatingDataSource implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SilenceWatch.class);
    private static final int LOOKS_PER_LIMIT = 8;
    private static final int SHORT_QUERY_MILLIS = 5000;
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final DataSource driver;
    private final Duration limit;
    private final Duration interval;
    private final Runnable afterSilence;
    private final Set<WatchedConnection> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(SilenceWatch::newThread);

    @SuppressWarnings("FutureReturnValueIgnored") // look() catches its own failures
    SilenceWatch(DataSource driver, Duration limit, Runnable afterSilence) {
        super(driver);
        this.driver = driver;
        this.limit = limit;
        this.interval = limit.dividedBy(LOOKS_PER_LIMIT);
        this.afterSilence = afterSilence;
        timer.scheduleWithFixedDelay(this::look, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return watch(driver.getConnection());
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return watch(driver.getConnection(user, password));
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private Connection watch(Connection connection) throws SQLException {
        try {
            int configured = connection.getNetworkTimeout();
            connection.setNetworkTimeout(Runnable::run, SHORT_QUERY_MILLIS);
            WatchedConnection watched = new WatchedConnection(connection);
            connection.setNetworkTimeout(Runnable::run, configured);
            open.add(watched);
            return watched.timed();
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private void look() {
        try {
            open.removeIf(WatchedConnection::isClosed);
            List<WatchedConnection> waiting = silentFor(interval, List.copyOf(open));
            if (!waiting.isEmpty()) {
                List<WatchedConnection> lost = findLost(waiting);
                if (!lost.isEmpty()) {
                    LOG.warn("Closing {} database connections that were silent for {}", lost.size(), limit);
                    afterSilence.run();
                    lost.forEach(WatchedConnection::abort);
                    lost.forEach(open::remove);
                }
            }
        } catch (RuntimeException e) {
            LOG.error("The database's connections could not be checked", e);
        }
    }

    private List<WatchedConnection> findLost(List<WatchedConnection> waiting) {
        try (Connection fresh = driver.getConnection()) {
            fresh.setNetworkTimeout(Runnable::run, SHORT_QUERY_MILLIS);
            JdbcClient server = JdbcClient.create(new SingleConnectionDataSource(fresh, true));
            Set<String> working = workingSessions(server);
            waiting.stream()
                    .filter(each -> working.contains(each.session()))
                    .forEach(WatchedConnection::noteSignOfLife);
            List<WatchedConnection> lost = silentFor(limit, waiting);
            lost.forEach(each -> releaseLocksOf(each, server));
            return lost;
        } catch (SQLException | DataAccessException noAnswer) {
            // A server that is full is alive, and may well be working.
            boolean full = noAnswer instanceof SQLException sql && TOO_MANY_CONNECTIONS.equals(sql.getSQLState());
            return full ? List.of() : silentFor(limit, waiting);
        }
    }

    /** Those that are not waiting for their client, or that finished a statement just now, as they do in a batch. */
    private Set<String> workingSessions(JdbcClient server) {
        return server.sql("select " + WatchedConnection.SESSION_NAME + " from pg_stat_activity"
                        + " where usename = session_user and (wait_event_type is distinct from 'Client'"
                        + " or state_change > clock_timestamp() - ? * interval '1 millisecond')")
                .param(interval.toMillis())
                .query(String.class)
                .set();
    }

    private static void releaseLocksOf(WatchedConnection lost, JdbcClient server) {
        server.sql("select pg_terminate_backend(pid) from pg_stat_activity where " + WatchedConnection.SESSION_NAME
                        + " = ?")
                .param(lost.session())
                .query(row -> {});
    }

    private static List<WatchedConnection> silentFor(Duration time, List<WatchedConnection> connections) {
        return connections.stream().filter(each -> each.isSilentFor(time)).toList();
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "silence-watch");
        // Else it inherits Tomcat's, and Tomcat reports it as a leak at each shutdown.
        thread.setContextClassLoader(SilenceWatch.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    }
}
