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
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.WeightedGraph;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The allocations behind the prices of {@code auto}: that they are right, and that the arithmetic alone refuses wrong ones. */
class EvidenceTest {

    /** Quay beats crane and depot, who could both win without it. The pier holds channel 2 beside the depot. */
    private static final Auction HARBOUR = new Auction(
            "seed",
            new Rules(List.of(1, 2), new Disk(), new BundleRules(BundleRules.Shape.ANY, 1), 10, Brokers.AUTO),
            List.of(
                    site("quay", 0, "q"),
                    site("crane", -150, "c"),
                    site("shed", -160, "c"),
                    site("depot", 150, "d"),
                    site("pier", 300, "p"),
                    site("yard", 9000, "q").withLimits(null, List.of(1))),
            List.of(
                    bid("quay", 1000, 1),
                    bid("crane", 400, 1),
                    bid("shed", 50, 1),
                    bid("depot", 300, 1),
                    bid("yard", 20, 1)),
            List.of(new Incumbent("pier", List.of(2), null)));

    private static Site site(String id, double x, String broker) {
        return Site.transmitter(id, new Position.Planar(x, 0), 100).withBroker(broker);
    }

    private static Bid bid(String site, long value, int channel) {
        return new Bid.Xor(site, List.of(new Bid.Offer(List.of(channel), value)));
    }

    private static Outcome.Change change(String site, Integer... channels) {
        return new Outcome.Change(site, List.of(channels));
    }

    private static Outcome with(Outcome outcome, List<Outcome.Evidence> evidence) {
        return new Outcome(
                outcome.welfare(),
                outcome.revenue(),
                outcome.upperBound(),
                outcome.tiles(),
                outcome.awards(),
                outcome.gap(),
                outcome.fenced(),
                evidence);
    }

    private static List<String> arithmetic(Auction auction, Outcome outcome) {
        return Verifier.verifyQuickly(auction, outcome, Clearing.ENGINE_VERSION, ClearingOptions.defaults())
                .faults();
    }

    @Test
    void itShowsWhoWouldHaveWonWithoutTheBroker() {
        Outcome outcome = Clearing.clear(HARBOUR);

        assertThat(outcome.evidence())
                .containsExactly(new Outcome.Evidence("quay", List.of(change("crane", 1), change("depot", 1))));
        assertThat(outcome.revenue()).isEqualTo(2 * 10 + 390 + 290);
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void itIsFeasibleAndGivesEachPrice(ModelKind kind) {
        EveryModel.forEach(kind, "evidence", 7, (original, random) -> {
            Auction auction = Brokers.deal(original, random).withMechanism(Brokers.AUTO);

            assertSound(auction, Clearing.clear(auction));
            assertSound(auction, Clearing.clear(auction.withMechanism(new Mechanism.Auto(1))));
            assertSound(auction, Brokers.clearFenced(auction));
        });
    }

    /** With each model's definition, and none of the verifier's code. */
    private static void assertSound(Auction auction, Outcome outcome) {
        for (Set<String> broker : Brokers.of(auction)) {
            Map<String, List<Integer>> others = new HashMap<>();
            long price = 0;
            for (Outcome.Award award : outcome.awards()) {
                if (broker.contains(award.site())) {
                    price += award.payment()
                            - RandomAuctions.reserveOf(auction, award.site())
                                    * award.channels().size();
                } else {
                    others.put(award.site(), award.channels());
                }
            }
            List<Outcome.Evidence> entries = outcome.evidence().stream()
                    .filter(entry -> broker.contains(entry.site()))
                    .toList();
            Map<String, List<Integer>> without = new HashMap<>(others);
            entries.forEach(entry -> entry.changes().forEach(change -> without.put(change.site(), change.channels())));
            without.values().removeIf(List::isEmpty);

            assertThat(entries).hasSize(price > 0 ? 1 : 0);
            assertThat(without.keySet()).noneMatch(broker::contains);
            assertThat(new Definitions(auction).feasible(without)).isTrue();
            assertThat(netOf(auction, without) - netOf(auction, others)).isEqualTo(price);
        }
    }

    private static long netOf(Auction auction, Map<String, List<Integer>> allocation) {
        return auction.bids().stream()
                .filter(bid -> allocation.containsKey(bid.site()))
                .mapToLong(bid -> bid.valueOf(allocation.get(bid.site()))
                        - RandomAuctions.reserveOf(auction, bid.site())
                                * allocation.get(bid.site()).size())
                .sum();
    }

    static Stream<Arguments> wrongChanges() {
        return Stream.of(
                Arguments.of(List.of(change("crane", 1)), "does not give the payment"),
                Arguments.of(
                        List.of(change("crane", 1), change("shed", 1)), "conflict between sites 'crane' and 'shed'"),
                Arguments.of(List.of(change("depot", 2)), "conflict between sites 'depot' and 'pier'"),
                Arguments.of(List.of(change("crane", 1, 2)), "a bundle that it may not win"),
                Arguments.of(List.of(change("crane", 3)), "a bundle that it may not win"),
                Arguments.of(List.of(change("yard", 1)), "changes site 'yard'"),
                Arguments.of(List.of(change("pier")), "changes site 'pier'"),
                Arguments.of(List.of(change("nobody", 1)), "changes site 'nobody'"),
                Arguments.of(List.of(change("crane", 1), change("crane", 1)), "changes site 'crane'"));
    }

    @ParameterizedTest
    @MethodSource("wrongChanges")
    void aWrongAllocationIsRefusedWithNoSearch(List<Outcome.Change> changes, String fault) {
        Outcome forged = with(Clearing.clear(HARBOUR), List.of(new Outcome.Evidence("quay", changes)));

        assertThat(arithmetic(HARBOUR, forged))
                .singleElement()
                .asString()
                .contains("the evidence for site 'quay'", fault);
    }

    @Test
    void eachPriceNeedsExactlyOneEntry() {
        Outcome honest = Clearing.clear(HARBOUR);
        Outcome.Evidence entry = honest.evidence().get(0);

        assertThat(arithmetic(HARBOUR, with(honest, List.of(new Outcome.Evidence("yard", entry.changes())))))
                .isEmpty();
        assertThat(arithmetic(HARBOUR, with(honest, null)))
                .singleElement()
                .asString()
                .contains("evidence is missing");
        assertThat(arithmetic(HARBOUR, with(honest, List.of())))
                .singleElement()
                .asString()
                .contains("'quay' has no evidence");
        for (String site : List.of("yard", "crane", "nobody")) {
            assertThat(arithmetic(HARBOUR, with(honest, List.of(entry, new Outcome.Evidence(site, entry.changes())))))
                    .singleElement()
                    .asString()
                    .contains("does not name a winner");
        }
    }

    /** The whole market's prices rest on allocations that are feasible, but that the fences keep out of the range. */
    @Test
    void aFeasibleAllocationOutsideTheRangeIsRefused() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            Auction auction = Town.uniform(7, 5).channels(2).generate(seed).withMechanism(Brokers.AUTO);
            Outcome whole = Clearing.clear(auction);
            Outcome fenced = Brokers.clearFenced(auction);
            if (whole.welfare() == fenced.welfare()) {
                var forged = new Outcome(
                        whole.welfare(),
                        whole.revenue(),
                        whole.upperBound(),
                        whole.tiles(),
                        whole.awards(),
                        0L,
                        fenced.fenced(),
                        whole.evidence());
                faults.addAll(Brokers.verifyFenced(auction, forged, false).faults());
            }
        }

