package dev.bandlot.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need and that a fresh machine may lack. */
public final class Programs {
    /** The one that runs the tests. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Programs() {}

    /** The first of these on the PATH. */
    public static Optional<Path> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** The first of these on the PATH. Without one the test is skipped or, with CI=true, fails. */
    public static Path require(String... names) {
        Optional<Path> found = find(names);
        String reason = names[0] + " is not on the PATH";
        assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), reason);
        return found.orElseThrow(() -> new AssertionError(reason + ", and CI=true allows no skipping"));
    }
}
