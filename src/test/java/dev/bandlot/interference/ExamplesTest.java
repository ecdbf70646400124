package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.RandomAuctions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {

    @Test
    void everyModelHasAnExampleThatThePageLinksAndEveryMechanismClears() throws IOException {
        String page = Files.readString(Path.of("docs/models.md"));
        var models = new HashSet<String>();
        try (var files = Files.list(Path.of("docs/examples"))) {
            for (Path file : files.toList()) {
                Auction auction = AuctionJson.read(new ByteArrayInputStream(Files.readAllBytes(file)));
                models.add(Models.nameOf(auction.rules().interference()));

                assertThat(page).contains("(examples/" + file.getFileName() + ")");
                for (Mechanism mechanism : List.of(RandomAuctions.PAPER, RandomAuctions.TIGHT, RandomAuctions.VCG)) {
                    assertThat(Clearing.clear(auction.withMechanism(mechanism)).expectedWelfare())
                            .as("%s", file)
                            .isPositive();
                }
                assertThat(Clearing.clear(auction.withMechanism(RandomAuctions.VCG))
                                .revenue())
                        .as("competition in %s", file)
                        .isPositive();
            }
        }
        assertThat(models).isEqualTo(Models.BY_NAME.keySet());
    }
}
