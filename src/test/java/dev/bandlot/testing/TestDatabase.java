package dev.bandlot.testing;

import dev.bandlot.platform.database.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * An empty database on the one PostgreSQL that a test run shares: a container where Docker runs, else the embedded
 * one. {@code -Dtest.postgres=embedded} chooses the latter anyway.
 */
public record TestDatabase(String url, String user, String password) {

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final List<AutoCloseable> AT_EXIT = new CopyOnWriteArrayList<>();
    private static TestDatabase server;

    public static TestDatabase create() {
        return createFrom("template1");
    }

    /** A backup, ready to be served. No service may be running on this database. */
    public TestDatabase copy() {
        return createFrom(
                sql().sql("select current_database()").query(String.class).single());
    }

    private static synchronized TestDatabase createFrom(String template) {
        if (server == null) {
            Runtime.getRuntime().addShutdownHook(new Thread(TestDatabase::closeAll));
            server = dockerRuns() ? container() : embedded();
        }
        String name = "test_" + COUNT.incrementAndGet();
        server.sql().sql("create database " + name + " template " + template).update();
        return new TestDatabase(
                server.url.replaceFirst("/postgres(\\?.*)?$", "/" + name), server.user, server.password);
    }

    /** The flags that point a service at it. */
    public List<String> arguments() {
        return List.of(
                "--spring.datasource.url=" + url,
                "--spring.datasource.username=" + user,
                "--spring.datasource.password=" + password);
    }

    public JdbcClient sql() {
        return JdbcClient.create(new DriverManagerDataSource(url, user, password));
    }

    public int sessionsWaitingForLocks() {
        return sql().sql(
                        "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'")
                .query(Integer.class)
                .single();
    }

    /** Whether a session waits for a lock that this server process holds. */
    public boolean isAnyoneBlockedBy(int process) {
        return sql().sql("select exists (select from pg_stat_activity where ? = any(pg_blocking_pids(pid)))")
                .param(process)
                .query(Boolean.class)
                .single();
    }

    /** Closed when the tests end, the latest first, so that services stop before their database. */
    static void closeAtExit(AutoCloseable resource) {
        AT_EXIT.add(0, resource);
    }

    private static void closeAll() {
        for (AutoCloseable resource : AT_EXIT) {
            try {
                resource.close();
            } catch (Exception e) {
                e.printStackTrace();
            }
        }
    }

    private static boolean dockerRuns() {
        // Spares a Linux machine with no sign of Docker the search for it, and the errors that this logs.
        boolean plausible = !System.getProperty("os.name").equals("Linux")
                || System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                System.getProperty("user.home") + "/.docker/desktop")
                        .anyMatch(path -> Files.exists(Path.of(path)));
        return plausible
                && !"embedded".equals(System.getProperty("test.postgres"))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static TestDatabase container() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:18").withDatabaseName("postgres");
        container.start();
        closeAtExit(container);
        return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static TestDatabase embedded() {
        try {
            Path folder = Files.createTempDirectory("bandlot-test");
            // Under root, PostgreSQL may run as another user.
            folder.toFile().setExecutable(true, false);
            closeAtExit(() -> FileSystemUtils.deleteRecursively(folder));
            EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0);
            closeAtExit(postgres);
            return new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
