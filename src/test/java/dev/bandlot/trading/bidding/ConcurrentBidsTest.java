package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.Receipt;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PUTs of the same moment share their queries, and those of one key their commit, which must not show in their answers. */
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

    @Test
    void keysThatAreLookedUpTogetherKeepTheirOwnRights() {
        List<Client> callers =
                List.of(market.alice(), market.bob(), market.alice().withKey("bandlot_unknown"), market.regulator());
        List<Integer> statuses = List.of(200, 403, 401, 403);

        List<Answer> answers = atOnce(
                IntStream.range(0, SITES).boxed().toList(),
                index -> callers.get(index % callers.size()).put(round + "/bids/s" + index, bid("s" + index, 5, 1)));

        for (int index = 0; index < SITES; index++) {
            answers.get(index).expect(statuses.get(index % statuses.size()));
        }
        assertThat(market.alice().list(round + "/bids")).hasSize(SITES / statuses.size());
    }

    private List<Answer> putAtOnce(List<Bid> bids) {
        return atOnce(bids, bid -> market.alice().put(round + "/bids/" + bid.site(), bid));
    }

    private static <T> List<Answer> atOnce(List<T> items, Function<T, Answer> request) {
        List<CompletableFuture<Answer>> sent = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> request.apply(item), task -> new Thread(task).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }
}
