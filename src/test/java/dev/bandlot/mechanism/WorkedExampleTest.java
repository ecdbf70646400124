package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the numbers in the manual's worked example. */
class WorkedExampleTest {

    private final String page = Files.readString(Path.of("docs/mechanism.md"));
    private final Auction auction =
            AuctionJson.read(new ByteArrayInputStream(Files.readAllBytes(Path.of("docs/worked-example.json"))));

    WorkedExampleTest() throws IOException {}

    @Test
    void theTableIsTheOutcome() {
        Outcome outcome = Clearing.clear(auction);
        List<Outcome.Share> shares = outcome.tiles().get(0).shares();
        var halves = Map.of(
                List.of(new Outcome.TicketRange(0, Outcome.TICKETS / 2)), "first half",
                List.of(new Outcome.TicketRange(Outcome.TICKETS / 2, Outcome.TICKETS)), "second half");

        assertThat(page).contains("at ½, and W = " + Math.round(outcome.expectedWelfare()) + ".");
        assertThat(page.lines().filter(line -> line.matches("\\| (quay|crane|depot) .*")))
                .containsExactlyElementsOf(shares.stream()
                        .map(share -> "| %s | %d | %s | %d | %d | %d |"
                                .formatted(
                                        share.site(),
                                        share.channels().get(0),
                                        halves.get(share.tickets()),
                                        Math.round(Brokers.sharesOf(outcome, Set.of(share.site()))
                                                .mapToDouble(own -> own.probability() * own.value())
                                                .sum()),
                                        Math.round(Clearing.clear(Brokers.silencing(auction, Set.of(share.site())))
                                                .expectedWelfare()),
                                        share.payment()))
                        .toList());
    }

    @Test
    void autoSellsMore() {
        Outcome outcome = Clearing.clear(auction.withMechanism(Brokers.AUTO));

        assertThat(outcome.awards())
                .map(award -> award.site() + award.channels())
                .containsExactly("crane[1]", "quay[2]");
        assertThat(page).contains("W = " + outcome.welfare() + ", and crane pays " + outcome.revenue() + ",");
    }

    @Test
    void craneWinsForCertainByDeclaringItsChannel() {
        Outcome outcome = Clearing.clear(Brokers.withSites(
                auction, site -> site.id().equals("crane") ? site.withLimits(null, List.of(1)) : site));

        assertThat(Brokers.sharesOf(outcome, Set.of("crane")))
                .singleElement()
                .matches(share -> share.probability() == 1);
    }
}
