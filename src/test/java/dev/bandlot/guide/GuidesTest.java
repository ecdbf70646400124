package dev.bandlot.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Programs;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestLedger;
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

/** Runs the guides' examples as they stand, and compares the answers with those shown. */
class GuidesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```sh\\R(.*?)```(?:\\s*```json\\R(.*?)```)?");

    private static final String END_OF_EXAMPLE = "END-OF-EXAMPLE";

    /** @param shown the answers that the page prints under it, or null */
    private record Example(String commands, String shown) {}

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
                .contains("\"realised\":90000", "\"realised\":2000", "Port radar", "\"tiled-vcg\"", "\"verified\"")
                .contains("\"allPoints\":72", "\"sitesChanged\":1");
        assertThat(folder.resolve("awards.csv")).content(UTF_8).contains("\"quay\"");
    }

    @Test
    void theBrokersGuideWinsChannels() throws IOException {
        TestMarket market = TestMarket.create(TestMarket.RULES.replace("'vcg'", "'auto'")
                + ", 'bundles': {'shape': 'contiguous', 'maxChannels': 2}, 'reservePerChannel': 1000, "
                + TestMarket.FREQUENCIES);
        String round = market.openRound("'leaseEndsAt': '2999-01-01T00:00:00Z'");
        market.register(market.bob(), Site.transmitter("pier", new Position.Geographic(53.5440, 9.9635), 150));
        market.bob()
                .put(round + "/bids/pier", TestMarket.bid("pier", 50_000, 1, 2))
                .expect(200);
        TestMarket radio = TestMarket.create("'channels': [1], 'interference': {'model': 'contours'},"
                + " 'propagation': {'frequencyMHz': 3625, 'builtUp': true}");
        Map<String, Object> variables = Map.of(
                "RADIO",
                TestMarket.idOf(radio.path()),
                "KEY",
                market.alice().key(),
                "BROKER",
                market.alice().id(),
                "MARKET",
                TestMarket.idOf(market.path()),
                "ROUND",
                TestMarket.idOf(round));
        String[] parts = read("broker-guide.md").split("## (Once the round is published|Give up or sell a lease)");
        Example secured = roundOnCredit(market);
        List<Example> before = new ArrayList<>(examples(parts[0]));
        before.add(new Example("echo \"KEY=$KEY\" > rotated\n", null));
        List<Example> after = new ArrayList<>(List.of(before.get(0), new Example(". ./rotated\n", null)));
        after.add(countyAuction());
        after.add(secured);
        after.addAll(examples(parts[1]));

        assertThat(run(before, variables)).contains("\"usable\":[1,2,3]");
        market.alice().get("/me").expect(401);
        market.clear(round);
        new TestLedger(market.regulator(), market.alice()).setCredit(500_000).expect(200);
        assertThat(run(after, variables)).contains("\"payment\":53000");

        market.regulator()
                .post(
                        "/accounts/" + market.alice().id() + "/payments",
                        "{'currency': 'XXX', 'amount': 53000, 'reference': 'bank'}")
                .expect(201);
        List<Example> selling = new ArrayList<>(after.subList(0, 2));
        selling.add(new Example(
                "LEASE=" + TestLease.of(market, round, "quay").id() + " BUYER="
                        + market.bob().id() + "\n",
                null));
        selling.addAll(examples(parts[2]));
        assertThat(run(selling, variables)).contains("\"offered\"");
    }

    /** Opens a round that requires credit, in which Alice has a site, and gives the commands that name it. */
    private static Example roundOnCredit(TestMarket ofAlice) {
        TestMarket secured = TestMarket.create(TestMarket.RULES + ", 'currency': 'EUR', 'requiresCredit': true");
        secured.register(ofAlice.alice(), TestMarket.site("tower", 0));

        return new Example(
                "SECURED=" + TestMarket.idOf(secured.path()) + " COVERED=" + TestMarket.idOf(secured.openRound())
                        + "\n",
                null);
    }

    /** Opens a round like that of the regulator's guide, and gives the commands that name it. */
    private static Example countyAuction() {
        TestMarket counties = TestMarket.create("""
                'channels': [1, 2, 3], 'languages': ['by-count'], 'reservePerChannel': 2000, 'mechanism': {'type': 'auto'},
                'interference': {'model': 'lots', 'lots': [{'id': 'north', 'reservePerChannel': 10000}, {'id': 'south'}]}""");
        return new Example(
                "COUNTIES=" + TestMarket.idOf(counties.path()) + " SALE=" + TestMarket.idOf(counties.openRound())
                        + "\n",
                null);
    }

    private String run(List<Example> examples, Map<String, Object> variables) throws IOException {
        StringBuilder script = new StringBuilder(
                STRICT_CURL + "BANDLOT=" + TestService.shared().address() + "\n");
        variables.forEach((name, value) -> script.append(name + "='" + value + "'\n"));
        examples.forEach(example -> script.append(example.commands() + "echo " + END_OF_EXAMPLE + "\n"));
        Path refused = Files.writeString(folder.resolve("refused.txt"), "");
        String output = Shell.run(folder, script.toString());
        assertThat(refused).content().isEmpty();
        String[] answers = output.split(END_OF_EXAMPLE, -1);
        for (int i = 0; i < examples.size(); i++) {
            if (examples.get(i).shown() != null) {
                ShownAnswers.assertMatch(examples.get(i).shown(), answers[i]);
            }
        }
        return output;
    }

    private static String read(String page) throws IOException {
        return Files.readString(Path.of("docs", page));
    }

    private static List<Example> examples(String page) {
        List<Example> examples = EXAMPLE.matcher(page)
                .results()
                .map(example -> new Example(example.group(1), example.group(2)))
                .toList();
        assertThat(examples.stream().filter(example -> example.shown() != null))
                .as("each answer stands under its request")
                .hasSize(page.split("```json", -1).length - 1);
        return examples;
    }
}
