package dev.bandlot.trading.award;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.in;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeaseTest {

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final Instant tomorrow = in(Duration.ofDays(1)).truncatedTo(ChronoUnit.HOURS);

    @Test
    void aLeaseProtectsItsHolderInOverlappingRoundsOnly() {
        aliceWinsChannelOne(roundForHours(0, 10));

        assertThat(bobBidsForChannelOne(roundForHours(9, 12))).isEmpty();
        assertThat(bobBidsForChannelOne(market.openRound())).isEmpty();
        assertThat(bobBidsForChannelOne(roundForHours(10, 12))).containsExactly("b");
        assertThat(bob.list(market.path() + "/leases", "site")).containsExactly("a", "b");
    }

    @Test
    void aRoundWithoutALeasePeriodBindsNoLaterRound() {
        aliceWinsChannelOne(market.openRound());
        aliceWinsChannelOne(market.openRound());

        assertThat(bobBidsForChannelOne(market.openRound())).containsExactly("b");
        alice.delete(market.path() + "/sites/a").expect(204);
    }

    @Test
    void aLeaseThatHasEndedProtectsNoOne() {
        String won = aliceWinsChannelOne(roundForHours(0, 10));
        TestService.shared()
                .database()
                .sql()
                .sql("update leases set starts_at = now() - interval '1 hour', ends_at = now() where round_id = ?")
                .param(TestMarket.idOf(won))
                .update();

        assertThat(bobBidsForChannelOne(market.openRound())).containsExactly("b");
        alice.delete(won + "/leases/a").expectProblem(404, "ended");
    }

    @Test
    void aHolderMayRenewButNotBidOverItsOwnLease() {
        aliceWinsChannelOne(roundForHours(0, 10));
        alice.put(roundForHours(5, 15) + "/bids/a", bid("a", 9, 2))
                .expectProblem(409, "give the lease back to bid, or bid for further channels with a second site");

        String renewal = roundForHours(10, 20);
        alice.put(renewal + "/bids/a", bid("a", 9, 2)).expect(200);
        market.clear(renewal);
        String spanning = roundForHours(0, 20);
        market.clear(spanning);

        assertThat(market.auction(spanning).incumbents()).containsExactly(new Incumbent("a", List.of(1, 2), null));
    }

    @Test
    void givingItBackFreesTheChannelsAndTheSite() {
        String won = aliceWinsChannelOne(roundForHours(0, 10));
        alice.put(market.path() + "/sites/a", site("a", 9999)).expectProblem(409, "lease");
        alice.delete(market.path() + "/sites/a").expectProblem(409, "lease");
        alice.put(market.path() + "/sites/a", site("a", 0).withLimits(1, null)).expect(200);
        bob.delete(won + "/leases/a").expectProblem(403);

        alice.delete(won + "/leases/a").expect(204);

        assertThat(bob.list(won + "/awards").get(0).has("returnedAt")).isTrue();
        assertThat(bobBidsForChannelOne(roundForHours(0, 10))).containsExactly("b");
        alice.delete(market.path() + "/sites/a").expect(204);
    }

    @Test
    void roundsThatCloseTogetherNeverSellOneChannelTwice() {
        List<String> rounds =
                Stream.generate(() -> roundForHours(0, 10)).limit(4).toList();
        for (int i = 0; i < rounds.size(); i++) {
            (i % 2 == 0 ? alice : bob)
                    .post(rounds.get(i) + "/bids", List.of(bid(i % 2 == 0 ? "a" : "b", 9, 1)))
                    .expect(200);
        }

        rounds.stream()
                .map(round -> CompletableFuture.runAsync(() -> market.clear(round), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(rounds.stream().flatMap(round -> market.winners(round).stream()))
                .hasSize(1);
        assertThat(rounds.stream()
                        .mapToInt(round -> market.regulator()
                                .get(round)
                                .json()
                                .at("/summary/setAside")
                                .asInt())
                        .sum())
                .isEqualTo(1);
    }

    @Test
    void underPowerControlALeaseKeepsItsPowers() {
        TestMarket links = TestMarket.create("""
                'channels': [1], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'sinr', 'pathLossExponent': 3.5,
                'thresholdDb': 6, 'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': 'control'}""");
        links.register(links.alice(), Site.link("a", new Position.Planar(0, 0), new Position.Planar(30, 0), null));
        String first = links.openRound("'leaseEndsAt': '" + tomorrow + "'");
        links.alice().put(first + "/bids/a", bid("a", 9, 1)).expect(200);
        links.clear(first);
        String second = links.openRound();
        links.clear(second);

        List<Double> awarded = links.regulator()
                .get(first + "/outcome")
                .as(Outcome.class)
                .awards()
                .get(0)
                .powersDbm();
        assertThat(awarded).hasSize(1);
        assertThat(links.auction(second).incumbents()).containsExactly(new Incumbent("a", List.of(1), awarded));
    }

    private String roundForHours(int from, int to) {
        return market.openRound(
                "'leaseStartsAt': '" + tomorrow.plus(Duration.ofHours(from)) + "'",
                "'leaseEndsAt': '" + tomorrow.plus(Duration.ofHours(to)) + "'");
    }

    private String aliceWinsChannelOne(String round) {
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("a");
        return round;
    }

    private List<String> bobBidsForChannelOne(String round) {
        bob.put(round + "/bids/b", bid("b", 1000, 1)).expect(200);
        market.clear(round);
        return market.winners(round);
    }
}
