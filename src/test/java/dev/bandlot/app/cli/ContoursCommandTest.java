package dev.bandlot.app.cli;

import static dev.bandlot.app.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.app.cli.CommandsTest.Run;
import dev.bandlot.auction.Auction;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.study.generator.Hills;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContoursCommandTest {
    private static final String AUCTION = """
            {"seed": "s", "channels": [1], "interference": {"model": "contours"}, "mechanism": {"type": "auto"},
             "sites": [{"id": "a", "transmitters": [{"position": {"lat": 46.5, "lon": 7.001}, "heightMeters": 25, "eirpDbm": 47}]},
                       {"id": "old", "transmitters": [{"position": {"lat": 40, "lon": 7}, "serviceMeters": [5], "interferenceMeters": [5]}]}],
             "bids": [{"site": "a", "offers": [{"channels": [1], "value": 9}]}],
             "incumbents": [{"site": "old", "channels": [1]}]}
            """;

    @TempDir
    Path folder;

    @Test
    void anAuctionGetsContoursThatClearAndCheckOnlyOnTheSameTerrain() throws IOException {
        String tile = Files.write(folder.resolve("N46E007.hgt"), new Hills(1, 600).hgt(46, 7))
                .toString();
        String settings = Files.writeString(
                        folder.resolve("market.json"), "{\"propagation\": {\"frequencyMHz\": 3625}}")
                .toString();

        Run made = run(AUCTION, "contours", "-", "--settings", settings, "--terrain", tile);
        Run same = run(made.out(), "contours", "-", "--check", "--frequency", "3625", "--terrain", tile);
        Path round = Files.writeString(folder.resolve("round.json"), """
                {"basis": {"propagation": {"frequencyMHz": 3625}, "terrain": [{"digest": "00", "name": "x.hgt"}]}}""");
        Run onOtherTerrain =
                run(made.out(), "contours", "-", "--check", "--settings", round.toString(), "--terrain", tile);
        Run smooth = run(made.out(), "contours", "-", "--check", "--frequency", "3625");

        assertThat(StrictJson.read(made.out(), Auction.class).sites())
                .extracting(site -> site.transmitters().get(0).serviceMeters().size())
                .containsExactly(72, 1);
        assertThat(made.err()).contains("no terrain file covers", "'a'", "Incumbents keep", "'old'");
        assertThat(run(made.out(), "clear", "-q", "-").out()).startsWith("{\"welfare\":9");
        assertThat(same.exitCode()).isZero();
        assertThat(same.out()).startsWith("VERIFIED");
        assertThat(onOtherTerrain.exitCode()).isEqualTo(1);
        assertThat(onOtherTerrain.err()).contains("terrain that was not given", "'x.hgt'", "1 of the grids given");
        assertThat(smooth.exitCode()).isEqualTo(1);
        assertThat(smooth.out()).contains("FAILED: 2 of 2", "site 'a', transmitters[0]: serviceMeters differs on ");
    }

    @Test
    void aTableGivesSitesWhoseRadiiAreCheckedToTheTolerance() {
        String sites = run(
                        "name;latitude;longitude;height (m);EIRP (dBm)\nmast;46.5;7.5;25;47\n",
                        "contours",
                        "-",
                        "--frequency",
                        "3625",
                        "--built-up")
                .out();
        String shrunk = sites.replace("[2750]", "[2700]");

        assertThat(sites).startsWith("[{\"id\":\"mast\"").contains("\"serviceMeters\":[2750]");
        assertThat(run(shrunk, "contours", "-", "--frequency", "3625", "--built-up", "--check")
                        .out())
                .contains("serviceMeters differs: 2700 m in the file, 2750 m worked out");
        assertThat(run(shrunk, "contours", "-", "--frequency", "3625", "--built-up", "--check", "--tolerance", "50")
                        .exitCode())
                .isZero();
        assertThat(run(AUCTION, "contours", "-", "--frequency", "3625", "--check")
                        .out())
                .contains("serviceMeters is missing");
    }

    @Test
    void badInputExitsWithTwoAndNamesThePlace() {
        assertThat(run(AUCTION.replace(", \"eirpDbm\": 47", ""), "contours", "-", "--frequency", "3625"))
                .isEqualTo(new Run(
                        2,
                        "",
                        "standard input: sites[0].transmitters[0].eirpDbm: is required to work out the contours"));
        assertThat(run(AUCTION, "contours", "-", "--frequency", "3625", "--terrain", "absent.hgt"))
                .isEqualTo(new Run(2, "", "absent.hgt: no such file"));
        assertThat(run(AUCTION, "contours", "-").err()).contains("give either --settings, or --frequency");
    }
}
