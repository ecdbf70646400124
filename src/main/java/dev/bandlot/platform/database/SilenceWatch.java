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
 * that would also end a long migration, a large insert or a wait for a lock. So the server is asked whether it is still
 * working for the connection that waits: first through a {@link SpareConnection}, and if that does not confirm it,
 * through a new one, which after a failover reaches the new server.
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
    private final SpareConnection spare;
    private final Set<WatchedConnection> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(SilenceWatch::newThread);

    @SuppressWarnings("FutureReturnValueIgnored") // look() catches its own failures
    SilenceWatch(DataSource driver, Duration limit, Runnable afterSilence) {
        super(driver);
        this.driver = driver;
        this.limit = limit;
        this.interval = limit.dividedBy(LOOKS_PER_LIMIT);
        this.afterSilence = afterSilence;
        this.spare = new SpareConnection(driver, Duration.ofMillis(Math.min(SHORT_QUERY_MILLIS, limit.toMillis())));
        timer.scheduleWithFixedDelay(this::look, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** The spare connection is opened first, or the pool could take a pooler's last place. */
    @Override
    public Connection getConnection() throws SQLException {
        spare.keepOpen();
        return watch(driver.getConnection());
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        spare.keepOpen();
        return watch(driver.getConnection(user, password));
    }

    @Override
    public void close() {
        timer.shutdownNow();
        spare.close();
    }

    void replaceSpareConnection() {
        spare.markStale();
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
                spare.ask(this::workingSessions).ifPresent(working -> noteSignsOfLife(waiting, working));
            }
            List<WatchedConnection> unconfirmed = silentFor(interval, waiting);
            if (!unconfirmed.isEmpty()) {
                abort(findLost(unconfirmed));
            } else if (!open.isEmpty()) {
                spare.keepOpen();
            }
        } catch (SQLException unreachable) {
            LOG.debug("The spare connection could not be opened", unreachable);
        } catch (RuntimeException e) {
            LOG.error("The database's connections could not be checked", e);
        }
    }

    private void abort(List<WatchedConnection> lost) {
        if (!lost.isEmpty()) {
            LOG.warn("Closing {} database connections that were silent for {}", lost.size(), limit);
            afterSilence.run();
            lost.forEach(WatchedConnection::abort);
            lost.forEach(open::remove);
        }
    }

    private List<WatchedConnection> findLost(List<WatchedConnection> waiting) {
        try (Connection fresh = driver.getConnection()) {
            fresh.setNetworkTimeout(Runnable::run, SHORT_QUERY_MILLIS);
            JdbcClient server = JdbcClient.create(new SingleConnectionDataSource(fresh, true));
            noteSignsOfLife(waiting, workingSessions(server));
            List<WatchedConnection> lost = silentFor(limit, waiting);
            lost.forEach(each -> releaseLocksOf(each, server));
            return lost;
        } catch (SQLException | DataAccessException noAnswer) {
            // A server that refuses a connection for lack of room is running, so its sessions are not cut.
            boolean full = noAnswer instanceof SQLException sql && TOO_MANY_CONNECTIONS.equals(sql.getSQLState());
            return full ? List.of() : silentFor(limit, waiting);
        }
    }

    /**
     * The sessions that are not waiting for their client, or that finished a statement just now, as they do in a batch. A
     * time in the future does not count: it was noted before the server's clock stepped back.
     */
    private Set<String> workingSessions(JdbcClient server) {
        return server.sql("select " + WatchedConnection.SESSION_NAME + " from pg_stat_activity"
                        + " where usename = session_user and (wait_event_type is distinct from 'Client'"
                        + " or state_change between clock_timestamp() - ? * interval '1 millisecond'"
                        + " and clock_timestamp())")
                .param(interval.toMillis())
                .query(String.class)
                .set();
    }

    private static void noteSignsOfLife(List<WatchedConnection> waiting, Set<String> workingSessions) {
        waiting.stream()
                .filter(each -> workingSessions.contains(each.session()))
                .forEach(WatchedConnection::noteSignOfLife);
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
        // With Tomcat's class loader, which it would inherit, Tomcat reports the thread as a leak at shutdown.
        thread.setContextClassLoader(SilenceWatch.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    }
}
