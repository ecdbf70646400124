package dev.bandlot.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bandlot.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EmbeddedPostgresTest {

    /** One folder for all, since unpacking and initialising it takes seconds. */
    @TempDir
    static Path parent;

    private static Path folder;

    @BeforeAll
    static void nameFolder() {
        parent.toFile().setExecutable(true, false);
        folder = parent.resolve("data of Bandlot");
    }

    @Test
    void itIsDurablePrivateAndCurrent() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0)) {
            assertThat(Stream.of("fsync", "synchronous_commit", "full_page_writes")
                            .map(name -> show(postgres, name)))
                    .containsOnly("on");
            assertThat(show(postgres, "listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(show(postgres, "unix_socket_directories")).isEmpty();
            assertThat(show(postgres, "server_version")).startsWith("18.");
            assertThat(sql(postgres)
                            .sql("select auth_method from pg_hba_file_rules")
                            .query(String.class)
                            .set())
                    .containsOnly("scram-sha-256");
            assertThatThrownBy(
                            () -> DriverManager.getConnection(postgres.getJdbcUrl(), postgres.getUsername(), "wrong"))
                    .hasMessageContaining("password");
            assertThatThrownBy(() -> EmbeddedPostgres.start(folder, 0)).hasMessageContaining("Another Bandlot");
        }
    }

    @Test
    void itRefusesASecondJvmAndOutlivesAKilledOne() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process first = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Doomed.class.getName(), folder.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = first.inputReader()) {
            assertThat(output.lines().anyMatch("stored"::equals)).isTrue();
            assertThatThrownBy(() -> EmbeddedPostgres.start(folder, 0)).hasMessageContaining("Another Bandlot");
        } finally {
            first.destroyForcibly().waitFor();
        }

        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0)) {
            assertThat(sql(postgres)
                            .sql("select * from kept")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(7);
        }
    }

    @Test
    void aStalePidFileThatNamesAnotherProcessIsIgnored() throws IOException {
        EmbeddedPostgres.start(folder, 0).close();
        Files.writeString(
                folder.resolve("postgres/data/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");

        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0)) {
            assertThat(postgres.server()).isPresent().isNotEqualTo(Optional.of(ProcessHandle.current()));
        }
    }

    @Test
    void aServerThatDiesIsStartedAgain() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0)) {
            postgres.keepRunning();
            ProcessHandle killed = postgres.server().orElseThrow();

            killed.destroyForcibly();

            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> !postgres.server().orElseThrow().equals(killed)
                            && show(postgres, "fsync").equals("on"));
        }
    }

    @Test
    void aUserIdWithNoPasswdEntryIsNamedAsTheCause(@TempDir Path own) throws Exception {
        String unshare = Programs.find("unshare").map(Path::toString).orElse("");
        List<String> asStranger = List.of(unshare, "--map-user=54321", "--map-group=54321");
        assumeTrue(
                !unshare.isEmpty() && outputOf(asStranger, "id", "-u").equals("54321"),
                "No user namespace can be made");

        String output = outputOf(
                asStranger,
                Programs.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                Refused.class.getName(),
                own.toString());

        assertThat(output).contains("no entry in /etc/passwd").doesNotContain("nobody");
    }

    private static String outputOf(List<String> prefix, String... command) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.concat(prefix.stream(), Stream.of(command)).toList())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    private static String show(EmbeddedPostgres postgres, String setting) {
        return sql(postgres).sql("show " + setting).query(String.class).single();
    }

    private static JdbcClient sql(EmbeddedPostgres postgres) {
        return JdbcClient.create(
                new DriverManagerDataSource(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword()));
    }

    static final class Refused {
        public static void main(String[] args) throws IOException {
            try {
                EmbeddedPostgres.start(Path.of(args[0]), 0).close();
            } catch (CannotStartException refusal) {
                System.out.println(refusal.remedy());
            }
        }
    }

    static final class Doomed {
        public static void main(String[] args) throws IOException {
            sql(EmbeddedPostgres.start(Path.of(args[0]), 0))
                    .sql("create table kept as select 7")
                    .update();
            System.out.println("stored");
            System.in.read();
        }
    }
}
