package dev.bandlot.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Runs {@code initdb} and {@code pg_ctl}, which refuse to run as root, as a user that they accept. */
final class PostgresPrograms {

    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
    private static final List<String> AS_NOBODY = PostgresBinaries.MAC
            ? List.of("sudo", "-u", "nobody")
            : List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups");

    private final Path home;
    private final Path programs;
    private final List<String> prefix;
    private final @Nullable UserPrincipal owner;

    PostgresPrograms(Path home) throws IOException {
        this.home = home;
        this.programs = PostgresBinaries.unpackInto(home);
        if (PostgresBinaries.WINDOWS || !"root".equals(System.getProperty("user.name"))) {
            prefix = List.of();
            owner = null;
        } else {
            // A user namespace still reaches folders under /root, but containers often forbid one.
            boolean namespace = canEnterUserNamespace();
            prefix = namespace ? IN_USER_NAMESPACE : AS_NOBODY;
            owner = home.getFileSystem()
                    .getUserPrincipalLookupService()
                    .lookupPrincipalByName(namespace ? "root" : "nobody");
        }
    }

    /** The words to put before a command, so that it runs as a user whom PostgreSQL accepts. */
    List<String> asAcceptedUser() {
        return prefix;
    }

    /** Gives the files to the user that the programs run as. */
    void claimFiles() throws IOException {
        if (owner == null) {
            return;
        }
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(each -> !Files.isSymbolicLink(each)).toList()) {
                Files.setOwner(file, owner);
            }
        }
    }

    /** PostgreSQL opens only data of its own major version, and calls any other a corrupt control file. */
    void requireSameVersion(Path data) throws IOException {
        Path versionFile = data.resolve("PG_VERSION");
        if (Files.notExists(versionFile)) {
            return;
        }
        String stored = new String(Files.readAllBytes(versionFile), UTF_8).strip();
        String own = run("pg_ctl", "--version").replaceFirst("(?s).*\\(PostgreSQL\\) (\\d+).*", "$1");
        if (!stored.equals(own)) {
            boolean newer = stored.matches("\\d{1,4}") && Integer.parseInt(stored) > Integer.parseInt(own);
            throw new CannotStartException(
                    "The data in " + data + " was written by PostgreSQL " + stored
                            + ", and this release runs PostgreSQL " + own + ". Nothing in it was changed.",
                    newer
                            ? "Run the later release of Bandlot that wrote it, or restore a backup that this one made."
                            : "Upgrade it with pg_dump and psql of PostgreSQL " + stored
                                    + ", as docs/operations.md shows under"
                                    + " 'Another major version of PostgreSQL', with NEW=" + programs
                                    + ". Or serve it with PostgreSQL "
                                    + stored + " yourself, and set spring.datasource.url.");
        }
    }

    /** Removes what earlier releases unpacked. */
    void removeOtherVersions() throws IOException {
        try (var versions = Files.newDirectoryStream(home, "programs-*")) {
            for (Path version : versions) {
                if (!programs.startsWith(version)) {
                    FileSystemUtils.deleteRecursively(version);
                }
            }
        }
    }

    /** Returns what it printed. */
    String run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(asAcceptedUser());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        // The output goes to a file, since the server would inherit a pipe and hold it open.
        Path output = home.resolve(program + "-" + arguments[0].replace("-", "") + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("BANDLOT"));
        builder.environment().put("LC_ALL", "C");
        int status = builder.start().onExit().join().exitValue();
        String printed = new String(Files.readAllBytes(output), UTF_8).strip();
        if (status != 0) {
            throw new CannotStartException("PostgreSQL's " + program + " failed: " + printed, remedyFor(printed));
        }
        return printed;
    }

    private String remedyFor(String printed) {
        if (printed.contains("could not look up effective user ID")) {
            return "This process's user id has no entry in /etc/passwd, which the embedded PostgreSQL needs. Add one, run"
                    + " as a user that has one, or set spring.datasource.url to a PostgreSQL of your own.";
        }
        String logs = "Read the logs in " + home + ".";
        return prefix.equals(AS_NOBODY)
                ? logs + " Under root, PostgreSQL runs as the user 'nobody': choose a data folder that this user can"
                        + " reach, or do not run as root."
                : logs;
    }

    private static boolean canEnterUserNamespace() {
        try {
            Process probe = new ProcessBuilder("unshare", "--user", "true")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
