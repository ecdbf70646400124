package dev.bandlot.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Programs;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the guides' examples as they stand. */
class GuidesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```sh\\R(.*?)```");

    /** A failure inside a pipe or a substitution would not stop the script, so it is written down. */
    private static final String STRICT_CURL =
            "curl() { command curl --fail --noproxy '*' --max-time 90 \"$@\" || echo \"$@\" >> refused.txt; }\n";

    @TempDir
    Path folder;

    @BeforeAll
    static void needCurl() {
        Programs.require("sh");
        Programs.require("curl");
    }

    @Test
    void theRegulatorsGuideRunsARound() throws IOException {
        String output = run(examples(read("regulator-guide.md")), Map.of("KEY", TestService.REGULATOR_KEY));

        assertThat(output)
                .contains("\"realised\":90000", "\"realised\":41000", "Port radar", "\"tiled-vcg\"", "\"verified\"");
        assertThat(folder.resolve("awards.csv")).content(UTF_8).contains("\"quay\"");
    }

    @Test
    void theBrokersGuideWinsChannels() throws IOException {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);
        String round = market.openRound("'leaseEndsAt': '2999-01-01T00:00:00Z'");
        Map<String, Object> variables = Map.of(
                "KEY",
                market.alice().key(),
                "BROKER",
                market.alice().id(),
                "MARKET",
                TestMarket.idOf(market.path()),
                "ROUND",
                TestMarket.idOf(round));
        String[] halves = read("broker-guide.md").split("## Once the round is published");
        List<String> before = examples(halves[0]);
        List<String> after = new ArrayList<>(examples(halves[1]));
        after.add(0, before.get(0));

        assertThat(run(before, variables)).contains("\"site\":\"crane\"", "\"usable\":[1,2,3]", "\"opened\"");
        market.clear(round);
        assertThat(run(after, variables)).contains("\"value\":166000", "\"probability\":1", "operationFrequencyRange");
    }

    private String run(List<String> examples, Map<String, Object> variables) throws IOException {
        StringBuilder script = new StringBuilder(
                STRICT_CURL + "BANDLOT=" + TestService.shared().address() + "\n");
        variables.forEach((name, value) -> script.append(name + "='" + value + "'\n"));
        examples.forEach(script::append);
        Path refused = Files.writeString(folder.resolve("refused.txt"), "");
        String output = Shell.run(folder, script.toString());
        assertThat(refused).content().isEmpty();
        return output;
    }

    private static String read(String page) throws IOException {
        return Files.readString(Path.of("docs", page));
    }

    private static List<String> examples(String page) {
        return EXAMPLE.matcher(page).results().map(example -> example.group(1)).toList();
    }
}
