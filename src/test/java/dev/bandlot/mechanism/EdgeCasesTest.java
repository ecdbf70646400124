package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Sinr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCasesTest {

    private static final long MOST = Limits.MONEY;

    static List<Mechanism> mechanisms() {
        return List.of(RandomAuctions.TIGHT, RandomAuctions.PAPER, RandomAuctions.VCG);
    }

    /** Sites at one spot, each bidding for the only channel. */
    private static Auction rivals(Mechanism mechanism, long reserve, long... values) {
        var spot = new Position.Geographic(47.4, 8.5);
        return new Auction(
                "seed",
                new Rules(List.of(1), new Disk(), BundleRules.UNRESTRICTED, reserve, mechanism),
                IntStream.range(0, values.length)
                        .mapToObj(i -> Site.transmitter("s" + i, spot, 50))
                        .toList(),
                IntStream.range(0, values.length)
                        .<Bid>mapToObj(i -> new Bid.Xor("s" + i, List.of(new Bid.Offer(List.of(1), values[i]))))
                        .toList(),
                List.of());
    }

    private static List<Outcome.Share> shares(Auction auction) {
        return Clearing.clear(auction).tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void noBids(Mechanism mechanism) {
        assertThat(Clearing.clear(rivals(mechanism, 0))).isEqualTo(new Outcome(0, 0, 0, List.of(), List.of()));
        assertThat(Clearing.clear(rivals(mechanism, 0, 5, 7).withBids(List.of()))
                        .tiles())
                .isEmpty();
    }

    @Test
    void workStartsBesideTheCheckOfBidsOnlyIfAllElseIsValid() {
        Auction valid = rivals(RandomAuctions.TIGHT, 0, 5, 7);
        Auction badBid = valid.withBids(List.of(new Bid.ByCount("s0", List.of(-1L))));
        Auction badHolder = new Auction(
                valid.seed(),
                valid.rules(),
                valid.sites(),
                badBid.bids(),
                List.of(new Incumbent("nobody", List.of(1), null)));
        AtomicInteger starts = new AtomicInteger();

        assertThatThrownBy(() -> Validator.requireValid(badHolder, starts::incrementAndGet))
                .hasMessageContainingAll("incumbents[0].site", "bids[0].values[0]");
        assertThat(starts).hasValue(0);
        assertThat(Validator.requireValid(valid, starts::incrementAndGet)).isEqualTo(1);
        assertThatThrownBy(() -> Clearing.clear(badBid))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("bids[0].values[0]");
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void oneBidderPaysTheReserve(Mechanism mechanism) {
        assertThat(shares(rivals(mechanism, 30, 100))).singleElement().satisfies(share -> {
            assertThat(share.payment()).isEqualTo(30);
            assertThat(share.probability()).isEqualTo(mechanism == RandomAuctions.PAPER ? 0.125 : 1);
        });
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void aBidOfJustTheReserveWinsAndALowerOneDoesNot(Mechanism mechanism) {
        assertThat(shares(rivals(mechanism, 30, 29, 30)))
                .extracting(Outcome.Share::site, Outcome.Share::payment)
                .containsExactly(tuple("s1", 30L));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void valuesOfZeroEnterButWinNothing(Mechanism mechanism) {
        Outcome outcome = Clearing.clear(rivals(mechanism, 0, 0, 0, 0));

        assertThat(outcome.tiles()).singleElement().satisfies(tile -> {
            assertThat(tile.sites()).containsExactly("s0", "s1", "s2");
            assertThat(tile.shares()).isEmpty();
        });
        assertThat(outcome.upperBound()).isZero();
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void equalTopBidsPayInFull(Mechanism mechanism) {
        assertThat(shares(rivals(mechanism, 0, 500, 500, 0)))
                .singleElement()
                .satisfies(share -> assertThat(share.payment()).isEqualTo(500));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void sitesAtOneSpotHoldASecondPriceAuction(Mechanism mechanism) {
        assertThat(shares(rivals(mechanism, 0, 300, 900, 700, 100, 0)))
                .extracting(Outcome.Share::site, Outcome.Share::payment)
                .containsExactly(tuple("s1", 700L));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void oneUnitCountsBesideTheLargestBids(Mechanism mechanism) {
        assertThat(shares(rivals(mechanism, 0, 1, MOST, 0)))
                .extracting(Outcome.Share::site, Outcome.Share::payment)
                .containsExactly(tuple("s1", 1L));
        assertThat(shares(rivals(mechanism, 0, MOST - 1, MOST, 1, 0)))
                .extracting(Outcome.Share::site, Outcome.Share::payment)
                .containsExactly(tuple("s1", MOST - 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 40})
    void smallBidsWinBesideManyLargeOnes(int large) {
        var sites = new ArrayList<Site>();
        var bids = new ArrayList<Bid>();
        var conflicts = new ArrayList<Graph.Conflict>();
        for (int i = 0; i < 2 * large + 1; i++) {
            sites.add(Site.named("s" + i));
            var offers = i % 2 == 0
                    ? List.of(new Bid.Offer(List.of(1), 2), new Bid.Offer(List.of(2), 1))
                    : List.of(new Bid.Offer(List.of(1), MOST));
            bids.add(new Bid.Xor("s" + i, offers));
            if (i > 0) {
                conflicts.add(new Graph.Conflict(List.of("s" + (i - 1), "s" + i), null));
            }
        }
        var auction = new Auction(
                "seed",
                new Rules(
                        List.of(1, 2),
                        new Graph(conflicts),
                        new BundleRules(BundleRules.Shape.ANY, 1),
                        0,
                        RandomAuctions.VCG),
                sites,
                bids,
                List.of());

        assertThat(Clearing.clear(auction).welfare()).isEqualTo(large * MOST + large + 1);
        assertThat(Clearing.clear(auction.withMechanism(RandomAuctions.TIGHT)).welfare())
                .isBetween(large * MOST, large * MOST + large + 1);
    }

    @Test
    void aLinkThatNeedsExactlyTheCapCanWin() {
        var model = new Sinr(3.0, 10, -90, 40.0, Sinr.Power.CONTROL, null, 20.0, null);
        Auction lone = rivals(RandomAuctions.VCG, 0, 100);
        var link = Site.link("s0", new Position.Planar(0, 0), new Position.Planar(100, 0), null);

        assertThat(Clearing.clear(new Auction(
                                "seed", lone.rules().withInterference(model), List.of(link), lone.bids(), List.of()))
                        .welfare())
                .isEqualTo(100);
    }

    /** The newcomer alone would fit the near incumbent, but a far one has already used most of its tolerance. */
    @Test
    void anIncumbentThatOnlyAnotherIncumbentHearsStillCounts() {
        var losses = List.of(
                new Sinr.PathLoss("s0", "s0", 80),
                new Sinr.PathLoss("near", "near", 80),
                new Sinr.PathLoss("far", "far", 80),
                new Sinr.PathLoss("far", "near", 91),
                new Sinr.PathLoss("s0", "near", 73));
        var model = new Sinr(null, 10, -110, null, Sinr.Power.CONTROL, null, null, losses);
        Auction lone = rivals(RandomAuctions.VCG, 0, 100);
        List<Site> sites = Stream.of("s0", "near", "far").map(Site::named).toList();
        List<Incumbent> holders = Stream.of("near", "far")
                .map(site -> new Incumbent(site, List.of(1), List.of(0.0)))
                .toList();

        assertThat(Clearing.clear(new Auction(
                                "seed",
                                lone.rules().withInterference(model),
                                sites,
                                lone.bids(),
                                holders.subList(0, 1)))
                        .welfare())
                .isEqualTo(100);
        assertThat(Clearing.clear(
                                new Auction("seed", lone.rules().withInterference(model), sites, lone.bids(), holders))
                        .welfare())
                .isZero();
    }

    @Test
    void theLimitOnMoneyHoldsOnlyForBundlesThatTheRulesAllow() {
        Auction lone = rivals(RandomAuctions.TIGHT, 0, 0);
        List<Bid> bids = List.of(new Bid.Additive("s0", Map.of(1, MOST, 3, MOST)));
        Function<BundleRules.Shape, Auction> shaped = shape -> new Auction(
                "seed",
                new Rules(List.of(1, 3), new Disk(), new BundleRules(shape, null), 0, RandomAuctions.TIGHT),
                lone.sites(),
                bids,
                List.of());

        assertThat(Clearing.clear(shaped.apply(BundleRules.Shape.CONTIGUOUS)).welfare())
                .isEqualTo(MOST);
        assertThatThrownBy(() -> Clearing.clear(shaped.apply(BundleRules.Shape.ANY)))
                .hasMessageContaining("bids[0].values: add up to more");
    }

    /** The best is to cut the weighted in two where the sites' tastes cross, and each pays what the other would add. */
    @Test
    void vcgSolvesContiguousBidsWithTooManyRunsToList() {
        List<Integer> channels = IntStream.range(0, 80).boxed().toList();
        List<Bid> bids = List.of(
                new Bid.Additive(
                        "s0",
                        channels.stream()
                                .collect(Collectors.toMap(channel -> channel, channel -> channel < 30 ? 5L : 1L))),
                new Bid.ByCount(
                        "s1", channels.stream().map(width -> 2L * (width + 1)).toList()));
        var rules = new Rules(
                channels, new Complete(), new BundleRules(BundleRules.Shape.CONTIGUOUS, null), 0, RandomAuctions.VCG);

        assertThat(Clearing.clear(new Auction(
                                "seed", rules, List.of(Site.named("s0"), Site.named("s1")), bids, List.of()))
                        .awards())
                .extracting(Outcome.Award::channels, Outcome.Award::payment)
                .containsExactly(tuple(channels.subList(0, 30), 60L), tuple(channels.subList(30, 80), 50L));
    }

    /** The relaxation of an odd ring is fractional, so its proof takes a search. */
    @Test
    void anUnprovedSolveFailsAndALargerBudgetClearsIt() {
        Auction all = rivals(RandomAuctions.VCG, 0, LongStream.range(1000, 1045).toArray());
        var ring = new Graph(IntStream.range(0, 45)
                .mapToObj(i -> new Graph.Conflict(List.of("s" + i, "s" + (i + 1) % 45), null))
                .toList());
        var auction = new Auction("seed", all.rules().withInterference(ring), all.sites(), all.bids(), List.of());

        assertThatThrownBy(
                        () -> Clearing.clear(auction, ClearingOptions.defaults().withWorkBudget(1)))
                .isInstanceOf(WorkBudgetException.class)
                .hasMessageContaining("work budget of 1");
        assertThat(Clearing.clear(auction).welfare()).isEqualTo(22 * 1023);
    }

    @Test
    void progressReachesEveryTileAndCanStopTheClearing() {
        Auction auction = RandomAuctions.make(
                        ModelKind.DISK, RandomAuctions.Language.XOR, 30, 0, RandomAuctions.random("progress"))
                .withMechanism(new Mechanism.Vcg(5));
        var reports = Collections.synchronizedList(new ArrayList<Progress>());
        int tiles = Clearing.clear(auction, ClearingOptions.defaults().withProgress(reports::add))
                .tiles()
                .size();

        assertThat(reports).contains(new Progress(0, tiles, 0, 30), new Progress(tiles, tiles, 30, 30));
        assertThatThrownBy(() ->
                        Clearing.clear(auction, ClearingOptions.defaults().withProgress(progress -> {
                            if (progress.tilesDone() > 1) {
                                throw new IllegalStateException("enough");
                            }
                        })))
                .hasMessage("enough");
    }
}
