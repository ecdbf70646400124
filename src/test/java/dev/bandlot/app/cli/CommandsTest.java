package dev.bandlot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.HardRounds;
import dev.bandlot.testing.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    static final String DUEL = """
            {"seed": "s", "channels": [1], "interference": {"model": "complete"}, "mechanism": {"type": "vcg"},
             "sites": [{"id": "Zürich"}, {"id": "b"}],
             "bids": [{"site": "Zürich", "offers": [{"channels": [1], "value": 9}]},
                      {"site": "b", "offers": [{"channels": [1], "value": 4}]}]}
            """;
    static final String WINNER = "\"awards\":[{\"site\":\"Zürich\",\"channels\":[1],\"value\":9,\"payment\":4}]";

    @TempDir
    Path folder;

    record Run(int exitCode, String out, String err) {}

    @Test
    void clearPrintsOneOutcomeALineInTheFilesOrder() throws IOException {
        Path file = Files.writeString(folder.resolve("duel.json"), DUEL);

        Run run = run(DUEL.replace("9", "3"), "clear", "--threads", "1", file.toString(), "-");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains(WINNER),
                        second -> assertThat(second).startsWith("{\"welfare\":4,"));
        assertThat(run.err()).contains("standard input: cleared 1/1 tiles, 2/2 sites");
    }

    @Test
    void clearWarnsOfRulesThatSellLittleUnlessItIsQuiet() {
        String unbounded = DUEL.replace("\"channels\": [1], \"i", "\"channels\": [1, 2, 3], \"i")
                .replace("vcg", "lavi-swamy");

        assertThat(run(unbounded, "clear", "-").err()).contains("standard input: warning: A bundle may hold 3", "auto");
        assertThat(run(unbounded, "clear", "--quiet", "-").err()).isEmpty();
        assertThat(run(unbounded.replace("lavi-swamy", "auto"), "clear", "-").err())
                .doesNotContain("warning");
    }

    @Test
    void clearSaysWhenAutoLeavesAGap() {
        Run run = run(
                StrictJson.toText(HardRounds.packing(new Mechanism.Auto(1), 1)), "clear", "--work-budget", "9", "-");

        assertThat(run.exitCode()).isZero();
        assertThat(run.err())
                .contains("gap of " + StrictJson.read(run.out(), Outcome.class).gap(), "--work-budget does not apply");
    }

    @Test
    void badInputExitsWithTwoAndNamesTheFile() {
        assertThat(run(DUEL.replace("9", "-9"), "clear", "-"))
                .isEqualTo(new Run(
                        2,
                        "",
                        "standard input: bids[0].offers[0].value: must be a whole number between 0 and 1000000000000"));
        assertThat(run("", "clear", "absent.json")).isEqualTo(new Run(2, "", "absent.json: no such file"));
        assertThat(run("", "clear", folder.toString()).exitCode()).isEqualTo(2);
        assertThat(run(DUEL, "clear", "--threads", "0", "-").exitCode()).isEqualTo(2);
    }

    @Test
    void aSolveThatRunsOutOfBudgetExitsWithOneAndPrintsNoOutcome() {
        Auction dense = Town.uniform(120, 25).mechanism(new Mechanism.Vcg(null)).generate(1);

        Run run = run(StrictJson.toText(dense), "clear", "--work-budget", "1", "-");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("try a larger --work-budget");
    }

    @Test
    void aFailedWriteIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("disk full");
            }
        };
        StringWriter err = new StringWriter();

        int exitCode = Commands.run(
                new String[] {"clear", "-"},
                new Terminal(new ByteArrayInputStream(DUEL.getBytes(UTF_8)), full, new PrintWriter(err)));

        assertThat(exitCode).isEqualTo(1);
        assertThat(err.toString()).contains("cannot write: disk full");
    }

    @Test
    void convertFeedsClear() {
        Run converted = run("p edge 3 2\ne 1 2\ne 2 3\n", "convert", "--from", "dimacs", "-");

        assertThat(run(converted.out(), "clear", "-").out()).startsWith("{\"welfare\":2,");
        assertThat(run("hello", "convert", "-").exitCode()).isEqualTo(2);
    }

    @Test
    void convertJoinsSitesBidsAndZones(@TempDir Path files) throws IOException {
        Path sites = Files.write(files.resolve("sites"), SampleFiles.sample("sites-points.kml"));
        Path zones = Files.write(files.resolve("zones"), SampleFiles.sample("zones-points.csv"));
        String bids = "site,channels,value\nMast,1,$9.00\nMast,2,$4.50\n";

        Run converted = run(
                bids,
                "convert",
                sites.toString(),
                "-o",
                "rangeMeters=100",
                "--zones",
                zones.toString(),
                "--bids",
                "-",
                "--bid-option",
                "amounts=major",
                "--currency",
                "USD");

        assertThat(run(converted.out(), "clear", "-").out()).startsWith("{\"welfare\":450,");
        assertThat(converted.err())
                .contains(
                        "zones: radiusMeters from 'radiusMeters', in m.", "sites: Bounding box: west 10.1, south 50.1");
        assertThat(run("", "convert", "--zones", zones.toString()).out())
                .contains("FeatureCollection", "\"radiusMeters\":2400");
        assertThat(run("", "convert", sites.toString()).err()).contains("sites: Placemark 1 (Mast): rangeMeters");
        assertThat(run("State,lat,lon,range\nCO,39.5,-105.25,90\n", "convert", "-")
                        .out())
                .contains("\"lon\":-105.25");
    }

    @Test
    void compareShowsEveryMechanism() {
        Comparison comparison =
                StrictJson.read(run(DUEL, "compare", "--json", "-").out(), Comparison.class);

        assertThat(comparison.upperBound()).isEqualTo(9);
        assertThat(comparison.mechanisms())
                .extracting(Comparison.Entry::name)
                .containsExactly("paper", "tight", "tiled-vcg", "vcg", "greedy", "tight-brokers", "auto");
        assertThat(comparison.mechanisms().get(0).expectedWelfare()).isLessThan(9);
        assertThat(run(DUEL, "compare", "-").out())
                .containsPattern("\nvcg +9 +100.0% +9 +4 +4 ")
                .containsPattern("\nauto +9 .* gap 0, 0 fenced");
    }

    @Test
    void aComparisonSaysWhichMechanismsItGaveUpOn() {
        Auction duel = StrictJson.read(DUEL, Auction.class);

        Comparison comparison =
                Comparison.of(duel, new Comparison.Settings(null, Duration.ZERO, 1), ClearingOptions.defaults());

        assertThat(comparison.mechanisms().get(1).unfinished()).startsWith("not finished within");
        assertThat(comparison.mechanisms().get(3).unfinished())
                .isEqualTo("not tried: one solve could hold 2 sites, and the limit is 1");
        assertThat(comparison.mechanisms().get(4).welfare()).isEqualTo(9);
    }

    @Test
    void anUnknownWordGetsUsageAndSpringsFlagsStartTheService() {
        Run run = run("", "cleer");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean", "Usage:");
        assertThat(Commands.isCommandLine(new String[] {"--help"})).isTrue();
        assertThat(Commands.isCommandLine(new String[] {"--server.port=0"})).isFalse();
        assertThat(Commands.isCommandLine(new String[0])).isFalse();
    }

    static Run run(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                args, new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err)));
        return new Run(exitCode, out.toString(UTF_8), err.toString().strip());
    }
}
