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
import dev.bandlot.mechanism.Verdict;
import dev.bandlot.mechanism.Verifier;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Rounds of released engines that are large enough to have fences and gaps, which the small exports have not. They pin the
 * ranges, and not the searches: however the solvers change, these must pass. A failure here means that a cut has moved.
 */
class ReleasedSearchesTest {

    private static final Path FOLDER = Path.of("src/test/resources/released-searches");

    record Cleared(String engine, Auction auction, Outcome outcome) {}

    static List<Path> files() throws IOException {
        return Release.filesIn(FOLDER);
    }

    /** Another budget stands for another cost of a step. It also seeds the annealing differently, and leaves the range as it is. */
    @ParameterizedTest
    @MethodSource("files")
    void itWithstandsAChallengeByAnySearch(Path file) throws IOException {
        Cleared cleared;
        try (var source = new GZIPInputStream(Files.newInputStream(file))) {
            cleared = StrictJson.read(source.readAllBytes(), Cleared.class);
        }
        List<Auction> searches = cleared.auction().rules().mechanism() instanceof Mechanism.Auto auto
                ? LongStream.of(auto.workBudget(), auto.workBudget() + 1, auto.workBudget() / 20, 8 * auto.workBudget())
                        .mapToObj(budget -> cleared.auction().withMechanism(new Mechanism.Auto(budget)))
                        .toList()
                : List.of(cleared.auction());
        // Named as engine 2's, so that a round of today's engine is challenged too, and not replayed.
        List<Verdict> verdicts = searches.stream()
                .map(auction -> Verifier.verify(auction, cleared.outcome(), "2", ClearingOptions.defaults()))
                .toList();

        assertThat(verdicts).allSatisfy(verdict -> {
            assertThat(verdict.method()).isEqualTo(Verdict.Method.CHALLENGE);
            assertThat(verdict.faults()).isEmpty();
        });
        if (cleared.outcome().gap() != null && cleared.outcome().gap() > 0) {
            assertThat(verdicts.stream().flatMap(verdict -> verdict.figures().stream()))
                    .anyMatch(figure -> figure.found() > figure.published())
                    .anyMatch(figure -> figure.found() < figure.published());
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
