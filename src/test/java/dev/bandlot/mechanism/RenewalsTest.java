package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalsTest {
    private static Auction renewing(Auction auction, Outcome earlier) {
        Map<String, List<Integer>> held = NetworkMarkets.awardsOf(earlier);
        return Brokers.withSites(auction, site -> site.withPreferredChannels(held.get(site.id())))
                .withSeed("another");
    }

    private static long keepers(Auction auction, Map<String, List<Integer>> awards) {
        return auction.sites().stream()
                .filter(site -> site.preferredChannels() != null
                        && site.preferredChannels().equals(awards.get(site.id())))
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void withTheSameBidsAndANewSeedACityKeepsItsChannels(int seed) {
        Auction city = NetworkMarkets.city(150, 5, new Random(seed));
        Outcome first = Clearing.clear(city);

        assertThat(Clearing.clear(city.withSeed("another")).awards()).isNotEqualTo(first.awards());
        assertThat(Clearing.clear(renewing(city, first)).awards()).isEqualTo(first.awards());
    }

    @Test
    void ofTwoEqualBidsTheHoldersWins() {
        for (String holder : List.of("a", "b")) {
            List<Site> sites = Stream.of("a", "b")
                    .map(id -> Site.named(id).withPreferredChannels(id.equals(holder) ? List.of(1) : null))
                    .toList();
            List<Bid> bids =
                    List.of(new Bid.ByCount("a", List.of(5L)), new Bid.Xor("b", List.of(new Bid.Offer(List.of(1), 5))));

            Outcome outcome = Clearing.clear(new Auction(
                    "seed",
                    new Rules(List.of(1), new Complete(), BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                    sites,
                    bids,
                    List.of()));

            assertThat(outcome.awards())
                    .map(award -> award.site() + " pays " + award.payment())
                    .containsExactly(holder + " pays 5");
        }
    }

    /** Among the best allocations that give each site the value that it won, none lets more keep their channels. */
    @ParameterizedTest
    @CsvSource({"true,", "false,", "true,3"})
    void preferencesCostNoWelfareAndAreKeptWhereverTheyCanBe(boolean concave, Integer cap) {
        for (int seed = 0; seed < 15 * EveryModel.ROUNDS; seed++) {
            Auction auction =
                    NetworkMarkets.make(5, concave, cap, RandomAuctions.random("renewals", concave, cap, seed));
            Outcome outcome = Clearing.clear(auction);
            Map<String, List<Integer>> won = NetworkMarkets.awardsOf(outcome);
            long welfare = NetworkMarkets.impliedWithout(auction, outcome, Set.of());
            String name = "seed " + seed;

            NetworkMarkets.forEachAllocation(auction, (awards, net) -> {
                assertThat(net).as(name).isLessThanOrEqualTo(welfare);
                if (net == welfare
                        && awards.keySet().stream()
                                .allMatch(site ->
                                        won.getOrDefault(site, List.of()).size()
                                                == awards.get(site).size())) {
                    assertThat(keepers(auction, awards)).as(name).isLessThanOrEqualTo(keepers(auction, won));
                }
            });
        }
    }
}
