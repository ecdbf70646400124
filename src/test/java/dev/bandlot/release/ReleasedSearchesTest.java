package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Replay;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A verifier repeats the cuts of {@code auto}, the search behind a gap and the upper bound exactly, and the small exports
 * reach none of those in earnest. If a change to a solver fails here, raise the engine's version and keep the old way in
 * {@code Engine}.
 */
class ReleasedSearchesTest {

    private static final Path FOLDER = Path.of("src/test/resources/released-searches");

    record Cleared(String engine, Auction auction, Outcome outcome) {}

    static List<Path> files() throws IOException {
        return Release.filesIn(FOLDER);
    }

    @ParameterizedTest
    @MethodSource("files")
    void itStillReplays(Path file) throws IOException {
        try (var source = new GZIPInputStream(Files.newInputStream(file))) {
            Cleared cleared = StrictJson.read(source.readAllBytes(), Cleared.class);

            assertThat(Replay.faults(
                            cleared.auction(), cleared.outcome(), cleared.engine(), ClearingOptions.defaults()))
                    .isEmpty();
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "release", matches = ".+")
    void record() throws IOException {
        Town counted = Town.uniform(300, 14)
                .channels(8)
                .bundles(BundleRules.Shape.ANY, 3)
                .demand(Demand.BY_COUNT);

        assertThat(write("fenced", underAuto(Town.uniform(700, 5).channels(4), 700, 2000))
                        .fenced())
                .isNotEmpty();
        assertThat(write("xor-gap", underAuto(Town.uniform(300, 16), 3, 300)).gap())
                .isPositive();
        assertThat(write("count-gap", underAuto(counted, 3, 500)).gap()).isPositive();
        write("count-bound", counted.generate(1));
    }

    private static Auction underAuto(Town town, int brokers, long workBudget) {
        Auction auction = town.mechanism(new Mechanism.Auto(workBudget)).generate(1);
        List<Site> sites = auction.sites().stream()
                .map(site -> site.withBroker("b" + Math.floorMod(site.id().hashCode(), brokers)))
                .toList();
        return new Auction(auction.seed(), auction.rules(), sites, auction.bids(), List.of());
    }

    private static Outcome write(String name, Auction auction) throws IOException {
        Outcome outcome = Clearing.clear(auction);
        Path file = Files.createDirectories(FOLDER).resolve(System.getProperty("release") + "-" + name + ".json.gz");
        try (var target = new GZIPOutputStream(Files.newOutputStream(file))) {
            target.write(StrictJson.toBytes(new Cleared(Clearing.ENGINE_VERSION, auction, outcome)));
        }
        return outcome;
    }
}
