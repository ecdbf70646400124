package dev.bandlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.study.generator.Town;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, run as a user would, away from the checkout. */
class JarIT {
    @TempDir
    private Path folder;

    @Test
    void clearsElsewhereInAnyLocaleWithoutLoadingSpring() throws Exception {
        clear("duel.json", "town.json");

        assertThat(Files.readAllLines(folder.resolve("out")))
                .hasSize(2)
                .first()
                .asString()
                .contains(CommandsTest.WINNER);
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains(" dev.bandlot.mechanism.Clearing "))
                .filteredOn(line -> line.contains(" org.springframework."))
                .as("only the jar's own class loader may come from Spring")
                .allMatch(line -> line.contains(" org.springframework.boot.loader."));
    }

    @Test
    void directsTheCompilerWithoutStartingTheMBeanServer() throws Exception {
        clear("duel.json");

        assertThat(Files.readAllLines(folder.resolve("out")))
                .singleElement()
                .asString()
                .contains(CommandsTest.WINNER);
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains(" com.sun.management.internal.DiagnosticCommandImpl ")
                .doesNotContain(" javax.management.MBeanServerFactory ");
    }

    private void clear(String... files) throws Exception {
        Files.copy(Path.of("target/bandlot.jar"), folder.resolve("bandlot.jar"));
        Files.writeString(folder.resolve("duel.json"), CommandsTest.DUEL);
        Files.write(
                folder.resolve("town.json"),
                StrictJson.toBytes(Town.uniform(60, 8).generate(1)));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load:file=classes.log",
                        "-jar",
                        "bandlot.jar",
                        "clear")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        command.command().addAll(List.of(files));
        command.environment().put("LC_ALL", "C");

        Process process = command.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve("err")))
                .isZero();
    }
}
