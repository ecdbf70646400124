package dev.bandlot.testing;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** A real PgBouncer in session mode, in front of a test database. Without the program the test is skipped. */
public final class PgBouncer implements AutoCloseable {

    private final Path folder;
    private final TestDatabase pooled;
    private final BackgroundProgram program;

    /** @param settings further lines of its configuration, such as {@code default_pool_size = 4} */
    public PgBouncer(TestDatabase database, String... settings) throws IOException {
        Path pgbouncer = Programs.require("pgbouncer");
        URI server = URI.create(database.url().substring("jdbc:".length()));
        int port = BackgroundProgram.freePort();
        folder = ServiceProcess.newFolder();
        Files.writeString(folder.resolve("users"), "\"%s\" \"%s\"\n".formatted(database.user(), database.password()));
        // It refuses to run as root.
        String user = "root".equals(System.getProperty("user.name")) ? "user = nobody" : "";
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = session
                %s
                %s
                """.formatted(
                        server.getPort(), port, user, String.join("\n", settings)));
        pooled = new TestDatabase(
                "jdbc:postgresql://127.0.0.1:" + port + server.getPath(), database.user(), database.password());
        program = new BackgroundProgram(
                folder,
                List.of(pgbouncer.toString(), "pgbouncer.ini"),
                () -> pooled.sql().sql("select true").query(Boolean.class).single());
    }

    /** The same database, reached through the pooler. */
    public TestDatabase database() {
        return pooled;
    }

    @Override
    public void close() throws IOException {
        program.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
