package dev.bandlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.interference.Sinr;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.study.generator.Town;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LightCompilationTest {
    private static final Path CLASSES = Path.of("target/classes");

    public static void main(String[] arguments) {
        boolean added = LightCompilation.addDirectives();
        Clearing.clear(Town.uniform(500, 10).generate(1));
        System.exit(added ? 0 : 1);
    }

    @Test
    void longSearchesAndWeightsKeepTheFullCompiler() {
        Auction town = Town.uniform(10, 3).generate(1);
        Sinr sinr = new Sinr(3.5, 6, -95, 40.0, Sinr.Power.FIXED, null, null, null);

        assertThat(LightCompilation.suits(town.withMechanism(Mechanism.DEFAULT)))
                .isTrue();
        assertThat(LightCompilation.suits(town.withMechanism(new Mechanism.Vcg(40))))
                .isTrue();
        assertThat(LightCompilation.suits(town.withMechanism(new Mechanism.Vcg(null))))
                .isFalse();
        assertThat(LightCompilation.suits(town.withMechanism(new Mechanism.Auto())))
                .isFalse();
        assertThat(LightCompilation.suits(Town.uniform(10, 3).links(sinr, 30.0).generate(1)))
                .isFalse();
    }

    /** A JVM that dislikes a directive says so on standard output, where the outcome goes. */
    @Test
    void aJvmFollowsTheDirectivesInSilence() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    /** A renamed inner loop would lose the optimising compiler, and nothing else would tell. */
    @Test
    void everyDirectiveNamesCodeThatExists() throws IOException {
        List<Path> classes;
        try (Stream<Path> files = Files.walk(CLASSES)) {
            classes = files.map(CLASSES::relativize).toList();
        }

        assertThat(Pattern.compile("\"(dev/bandlot/[^.]+)\\.([^\"]+)\"")
                        .matcher(Files.readString(CLASSES.resolve("dev/bandlot/app/cli/compiler-directives.json")))
                        .results())
                .isNotEmpty()
                .allSatisfy(directive -> {
                    PathMatcher file = FileSystems.getDefault().getPathMatcher("glob:" + directive.group(1) + ".class");
                    assertThat(classes).as(directive.group()).anyMatch(file::matches);
                    if (!directive.group(2).equals("*")) {
                        assertThat(Arrays.stream(
                                        Class.forName(directive.group(1).replace('/', '.'))
                                                .getDeclaredMethods()))
                                .anyMatch(method -> method.getName().equals(directive.group(2)));
                    }
                });
    }
}
