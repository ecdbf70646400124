package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.OutcomeJson;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Replay;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Exports that released versions made, which every later one must verify. Add a release's own, and never change an
 * earlier one's. {@link ReleaseRecorder} adds those of its rounds with contours and with lots.
 */
class ReleasedExportsTest {

    private static final Path FOLDER = Path.of("src/test/resources/released-exports");

    static List<Path> exports() throws IOException {
        return Release.filesIn(FOLDER);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void itStillVerifies(Path file) throws IOException {
        AuditExport export = StrictJson.read(Files.readAllBytes(file), AuditExport.class);

        assertThat(export.outcome().expectedRevenue()).isPositive();
        assertThat(ExportCheck.faults(export, export.closing().publicKey(), ClearingOptions.defaults()))
                .isEmpty();
    }

    /** The paper's export is so small that its shares fit side by side. These need the simplex to number their tickets. */
    @Test
    void theTicketsOfALargePaperLotteryAreStillNumberedAsReleased() throws IOException {
        Auction town = Town.uniform(400, 8)
                .channels(2)
                .mechanism(new Mechanism.LaviSwamy(Mechanism.Range.PAPER, null))
                .generate(1);

        try (var source =
                new GZIPInputStream(getClass().getResourceAsStream("/releases/1.0.0/paper-outcome.json.gz"))) {
            assertThat(Replay.faults(town, OutcomeJson.read(source), "1", ClearingOptions.defaults()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "release", matches = ".+")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    tight | {'type': 'lavi-swamy', 'tileSize': 10}
                    paper | {'type': 'lavi-swamy', 'range': 'paper'}
                    vcg   | {'type': 'vcg', 'tileSize': 10}
                    brokers | {'type': 'lavi-swamy', 'bidders': 'brokers'}
                    auto  | {'type': 'auto'}
                    """)
    void record(String name, String mechanism) throws IOException {
        Auction town = Town.uniform(40, 4).channels(4).generate(1);
        TestMarket market = TestMarket.create(
                "'channels': %s, 'interference': {'model': 'disk'}, 'reservePerChannel': 1, 'mechanism': %s"
                        .formatted(town.rules().channels(), mechanism));
        market.register(market.alice(), town.sites().subList(0, 20).toArray(Site[]::new));
        market.register(market.bob(), town.sites().subList(20, 40).toArray(Site[]::new));
        String lease = "'leaseEndsAt': '" + TestMarket.in(Duration.ofDays(1)) + "'";
        String earlier = market.openRound(lease);
        String round = market.openRound(lease);
        market.alice().post(earlier + "/bids", town.bids().subList(0, 5)).expect(200);
        market.alice().post(round + "/bids", town.bids().subList(0, 20)).expect(200);
        market.bob().post(round + "/bids", town.bids().subList(20, 40)).expect(200);
        market.clear(earlier);
        market.clear(round);

        itStillVerifies(write(name, market.regulator(), round));
    }

    static Path write(String name, Client regulator, String round) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(System.getProperty("release") + "-" + name + ".json");
        return Files.writeString(
                file, regulator.get(round + "/audit-export").expect(200).body() + "\n");
    }
}
