package dev.bandlot.platform.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A connection that knows its session on the server, and how long it has waited without a sign of life from it. */
final class WatchedConnection {

    /** Names a row of pg_stat_activity. The process's number alone could be another's after a failover. */
    static final String SESSION_NAME = "pid || ' ' || extract(epoch from backend_start)";

    private static final Logger LOG = LoggerFactory.getLogger(WatchedConnection.class);

    private final Connection connection;
    private final String session;
    private volatile boolean waiting;
    private volatile long lastSignOfLife;

    WatchedConnection(Connection connection) throws SQLException {
        this.connection = connection;
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(
                        "select " + SESSION_NAME + " from pg_stat_activity where pid = pg_backend_pid()")) {
            row.next();
            this.session = row.getString(1);
        }
    }

    /** The connection as its users get it. */
    Connection timed() {
        return (Connection) timed(Connection.class, connection);
    }

    String session() {
        return session;
    }

    boolean isSilentFor(Duration time) {
        return waiting && System.nanoTime() - lastSignOfLife >= time.toNanos();
    }

    void noteSignOfLife() {
        lastSignOfLife = System.nanoTime();
    }

    boolean isClosed() {
        try {
            return connection.isClosed();
        } catch (SQLException broken) {
            return true;
        }
    }

    /** Closes the socket, which makes the waiting call fail. With TLS that can block, so it has a thread of its own. */
    void abort() {
        try {
            connection.abort(closing -> {
                Thread thread = new Thread(closing, "connection-abort");
                thread.setDaemon(true);
                thread.start();
            });
        } catch (SQLException e) {
            LOG.warn("A silent connection could not be closed: {}", e.toString());
        }
    }

    private Object timed(Class<?> type, Object target) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            boolean mayWait = type == Connection.class || method.getName().startsWith("execute");
            boolean starts = mayWait && !waiting;
            if (starts) {
                noteSignOfLife();
                waiting = true;
            }
            try {
                Object result = method.invoke(target, arguments);
                Class<?> returned = method.getReturnType();
                return Statement.class.isAssignableFrom(returned) ? timed(returned, result) : result;
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            } finally {
                if (starts) {
                    waiting = false;
                }
            }
        };
        return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, handler);
    }
}
