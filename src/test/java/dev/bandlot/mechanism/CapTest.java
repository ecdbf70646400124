package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code maxChannelsPerBroker} over whole components and over fenced cuts. */
class CapTest {
    private static final int CASES = 24 * EveryModel.ROUNDS;

    private static Auction market(String purpose, int seed, boolean listed) {
        Random random = RandomAuctions.random(purpose, seed, listed);
        Auction counts = NetworkMarkets.make(5, seed % 2 == 0, 1 + random.nextInt(3), random);
        Rules rules = counts.rules().withLanguages(null);
        return new Auction(
                counts.seed(),
                rules,
                counts.sites(),
                counts.bids().stream()
                        .map(bid -> listed
                                ? RandomAuctions.bid(
                                        rules,
                                        RandomAuctions.siteOf(counts, bid.site()),
                                        RandomAuctions.Language.MIXED,
                                        random)
                                : bid)
                        .toList(),
                counts.incumbents());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOptimumAndEachPriceAgreeWithBruteForce(boolean listed) {
        int binding = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Auction auction = market("cap", seed, listed);
            Map<Set<String>, Long> optima = new HashMap<>();
            List<Set<String>> brokers = NetworkMarkets.noneAndEachBroker(auction);
            NetworkMarkets.forEachAllocation(
                    auction,
                    (awards, net) -> brokers.stream()
                            .filter(broker -> Collections.disjoint(broker, awards.keySet()))
                            .forEach(broker -> optima.merge(broker, net, Math::max)));

            Outcome outcome = Clearing.clear(auction);

            assertThat(outcome.gap()).isZero();
            assertThat(NetworkMarkets.feasible(auction, NetworkMarkets.awardsOf(outcome)))
                    .isTrue();
            for (Set<String> broker : brokers) {
                assertThat(NetworkMarkets.impliedWithout(auction, outcome, broker))
                        .as("seed %d, without %s", seed, broker)
                        .isEqualTo(optima.get(broker));
            }
            binding += Clearing.clear(withCap(auction, null)).welfare() > outcome.welfare() ? 1 : 0;
        }
        assertThat(binding).isGreaterThan(CASES / 4);
    }

    private static Auction withCap(Auction auction, Integer cap) {
        return new Auction(
                auction.seed(),
                auction.rules().withMaxChannelsPerBroker(cap),
                auction.sites(),
                auction.bids(),
                auction.incumbents());
    }

    @Test
    void noLiePaysWholeOrFenced() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Auction auction = market("cap lies", seed, false);
            Set<String> liar = Brokers.of(auction).get(0);
            Outcome fenced = Brokers.clearFenced(auction);

            assertThat(NetworkMarkets.feasible(auction, NetworkMarkets.awardsOf(fenced)))
                    .isTrue();
            assertThat(Brokers.replayFenced(auction, fenced)).isEmpty();
            assertThat(NetworkMarkets.bestGain(auction, liar, Clearing::clear, new Random(seed)))
                    .as("seed %d", seed)
                    .isNotPositive();
            assertThat(NetworkMarkets.bestGain(auction, liar, Brokers::clearFenced, new Random(seed)))
                    .as("seed %d", seed)
                    .isNotPositive();
        }
    }

    /** Each wants a channel of its own, and no two meet each other, but all meet the lease. */
    @Test
    void biddersRoundOneLeaseShareWhatItLeavesEvenAcrossTiles() {
        List<Site> sites = new ArrayList<>(List.of(Site.transmitter("lease", new Position.Planar(0, 0), 1000)
                .withBroker("b")
                .withNetwork("n")));
        List<Bid> bids = new ArrayList<>();
        for (int i = 1; i <= 5; i++) {
            sites.add(Site.transmitter("s" + i, new Position.Planar(100 * i, 0), 10)
                    .withBroker("b")
                    .withNetwork("n"));
            bids.add(new Bid.Xor("s" + i, List.of(new Bid.Offer(List.of(1 + i), 10L * i))));
        }
        Rules rules = new Rules(List.of(1, 2, 3, 4, 5, 6), new Disk(), BundleRules.UNRESTRICTED, 0, Brokers.AUTO)
                .withMaxChannelsPerBroker(3);
        Auction auction = new Auction("seed", rules, sites, bids, List.of(new Incumbent("lease", List.of(1), null)));

        assertThat(NetworkMarkets.awardsOf(Clearing.clear(auction))).containsOnlyKeys("s4", "s5");
        assertThat(NetworkMarkets.awardsOf(Brokers.clearFenced(auction))).containsOnlyKeys("s1", "s2");
    }

    @Test
    void aLargeTileKeepsToTheCapWhenItsWorkRunsOut() {
        Auction city = NetworkMarkets.city(170, 12, new Random(1));
        Auction capped = withCap(city, 2).withMechanism(new Mechanism.Auto(3000));

        Outcome outcome = Clearing.clear(capped);

        assertThat(NetworkMarkets.feasible(capped, NetworkMarkets.awardsOf(outcome)))
                .isTrue();
        assertThat(outcome.welfare()).isGreaterThan(outcome.upperBound() / 2);
    }

    @Test
    void awardsOverTheCapFailTheCheck() {
        List<Site> sites =
                Stream.of("a", "b").map(id -> Site.named(id).withBroker("one")).toList();
        List<Bid> bids = List.of(new Bid.ByCount("a", List.of(5L)), new Bid.ByCount("b", List.of(7L)));
        Auction free = new Auction(
                "seed",
                new Rules(List.of(1, 2), new Complete(), BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                sites,
                bids,
                List.of());

        assertThat(OutcomeCheck.faults(withCap(free, 1), Clearing.clear(free)))
                .containsExactly("the awards pass maxChannelsPerBroker round site 'a'");
        assertThat(NetworkMarkets.awardsOf(Clearing.clear(withCap(free, 1)))).containsOnlyKeys("b");
    }
}
