package dev.bandlot.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class DatabaseStartTest {

    private final TestDatabase database = TestDatabase.create();

    /** The limits on idling and on silence are shortened, so that 3 s stand for a migration of minutes. */
    @Test
    void aMigrationThatWaitsBehindADumpCompletes() throws SQLException {
        Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .target("4")
                .load()
                .migrate();
        CompletableFuture<TestService> starting;
        try (Connection dump = DriverManager.getConnection(database.url(), database.user(), database.password())) {
            dump.setAutoCommit(false);
            dump.createStatement().execute("lock table accounts in access share mode");
            starting = CompletableFuture.supplyAsync(
                    () -> new TestService(
                            database,
                            "spring.datasource.hikari.connection-init-sql=set idle_in_transaction_session_timeout = '2s'",
                            "bandlot.database.silence-limit=2s",
                            "bandlot.worker.enabled=false"),
                    task -> new Thread(task).start());
            await().atMost(Duration.ofMinutes(2)).until(() -> starting.isDone() || hasWaitedThreeSeconds());
        }

        try (TestService service = starting.join()) {
            service.regulator().newAccount("/brokers");
            assertThat(service.bean(Flyway.class).info().pending()).isEmpty();
            assertThat(service.bean(Flyway.class).getConfiguration().getLockRetryCount())
                    .as("how often a second replica asks for the migration's lock, where -1 is without end")
                    .isEqualTo(-1);
        }
    }

    /** Some builds of PostgreSQL lack this old name of a zone, and refuse a connection that asks for it. */
    @Test
    void sessionsUseUtcWhateverTheJvmsZone() {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Calcutta"));
        try (TestService service = new TestService(database, "bandlot.worker.enabled=false")) {
            assertThat(service.bean(JdbcClient.class)
                            .sql("show timezone")
                            .query(String.class)
                            .single())
                    .isEqualTo("UTC");
        } finally {
            TimeZone.setDefault(before);
        }
    }

    private boolean hasWaitedThreeSeconds() {
        return database.sql().sql("""
                select exists (select from pg_stat_activity where datname = current_database()
                    and wait_event_type = 'Lock' and query_start < clock_timestamp() - interval '3 s')""").query(Boolean.class).single();
    }
}
