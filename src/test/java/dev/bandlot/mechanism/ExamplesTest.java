package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.interference.Models;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files under {@code docs/examples}. All have the same bids, so their results differ by the model alone. */
class ExamplesTest {
    private static final Path FOLDER = Path.of("docs/examples");

    /** Worked out from each model's rule: what keeps the sites apart, then VCG's welfare and revenue. */
    private static final String RESULTS = """
            complete,             all three,                                950, 800
            distance-2-disk,      all three through b,                      950, 800
            distance-2-civilized, all three through b,                      950, 800
            disk,                 a and b; b and c,                        1450, 350
            areas,                a and b; c lies in the hole of a, 1500, 800
            contours,             a and b; c misses b,                     1500, 800
            lots,                 a and b,                                 1500, 800
            protocol,             a and b,                                 1500, 800
            ieee-802.11,          a and b,                                 1500, 800
            distance-2-matching,  a and b,                                 1500, 800
            sinr,                 a and b,                                 1500, 800
            sinr-matrix,          a and b,                                 1500, 800
            sinr-square-root,     a and b,                                 1500, 800
            sinr-power-control,   a and b at any powers,                   1500, 800
            graph,                a and b; b on 1 and c on 2,              1500, 550
            weighted-graph,       a and b on 2; all three together,        1600, 1000
            per-channel,          a and b on 1; b and c on 1,              1900, 100
            adjacent-channel,     all three; a and b on neighbours too,     900, 850
            """;

    @Test
    void everyModelHasAnExampleThatThePageLinksAndThatHasItsResultHere() throws IOException {
        String page = Files.readString(Path.of("docs/models.md"));
        var models = new HashSet<String>();
        try (var files = Files.list(FOLDER)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replaceFirst("\\.json$", "");
                models.add(Models.nameOf(read(name).rules().interference()));
                assertThat(page).contains("(examples/" + name + ".json)");
                assertThat(RESULTS.lines()).anyMatch(line -> line.startsWith(name + ","));
            }
        }
        assertThat(models).isEqualTo(Models.BY_NAME.keySet());
    }

    @ParameterizedTest
    @CsvSource(textBlock = RESULTS)
    void vcgGivesTheOptimumAndEachWinnerPaysTheHarmThatItDoes(String name, String apart, long welfare, long revenue)
            throws IOException {
        Auction auction = read(name);
        Outcome outcome = Clearing.clear(auction.withMechanism(RandomAuctions.VCG));
        BruteForce search = new BruteForce(auction, 0);

        assertThat(outcome.welfare()).as(apart).isEqualTo(welfare).isEqualTo(search.optimum());
        assertThat(outcome.revenue()).as(apart).isEqualTo(revenue);
        assertThat(outcome.awards())
                .allSatisfy(award -> assertThat(award.payment())
                        .isEqualTo(search.optimumWithout(award.site()) - (welfare - award.value())));
        assertThat(new Definitions(auction).feasible(winnersOn(0, outcome))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(textBlock = RESULTS)
    void theLotteriesAreFeasibleOnEveryTicketAndKeepTheirGuarantee(String name, String apart, long optimum)
            throws IOException {
        Auction auction = read(name);
        Outcome paper = Clearing.clear(auction.withMechanism(RandomAuctions.PAPER));
        Outcome tight = Clearing.clear(auction);
        double alpha =
                paper.tiles().stream().mapToDouble(Outcome.Tile::alpha).max().orElseThrow();

        assertThat(paper.expectedWelfare()).isPositive().isLessThanOrEqualTo(tight.expectedWelfare());
        assertThat(tight.expectedWelfare()).isBetween(optimum / alpha, (double) optimum);
        for (Outcome outcome : List.of(paper, tight)) {
            assertThat(outcome.upperBound()).isGreaterThanOrEqualTo(optimum);
            // Only a ticket at which some share starts can add a winner.
            assertThat(outcome.tiles().stream()
                            .flatMap(tile -> tile.shares().stream())
                            .flatMap(share -> share.tickets().stream()))
                    .as(apart)
                    .allMatch(tickets -> new Definitions(auction).feasible(winnersOn(tickets.start(), outcome)));
        }
    }

    /** No example is cut, so its tiles cannot harm each other whichever tickets they draw. */
    private static Map<String, List<Integer>> winnersOn(long ticket, Outcome outcome) {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .filter(share -> share.holds(ticket))
                .collect(Collectors.toMap(Outcome.Share::site, Outcome.Share::channels));
    }

    private static Auction read(String name) throws IOException {
        return AuctionJson.read(new ByteArrayInputStream(Files.readAllBytes(FOLDER.resolve(name + ".json"))));
    }
}
