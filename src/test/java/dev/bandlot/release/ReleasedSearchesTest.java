package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.NetworkMarkets;
import dev.bandlot.mechanism.Verdict;
import dev.bandlot.mechanism.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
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
        // A range that gave up the order would still hold these awards, and a search might find no better ones.
        assertThat(NetworkMarkets.isOrdered(cleared.auction()))
                .isEqualTo(file.getFileName().toString().contains("-ordered"));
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

    /** A range stays pinned by the release that brought it, so this records only the ranges that are new. */
    @Test
    @EnabledIfSystemProperty(named = "release", matches = ".+")
    void record() throws IOException {
        recordOrderedRanges();
        recordCappedCuts();
    }

    private static void recordOrderedRanges() throws IOException {
        Auction city = NetworkMarkets.city(150, 5, new Random(1)).withMechanism(new Mechanism.Auto(20_000));
        Outcome plain = writeOrdered("ordered", city);

        // Last time the brokers lay the other way round, and a zone now splits the band in the west.
        Map<String, List<Integer>> won = NetworkMarkets.awardsOf(plain);
        List<Site> zoned = city.sites().stream()
                .map(site -> site.withBarredChannels(
                                ((Position.Planar) site.position()).x() < 300 ? List.of(6, 7) : null)
                        .withPreferredChannels(
                                won.containsKey(site.id())
                                        ? won.get(site.id()).stream()
                                                .map(channel -> 16 - channel)
                                                .sorted()
                                                .toList()
                                        : null))
                .toList();
        writeOrdered("ordered-zones", new Auction("zones", city.rules(), zoned, city.bids(), List.of()));

        Auction capped = new Auction(
                city.seed(), city.rules().withMaxChannelsPerBroker(4), city.sites(), city.bids(), List.of());
        Auction renewal = withRunningLeases(capped, writeOrdered("ordered-cap", capped));
        writeOrdered("ordered-cap-renewal", renewal);

        // With only one broker's preferences, the order does not follow the leases, so SiteWindows.withinTheCap places
        // the sites.
        List<Site> strangers = renewal.sites().stream()
                .map(site -> site.broker().equals("b0") ? site : site.withPreferredChannels(null))
                .toList();
        writeOrdered(
                "ordered-cap-leases",
                new Auction(renewal.seed(), renewal.rules(), strangers, renewal.bids(), renewal.incumbents()));
    }

    /** Where bids of any language are taken, the same networks are cut. Few bid above 0, so that no gap is left. */
    private static void recordCappedCuts() throws IOException {
        Auction city = NetworkMarkets.city(520, 5, new Random(2));
        List<Bid> bids = IntStream.range(0, city.bids().size())
                .mapToObj(i -> i % 12 == 0
                        ? city.bids().get(i)
                        : new Bid.ByCount(city.bids().get(i).site(), List.of(0L)))
                .toList();
        Auction capped = new Auction(
                city.seed(),
                city.rules().withLanguages(null).withMaxChannelsPerBroker(3).withMechanism(new Mechanism.Auto(20_000)),
                city.sites(),
                bids,
                List.of());
        List<Incumbent> running = IntStream.range(1, 40)
                .filter(i -> i % 12 != 0)
                .mapToObj(i -> new Incumbent("s" + i, List.of(1 + 3 * (i % 5)), null))
                .toList();

        writeCut("cap-cuts", capped);
        writeCut("cap-cuts-leases", withLeases(capped, running));
    }

    /** A third of the awards still run, and each site prefers the channels that it won. */
    private static Auction withRunningLeases(Auction auction, Outcome earlier) {
        Map<String, List<Integer>> won = NetworkMarkets.awardsOf(earlier);
        List<Incumbent> running = earlier.awards().stream()
                .limit(won.size() / 3)
                .map(award -> new Incumbent(award.site(), award.channels(), null))
                .toList();
        List<Site> renewing = auction.sites().stream()
                .map(site -> site.withPreferredChannels(won.get(site.id())))
                .toList();
        return withLeases(new Auction("later", auction.rules(), renewing, auction.bids(), List.of()), running);
    }

    private static Auction withLeases(Auction auction, List<Incumbent> running) {
        List<Bid> bids = auction.bids().stream()
                .filter(bid -> running.stream().noneMatch(lease -> lease.site().equals(bid.site())))
                .toList();
        return new Auction(auction.seed(), auction.rules(), auction.sites(), bids, running);
    }

    private static Outcome writeOrdered(String name, Auction auction) throws IOException {
        assertThat(NetworkMarkets.isOrdered(auction)).as(name).isTrue();
        return write(name, auction);
    }

    private static void writeCut(String name, Auction auction) throws IOException {
        assertThat(write(name, auction).fenced()).as(name).isNotEmpty();
    }

    /** With no gap, a range that has grown shows as surely as one that has shrunk. */
    private static Outcome write(String name, Auction auction) throws IOException {
        Outcome outcome = Clearing.clear(auction);
        assertThat(outcome.gap()).as(name).isZero();
        Path file = Files.createDirectories(FOLDER).resolve(System.getProperty("release") + "-" + name + ".json.gz");
        try (var target = new GZIPOutputStream(Files.newOutputStream(file))) {
            target.write(StrictJson.toBytes(new Cleared(Clearing.ENGINE_VERSION, auction, outcome)));
        }
        return outcome;
    }
}
