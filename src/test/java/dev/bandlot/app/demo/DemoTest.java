package dev.bandlot.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestMarket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

class DemoTest {
    @Test
    void theDemoRunsTwiceInOneFolderAndKeepsOutOfTheRealData() throws IOException {
        Path folder = ServiceProcess.newFolder();
        try {
            assertThat(run(folder)).containsExactly("Demo town", "Demo hills");
            assertThat(run(folder)).containsExactly("Demo town", "Demo hills", "Demo town 2", "Demo hills 2");
            assertThat(folder.toFile().list()).containsExactly("demo");
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** Follows what the demo prints, as its user would, and returns the names of the markets. */
    private static List<String> run(Path folder) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        List<String> flags = List.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--bandlot.data-dir=" + folder,
                "--bandlot.regulator-key=",
                "--spring.datasource.url=jdbc:nothing:the-real-database",
                "--spring.main.register-shutdown-hook=false",
                "--bandlot.worker.poll-interval=40ms");
        try (ConfigurableApplicationContext service = Demo.start(flags, new PrintStream(printed, true, UTF_8))) {
            String output = printed.toString(UTF_8);
            Client regulator =
                    new Client(found("Dashboard: (\\S+)/\\s*\\z", output), found("Regulator +(\\S+)", output), null);
            Client broker = regulator.withKey(found("\\(broker\\) +(\\S+)", output));
            List<String> markets = regulator.list("/markets", "id");
            String town = "/markets/" + markets.get(markets.size() - 2);
            List<JsonNode> rounds = regulator.list(town + "/rounds");

            assertThat(service.isRunning()).isTrue();
            assertThat(rounds)
                    .extracting(round -> round.get("state").asString())
                    .containsExactly("published", "published", "published", "published", "published", "open");
            assertThat(output)
                    .contains(String.format(
                            Locale.ROOT,
                            "%,d",
                            rounds.get(4).at("/summary/welfare").asLong()));
            assertThat(regulator
                            .get("/rounds/" + rounds.get(4).get("id").asString() + "/allocation.geojson")
                            .body())
                    .contains("\"barred\"");
            assertThat(rounds)
                    .extracting(round -> round.at("/summary/gap").isNumber())
                    .containsExactly(false, false, false, true, true, false);
            assertThat(broker.list("/awards")).isNotEmpty();
            assertThat(Pattern.compile("/#" + town + "/rounds/latest\\?key=(\\S+)")
                            .matcher(output)
                            .results()
                            .map(link ->
                                    regulator.withKey(link.group(1)).get("/me").text("role")))
                    .containsExactly("regulator", "broker", "broker", "broker", "broker", "observer", "auditor");
            checkHills(regulator, "/markets/" + markets.get(markets.size() - 1), output);
            return regulator.list("/markets", "name");
        }
    }

    private static void checkHills(Client regulator, String market, String output) {
        String round = "/rounds/" + regulator.list(market + "/rounds", "id").get(0);
        JsonNode protection = regulator.get(round + "/protection").expect(200).json();
        List<JsonNode> sites = regulator.list(market + "/sites");
        int channelsSold = regulator.get(round + "/allocation.geojson").json().findValues("channels").stream()
                .mapToInt(JsonNode::size)
                .sum();

        assertThat(sites.stream().map(site -> site.get("network").asString()).distinct())
                .containsExactlyInAnyOrder("alder", "birch", "cedar");
        assertThat(sites)
                .as("the terrain reaches as far as the contours")
                .allMatch(site -> site.at("/contours/note").isMissingNode());
        assertThat(regulator.get(round + "/rules").json().at("/languages/0").asString())
                .isEqualTo("by-count");
        assertThat(regulator
                        .get(round + "/report")
                        .json()
                        .at("/revenue/realised")
                        .asLong())
                .as("the networks compete, so they pay more than the reserve")
                .isGreaterThan(DemoMarket.RESERVE * channelsSold);
        assertThat(protection.at("/worst/0/levelDbm").isNumber()).isTrue();
        assertThat(regulator.list("/bills?round=" + TestMarket.idOf(round)))
                .extracting(bill -> bill.get("unpaid").asLong() > 0 && bill.has("dueAt"))
                .containsExactlyInAnyOrder(false, true, true);
        assertThat(regulator.list("/transfers", "state")).containsOnly("offered");
        assertThat(output)
                .contains(String.format(
                        Locale.ROOT, "Of %,d points", protection.get("points").asLong()));
    }

    private static String found(String pattern, String output) {
        return Pattern.compile(pattern)
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(output))
                .group(1);
    }
}
