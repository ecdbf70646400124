package dev.bandlot.faults;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestMarket;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Brokers who keep bidding through a fault, and remember what they were told. They go through their sites in turn with
 * a new value each time, so the published auction shows which request each site's bid came from.
 */
final class BidStream implements AutoCloseable {
    private static final int BIDDERS = 6;
    private static final int SITES_EACH = 100;
    private static final int MOST_BIDS_EACH = 20_000;
    private static final long NO_BID = -1;
    private static final int NO_ANSWER = 0;

    /** By site: its last acknowledged value, and any later ones whose answer was lost. Never a refused one. */
    private final Map<String, Set<Long>> possible = new ConcurrentHashMap<>();

    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final List<CompletableFuture<Void>> bidders;
    private volatile boolean stopped;

    /** The market has the {@link #sites()}. The bidders are spread over the replicas. */
    BidStream(TestMarket market, String round, ServiceProcess... replicas) {
        sites().forEach(site -> possible.put(site.id(), new HashSet<>(Set.of(NO_BID))));
        bidders = IntStream.range(0, BIDDERS)
                .mapToObj(bidder -> {
                    Client broker = market.alice().at(replicas[bidder % replicas.length].address());
                    return CompletableFuture.runAsync(
                            () -> keepBidding(broker, round, bidder), task -> new Thread(task).start());
                })
                .toList();
    }

    /** In pairs that conflict. */
    static List<Site> sites() {
        return IntStream.range(0, BIDDERS * SITES_EACH)
                .mapToObj(index -> TestMarket.site("s" + index, 1000.0 * (index / 2)))
                .toList();
    }

    void awaitMoreAcknowledged() {
        awaitGrowth(acknowledged, 100);
    }

    void awaitRefusals() {
        awaitGrowth(refused, 2 * BIDDERS);
    }

    void awaitUnanswered() {
        await().atMost(Fixture.PATIENCE).until(() -> unanswered.get() > 0);
    }

    void assertHonouredBy(Auction auction) {
        close();
        Map<String, Long> counted = new HashMap<>();
        for (Bid bid : auction.bids()) {
            counted.put(bid.site(), ((Bid.Xor) bid).offers().get(0).value());
        }
        assertThat(counted).isNotEmpty();
        possible.forEach((site, values) ->
                assertThat(counted.getOrDefault(site, NO_BID)).as(site).isIn(values));
    }

    @Override
    public void close() {
        stopped = true;
        bidders.forEach(CompletableFuture::join);
    }

    private void keepBidding(Client broker, String round, int bidder) {
        for (long value = 0; value < MOST_BIDS_EACH && !stopped; value++) {
            String site = "s" + (bidder * SITES_EACH + value % SITES_EACH);
            int status = place(broker, round, bid(site, value, 1));
            switch (status) {
                case 200 -> {
                    possible.put(site, new HashSet<>(Set.of(value)));
                    acknowledged.incrementAndGet();
                }
                case 409 -> refused.incrementAndGet();
                case NO_ANSWER, 503 -> {
                    possible.get(site).add(value);
                    unanswered.incrementAndGet();
                    LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
                }
                default -> throw new AssertionError("A bid was answered with " + status);
            }
        }
    }

    private static int place(Client broker, String round, Bid bid) {
        try {
            return broker.put(round + "/bids/" + bid.site(), bid).status();
        } catch (UncheckedIOException connectionLost) {
            return NO_ANSWER;
        }
    }

    private void awaitGrowth(AtomicInteger count, int more) {
        int wanted = count.get() + more;
        await().atMost(Fixture.PATIENCE)
                .until(() -> count.get() >= wanted || bidders.stream().anyMatch(CompletableFuture::isDone));
        bidders.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
    }
}