        assertThat(faults).anyMatch(fault -> fault.matches("the evidence for site .* lies outside the range"));
    }

    /** No two of the three links conflict, and the third cannot bear both the others. */
    @Test
    void interferenceThatOnlyAddsUpIsRefusedToo() {
        var model = new WeightedGraph(Stream.of(
                        new WeightedGraph.Weight("a", "c", 0.5, null),
                        new WeightedGraph.Weight("b", "c", 0.5, null),
                        new WeightedGraph.Weight("big", "a", 1, null),
                        new WeightedGraph.Weight("big", "b", 1, null),
                        new WeightedGraph.Weight("big", "c", 1, null))
                .toList());
        var auction = new Auction(
                "seed",
                new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                Stream.of("a", "b", "big", "c").map(Site::named).toList(),
                List.of(bid("a", 3, 1), bid("b", 4, 1), bid("big", 100, 1), bid("c", 5, 1)),
                List.of());
        Outcome overcharged = with(
                withPayment(Clearing.clear(auction), 12),
                List.of(new Outcome.Evidence("big", List.of(change("a", 1), change("b", 1), change("c", 1)))));

        assertThat(arithmetic(auction, overcharged))
                .containsExactly("the evidence for site 'big' lies outside the range");
    }

    @Test
    void aPriceThatIsTooLowPassesTheArithmeticAndFailsTheSearch() {
        Outcome favoured = with(withPayment(Clearing.clear(HARBOUR), 10), List.of());

        assertThat(arithmetic(HARBOUR, favoured)).isEmpty();
        for (String engine : List.of("2", Clearing.ENGINE_VERSION)) {
            assertThat(Replay.faults(HARBOUR, favoured, engine, ClearingOptions.defaults()))
                    .containsExactly("the payment of the broker of site 'quay' is not its VCG price");
        }
    }

    /** Every winner pays this. */
    private static Outcome withPayment(Outcome outcome, long payment) {
        return ForgeryTest.withMatchingAwards(StrictJson.read(
                StrictJson.toText(outcome).replaceAll("\"payment\":\\d+", "\"payment\":" + payment), Outcome.class));
    }
}
