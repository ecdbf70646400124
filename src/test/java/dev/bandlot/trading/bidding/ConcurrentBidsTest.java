package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.Receipt;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PUTs that one key sends at the same moment are stored together, which must not show in their answers. */
class ConcurrentBidsTest {
    private static final int SITES = 60;

    private final TestMarket market = TestMarket.withSites();
    private final String round = market.openRound();

    @BeforeEach
    void registerSites() {
        market.register(
                market.alice(),
                IntStream.range(0, SITES)
                        .mapToObj(index -> TestMarket.site("s" + index, 0))
                        .toArray(Site[]::new));
    }

    @Test
    void eachGetsItsOwnReceiptAndItsOwnLineInTheAuditLog() {
        List<Bid> bids = IntStream.range(0, SITES)
                .mapToObj(index -> bid("s" + index, index, 1))
                .toList();

        assertThat(putAtOnce(bids).stream()
                        .map(answer -> answer.as(Receipt.class).bid()))
                .containsExactlyElementsOf(bids);
        // The log names no site while the round is open.
        market.clear(round);
        assertThat(market.regulator().list("/audit-log?subject=" + round.substring("/rounds/".length()), "detail"))
                .containsOnlyOnceElementsOf(
                        bids.stream().map(bid -> "site " + bid.site()).toList());
    }

    @Test
    void aFaultyOrRepeatedBidHarmsNoOther() {
        List<Integer> statuses = List.of(200, 422, 404, 403, 200);
        List<Bid> bids = IntStream.range(0, SITES)
                .mapToObj(index -> List.of(
                                bid("s" + index, 5, 1),
                                bid("s" + index, 5, 99),
                                bid("unknown", 5, 1),
                                bid("b", 5, 1),
                                bid("a", index, 1))
                        .get(index % statuses.size()))
                .toList();

        List<Answer> answers = putAtOnce(bids);

        for (int index = 0; index < SITES; index++) {
            answers.get(index).expect(statuses.get(index % statuses.size()));
        }
        assertThat(market.alice().list(round + "/bids")).hasSize(SITES / statuses.size() + 1);
    }

    private List<Answer> putAtOnce(List<Bid> bids) {
        List<CompletableFuture<Answer>> sent = bids.stream()
                .map(bid -> CompletableFuture.supplyAsync(
                        () -> market.alice().put(round + "/bids/" + bid.site(), bid), task -> new Thread(task).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }
}
