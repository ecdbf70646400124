package dev.bandlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.study.generator.Demand;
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
    void clearsElsewhereInAnyLocaleWithOnlyTheClassLoaderFromSpring() throws Exception {
        clear("duel.json", "town.json");

        assertThat(Files.readAllLines(folder.resolve("out")))
                .hasSize(2)
                .first()
                .asString()
                .contains(CommandsTest.WINNER);
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .filteredOn(line -> line.contains(" org.springframework."))
                .isNotEmpty()
                .allMatch(line -> line.contains(" org.springframework.boot.loader."));
    }

    @Test
    void findsTheNestedLibrariesAndTheirNativeCode() throws Exception {
        Auction unlistable = Town.uniform(4, 1000)
                .channels(16)
                .bundles(BundleRules.Shape.ANY, 16)
                .demand(Demand.ADDITIVE)
                .mechanism(new Mechanism.Vcg(null))
                .generate(1);
        Files.write(folder.resolve("wide.json"), StrictJson.toBytes(unlistable));

        clear("wide.json");

        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains(" com.google.ortools.linearsolver.MPSolver ");
        assertThat(StrictJson.read(Files.readString(folder.resolve("out")), Outcome.class)
                        .welfare())
                .isEqualTo(Clearing.clear(unlistable).welfare());
    }

    private void clear(String... arguments) throws Exception {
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
        command.command().addAll(List.of(arguments));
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
