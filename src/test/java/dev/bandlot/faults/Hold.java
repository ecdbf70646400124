package dev.bandlot.faults;

import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Locks a table, which stops the service at a known step, so that a fault strikes there on any machine. */
final class Hold implements AutoCloseable {
    enum Step {
        /** A worker has taken the round and is reading its incumbents. Bids would wait here too. */
        BEFORE_SOLVING("leases", "access exclusive"),
        /** The outcome and the awards are written but not committed. */
        WHILE_PUBLISHING("chances", "exclusive"),
        /** A POST has had its effect, and its answer is about to be recorded. */
        BEFORE_REMEMBERING("remembered_answers", "exclusive");

        private final String table;
        private final String mode;

        Step(String table, String mode) {
            this.table = table;
            this.mode = mode;
        }
    }

    private final TestDatabase database;
    private final Step step;
    private final Connection connection;

    Hold(TestDatabase database, Step step) throws SQLException {
        this.database = database;
        this.step = step;
        this.connection = DriverManager.getConnection(database.url(), database.user(), database.password());
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table " + step.table + " in " + step.mode + " mode");
        }
    }

    void awaitArrival() {
        await().atMost(Fixture.PATIENCE)
                .until(() -> database.sql()
                        .sql("select exists (select from pg_locks where relation = ?::regclass and not granted)")
                        .param(step.table)
                        .query(Boolean.class)
                        .single());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
