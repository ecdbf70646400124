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

    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        // A file, since the server would inherit a pipe and hold it open.
        Path output = home.resolve(program + "-" + arguments[0].replace("-", "") + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("BANDLOT"));
        builder.environment().put("LC_ALL", "C");
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new CannotStartException(
                    "PostgreSQL's " + program + " failed: " + new String(Files.readAllBytes(output), UTF_8).strip(),
                    "Read the logs in " + home + ". If this is root, run as another user or choose a data folder that"
                            + " the user 'nobody' can reach.");
        }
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
