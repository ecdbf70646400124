package dev.bandlot.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.util.FileSystemUtils;

/** A real PostgreSQL in the data folder: durable, behind a password, and on loopback only. */
public final class EmbeddedPostgres implements JdbcConnectionDetails, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final String USER = "bandlot";
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration WATCH_INTERVAL = Duration.ofSeconds(2);

    /** On POSIX, closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    private final Path home;
    private final Path data;
    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final String password;
    private final int port;
    private boolean closed;

    private EmbeddedPostgres(Path home, FileChannel lock, int port) throws IOException {
        this.home = home;
        this.data = home.resolve("data");
        this.lock = lock;
        this.programs = new PostgresPrograms(home);
        this.password = SecretFile.readOrCreate(home.resolve("password"));
        this.port = port == 0 ? freePort() : port;
    }

    /** Starts it on the given port, or on a free one for 0. One process at a time may use a folder. */
    public static EmbeddedPostgres start(Path dataFolder, int port) {
        try {
            Path home = Files.createDirectories(dataFolder.resolve("postgres")).toRealPath();
            if (!IN_USE.add(home)) {
                throw alreadyInUse(home);
            }
            return startAlone(home, port);
        } catch (IOException e) {
            throw new CannotStartException(
                    "Cannot run PostgreSQL in " + dataFolder.toAbsolutePath() + ": " + e,
                    "Set bandlot.data-dir to a writable folder, or spring.datasource.url to a PostgreSQL of your own.");
        }
    }

    private static EmbeddedPostgres startAlone(Path home, int port) throws IOException {
        FileChannel lock = null;
        try {
            lock = FileChannel.open(home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw alreadyInUse(home);
            }
            EmbeddedPostgres postgres = new EmbeddedPostgres(home, lock, port);
            postgres.restart();
            return postgres;
        } catch (IOException | RuntimeException e) {
            if (lock != null) {
                lock.close();
            }
            IN_USE.remove(home);
            throw e;
        }
    }

    /** Starts the server on the same port, after stopping one that still runs, as it does when the JVM was killed. */
    public synchronized void restart() throws IOException {
        stop();
        programs.claimFiles();
        // Checked before the removal, since another version's programs may be the only ones that can open the data.
        programs.requireSameVersion(data);
        programs.removeOtherVersions();
        if (Files.notExists(data)) {
            initialise();
        }
        // Given on the command line, where no edit to a configuration file can override them.
        String settings = "-p " + port + " -c listen_addresses=" + LOOPBACK + " -c unix_socket_directories="
                + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on -c jit=off -c log_checkpoints=off";
        programs.run("pg_ctl", "start", "-w", "-t", "600", "-D", data.toString(), "-l", "server.log", "-o", settings);
        LOG.info("PostgreSQL runs on {}:{} with its data in {}", LOOPBACK, port, data);
    }

    /** Watches the server from now on, and starts it again if it dies, since nothing else would. */
    void keepRunning() {
        Thread watcher = new Thread(
                () -> {
                    do {
                        LockSupport.parkNanos(WATCH_INTERVAL.toNanos());
                    } while (restartIfDead());
                },
                "postgres-watcher");
        // With Tomcat's class loader, which it would inherit, Tomcat reports the thread as a leak at shutdown.
        watcher.setContextClassLoader(EmbeddedPostgres.class.getClassLoader());
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Returns whether to go on watching. */
    private synchronized boolean restartIfDead() {
        try {
            if (!closed && server().isEmpty()) {
                LOG.warn("PostgreSQL has stopped, and is started again");
                restart();
            }
        } catch (IOException | CannotStartException e) {
            LOG.error("PostgreSQL could not be started again: {}", e.getMessage());
        }
        return !closed;
    }

    /** Stops the server and keeps the folder locked. */
    public synchronized void stop() throws IOException {
        if (server().isPresent()) {
            programs.run("pg_ctl", "stop", "-w", "-m", "fast", "-D", data.toString());
        } else {
            // After a reboot its process id may be another program's, which PostgreSQL would take for a running server.
            Files.deleteIfExists(data.resolve("postmaster.pid"));
        }
    }

    /** The server's main process, if it runs. */
    public Optional<ProcessHandle> server() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        List<String> lines = Files.exists(pidFile)
                ? new String(Files.readAllBytes(pidFile), UTF_8).lines().toList()
                : List.of();
        if (lines.isEmpty() || !lines.get(0).matches("\\d{1,18}")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .filter(process -> process.info()
                        .command()
                        .filter(program -> Path.of(program).startsWith(home))
                        .isPresent());
    }

    private void initialise() throws IOException {
        Path draft = home.resolve("initialising");
        FileSystemUtils.deleteRecursively(draft);
        programs.run(
                "initdb",
                "-D",
                draft.toString(),
                "--username=" + USER,
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C");
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://" + LOOPBACK + ":" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return USER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            stop();
        } finally {
            IN_USE.remove(home);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static CannotStartException alreadyInUse(Path home) {
        return new CannotStartException(
                "Another Bandlot is using the data folder " + home.getParent() + ".",
                "Stop it, or choose another bandlot.data-dir. Replicas share a PostgreSQL through spring.datasource.url.");
    }
}
