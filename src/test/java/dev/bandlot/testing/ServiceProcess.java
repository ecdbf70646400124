package dev.bandlot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.FileSystemUtils;

/** The built jar as a process of its own on loopback, which can be killed, frozen and started again. */
public final class ServiceProcess implements AutoCloseable {
    public static final Path JAR = Path.of("target", "bandlot.jar").toAbsolutePath();

    /** Halves the processor time of a start. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern READY = Pattern.compile("(?s)Tomcat started on port (\\d+).*Started \\w+ in ");

    private final List<String> command = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final Path folder = newFolder();
    private Process process;
    private String address;

    /** @param javaArguments all that follows {@code java} and comes before the service's own flags */
    public ServiceProcess(List<String> javaArguments, List<String> flags) {
        command.add(Programs.JAVA);
        // A killed JVM leaves its temporary files behind.
        command.add("-Djava.io.tmpdir=" + folder);
        command.addAll(javaArguments);
        command.addAll(List.of("--server.port=0", "--server.address=127.0.0.1"));
        command.addAll(flags);
    }

    /** With the tests' regulator key, and with its own PostgreSQL unless the flags name a database. */
    public static ServiceProcess ofJar(List<String> javaOptions, List<String> flags) {
        return ofJar(JAR, javaOptions, flags);
    }

    /** The same for another jar, such as a release's. */
    public static ServiceProcess ofJar(Path jar, List<String> javaOptions, List<String> flags) {
        List<String> arguments = new ArrayList<>(javaOptions);
        arguments.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        return new ServiceProcess(arguments, flags).with(Map.of("BANDLOT_REGULATOR_KEY", TestService.REGULATOR_KEY));
    }

    public ServiceProcess with(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    /** Returns at once, so that several can start together. Does nothing if it runs. */
    public ServiceProcess launch() {
        if (isAlive()) {
            return this;
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(BANDLOT|SPRING|SERVER|MANAGEMENT)_.*"));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        address = null;
        return this;
    }

    /** Returns once it answers requests. Each start takes a new port. */
    public ServiceProcess start() {
        launch();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (address == null) {
            Matcher ready = READY.matcher(log());
            if (ready.find()) {
                address = "http://127.0.0.1:" + ready.group(1);
            } else if (!process.isAlive() || System.nanoTime() - deadline > 0) {
                throw new IllegalStateException("The service did not start:\n" + log());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return this;
    }

    public String address() {
        return address;
    }

    public Client regulator() {
        return new Client(address, TestService.REGULATOR_KEY, null);
    }

    /** Where it keeps its data by default. */
    public Path dataFolder() {
        return folder.resolve("bandlot-data");
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** What it has printed since its last start. */
    public String log() {
        try {
            return new String(Files.readAllBytes(folder.resolve("service.log")), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** @param name as {@code kill} takes it: TERM, STOP or CONT */
    public void signal(String name) {
        Shell.run(folder, "kill -" + name + " " + process.pid());
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** The main process of its embedded PostgreSQL, which outlives a killed JVM. */
    public List<ProcessHandle> embeddedPostgres() {
        return ProcessHandle.allProcesses()
                .filter(this::runsFromFolder)
                .filter(each -> each.parent().filter(this::runsFromFolder).isEmpty())
                .toList();
    }

    @Override
    public void close() throws IOException {
        if (isAlive()) {
            kill();
        }
        for (ProcessHandle postgres : embeddedPostgres()) {
            postgres.destroy();
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!embeddedPostgres().isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private boolean runsFromFolder(ProcessHandle other) {
        return other.info()
                .command()
                .filter(program -> Path.of(program).startsWith(folder))
                .isPresent();
    }

    /** One that PostgreSQL can reach when, under root, it runs as another user. */
    public static Path newFolder() {
        try {
            Path folder = Files.createTempDirectory("bandlot-process").toRealPath();
            folder.toFile().setExecutable(true, false);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
