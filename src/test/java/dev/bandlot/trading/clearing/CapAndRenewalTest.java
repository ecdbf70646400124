package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CapAndRenewalTest {
    private final TestMarket market = TestMarket.create("""
            'channels': [1, 2, 3, 4, 5, 6, 7], 'interference': {'model': 'disk'}, 'bundles': {'shape': 'contiguous'},
            'mechanism': {'type': 'auto'}, 'languages': ['by-count'], 'maxChannelsPerBroker': 4""").addSites();
    private final Client regulator = market.regulator();

    @Test
    void aMarketLeavesAutoOnlyWithItsCap() {
        assertThat(regulator
                        .patch(market.path(), "{'mechanism': {'type': 'vcg'}}")
                        .expectProblem(422, "must stay auto")
                        .faultyFields())
                .containsExactly("mechanism");
        regulator.patch(market.path(), "{'maxChannelsPerBroker': 0}").expectProblem(422, "at least 1");
        assertThat(regulator.get(market.path()).text("maxChannelsPerBroker")).isEqualTo("4");

        regulator
                .patch(market.path(), "{'mechanism': {'type': 'vcg'}, 'maxChannelsPerBroker': null}")
                .expect(200);
        regulator.patch(market.path(), "{'maxChannelsPerBroker': 2}").expectProblem(422, "only by the mechanism auto");
    }

    @Test
    void aComparisonOfACappedRoundSaysThatOnlyAutoTakesTheCap() {
        String round = market.openRound();
        market.alice().put(round + "/bids/a", wanting("a", 2, 100)).expect(200);
        market.clear(round);

        List<Comparison.Entry> entries =
                regulator.get(round + "/comparison").as(Comparison.class).mechanisms();

        assertThat(entries)
                .filteredOn(entry -> !entry.name().equals("auto"))
                .hasSize(6)
                .allSatisfy(entry -> assertThat(entry.unfinished()).contains("takes no cap"));
        assertThat(entries.get(6).welfare()).isEqualTo(200);
    }

    @Test
    void aSitePrefersTheChannelsOfTheLeaseThatWasPublishedLastBeforeTheClose() {
        String renewal = leasing(3002);
        String first = leasing(3000);
        market.alice().put(first + "/bids/a", wanting("a", 3, 100)).expect(200);
        market.clear(first);
        String second = leasing(3001);
        market.alice().put(second + "/bids/a", wanting("a", 2, 100)).expect(200);
        market.clear(second);
        String withoutLeases = market.openRound();
        market.bob().put(withoutLeases + "/bids/far", wanting("far", 1, 100)).expect(200);
        market.clear(withoutLeases);
        market.clear(renewal);

        assertThat(market.auction(first).sites())
                .extracting(Site::preferredChannels)
                .containsOnlyNulls();
        assertThat(market.verify(renewal).auction().sites())
                .extracting(Site::preferredChannels)
                .containsExactly(channelsIn(second).get("a"), null, null);

        regulator
                .patch(market.path(), "{'mechanism': {'type': 'vcg'}, 'maxChannelsPerBroker': null}")
                .expect(200);
        String underVcg = leasing(3003);
        market.clear(underVcg);
        assertThat(market.auction(underVcg).sites())
                .extracting(Site::preferredChannels)
                .containsOnlyNulls();
    }

    @Test
    void theCapLeavesChannelsToAWeakerRivalAndCountsLeases() {
        market.register(market.alice(), site("twin", 10).withNetwork("other"));
        String round = leasing(3000);
        market.alice().put(round + "/bids/a", wanting("a", 7, 1000)).expect(200);
        market.bob().put(round + "/bids/b", wanting("b", 2, 10)).expect(200);
        market.clear(round);
        String overlapping = leasing(3000);
        market.alice().put(overlapping + "/bids/twin", wanting("twin", 1, 1000)).expect(200);
        market.clear(overlapping);

        assertThat(channelsIn(round).get("a")).hasSize(4);
        assertThat(channelsIn(round).get("b")).hasSize(2);
        assertThat(regulator.get(round + "/report").warnings()).isEmpty();
        assertThat(channelsIn(overlapping)).isEmpty();
    }

    @Test
    void renewingSitesKeepTheirChannelsUnderEachNewSeed() {
        Client carol = regulator.newAccount("/brokers");
        market.register(carol, site("c", 25));
        market.alice()
                .put(market.path() + "/standing-bids/a", wanting("a", 3, 100))
                .expect(200);
        market.bob()
                .put(market.path() + "/standing-bids/b", wanting("b", 2, 100))
                .expect(200);
        carol.put(market.path() + "/standing-bids/c", wanting("c", 2, 100)).expect(200);

        Set<Map<String, List<Integer>>> allocations = new HashSet<>();
        for (int year = 3000; year < 3005; year++) {
            String round = leasing(year);
            market.clear(round);
            allocations.add(channelsIn(round));
        }

        assertThat(allocations)
                .singleElement()
                .satisfies(kept -> assertThat(kept).containsOnlyKeys("a", "b", "c"));
    }

    private String leasing(int year) {
        return market.openRound(
                "'leaseStartsAt': '%d-01-01T00:00:00Z', 'leaseEndsAt': '%d-01-01T00:00:00Z'".formatted(year, year + 1));
    }

    private Map<String, List<Integer>> channelsIn(String round) {
        return market.verify(round).outcome().awards().stream()
                .collect(Collectors.toMap(Outcome.Award::site, Outcome.Award::channels));
    }

    private static Bid wanting(String site, int channels, long each) {
        return new Bid.ByCount(
                site,
                LongStream.rangeClosed(1, channels)
                        .mapToObj(count -> count * each)
                        .toList());
    }
}
