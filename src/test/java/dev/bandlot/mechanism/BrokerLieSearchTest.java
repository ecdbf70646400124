package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Disk;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A broker lies about all its sites at once. */
class BrokerLieSearchTest {

    private static final String WIDE = "site-7";
    private static final Map<String, Tally> TALLIES = new TreeMap<>();

    private record Tally(int lies, double bestGain) {
        Tally plus(Tally other) {
            return new Tally(lies + other.lies, Math.max(bestGain, other.bestGain));
        }
    }

    /** One broker's true values, in the auction that declares them. */
    private record Liar(Auction truth, Set<String> sites, Random random) {

        static Liar largestIn(Auction auction, Random random) {
            return new Liar(auction, Collections.max(Brokers.of(auction), Comparator.comparingInt(Set::size)), random);
        }

        List<Auction> lies() {
            double shade = 0.3 + 0.7 * random.nextDouble();
            return List.of(
                    scaled(() -> shade),
                    scaled(random::nextDouble),
                    scaled(() -> 1 + 2 * random.nextDouble()),
                    scaled(() -> random.nextInt(2)),
                    scaled(() -> 3 * random.nextDouble() * random.nextInt(2)),
                    swapped(),
                    changing(
                            truth,
                            bid -> RandomAuctions.bid(
                                    truth.rules(), siteOf(bid), RandomAuctions.Language.MIXED, random)),
                    narrowed(),
                    narrowed(),
                    changing(truth, bid -> over(truth, bid.site(), bundle -> Math.max(1, bid.valueOf(bundle)))));
        }

        /** These sites add offers worth 1, which win nothing of value and make their tiles slow to search. */
        Auction withDecoys(Predicate<String> where, int count) {
            return changing(truth, bid -> where.test(bid.site()) ? Decoys.added(bid, count, random) : bid);
        }

        Auction withholding() {
            return truth.withBids(truth.bids().stream()
                    .filter(bid -> !sites.contains(bid.site()) || random.nextBoolean())
                    .toList());
        }

        private Auction scaled(DoubleSupplier factors) {
            return changing(truth, bid -> {
                double factor = factors.getAsDouble();
                return over(truth, bid.site(), bundle -> Math.round(factor * bid.valueOf(bundle)));
            });
        }

        /** Each site declares the values of the broker's next. */
        private Auction swapped() {
            List<Bid> own = truth.bids().stream()
                    .filter(bid -> sites.contains(bid.site()))
                    .toList();
            return changing(
                    truth, bid -> over(truth, bid.site(), own.get((own.indexOf(bid) + 1) % own.size())::valueOf));
        }

        private Auction narrowed() {
            Auction limited = Brokers.withSites(truth, site -> sites.contains(site.id()) ? narrowed(site) : site);
            return changing(limited, bid -> over(limited, bid.site(), bid::valueOf));
        }

        private Site narrowed(Site site) {
            List<Integer> some = Objects.requireNonNullElse(
                            site.allowedChannels(), truth.rules().channels())
                    .stream()
                    .filter(channel -> random.nextBoolean())
                    .toList();
            return switch (random.nextInt(4)) {
                case 0 -> site.withLimits(1, site.allowedChannels());
                case 1 -> site.withLimits(site.maxChannels(), some);
                case 2 -> site.barredChannels() == null ? site.withBarredChannels(some) : site;
                default -> site;
            };
        }

        private Auction changing(Auction auction, UnaryOperator<Bid> change) {
            return auction.withBids(auction.bids().stream()
                    .map(bid -> sites.contains(bid.site()) ? change.apply(bid) : bid)
                    .toList());
        }

        private static Bid over(Auction auction, String site, ToLongFunction<List<Integer>> value) {
            return new Bid.Xor(
                    site,
                    RandomAuctions.bundles(auction.rules(), RandomAuctions.siteOf(auction, site)).stream()
                            .map(bundle -> new Bid.Offer(bundle, value.applyAsLong(bundle)))
                            .toList());
        }

        private Site siteOf(Bid bid) {
            return RandomAuctions.siteOf(truth, bid.site());
        }

        double profit(Outcome outcome) {
            return Brokers.sharesOf(outcome, sites)
                    .mapToDouble(share -> share.probability() * (trueValueOf(share) - share.payment()))
                    .sum();
        }

        private long trueValueOf(Outcome.Share share) {
            return truth.bids().stream()
                    .filter(bid -> bid.site().equals(share.site()))
                    .findFirst()
                    .orElseThrow()
                    .valueOf(share.channels());
        }

        double bestGain(String name, Function<Auction, Outcome> clear, List<Auction> lies) {
            double honest = profit(clear.apply(truth));
            assertThat(honest).isNotNegative();
            double gain = lies.stream()
                    .mapToDouble(lie -> profit(clear.apply(lie)) - honest)
                    .max()
                    .orElseThrow();
            TALLIES.merge(name, new Tally(lies.size(), gain), Tally::plus);
            return gain;
        }
    }

    private static Function<Auction, Outcome> under(Mechanism mechanism) {
        return auction -> Clearing.clear(
                auction.withMechanism(mechanism), ClearingOptions.defaults().withThreads(1));
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void noLieRaisesABrokersExpectedProfit(ModelKind kind) {
        EveryModel.forEach(kind, "brokers' lies", 6, (auction, random) -> {
            Liar liar = Liar.largestIn(Brokers.deal(auction, random), random);
            // Truth and lie each round a site's payment by up to half a unit.
            double rounding = 1.001 * liar.sites().size();
            Mechanism lottery = random.nextInt(3) == 0 ? Brokers.PAPER : Brokers.TIGHT;

            assertThat(liar.bestGain("lottery", under(lottery), liar.lies()))
                    .as("%s", lottery)
                    .isLessThanOrEqualTo(rounding);
            assertThat(liar.bestGain("auto", under(Brokers.AUTO), liar.lies()))
                    .as("auto")
                    .isNotPositive();
            assertThat(liar.bestGain(
                            "auto, withholding", under(Brokers.AUTO), List.of(liar.withholding(), liar.withholding())))
                    .as("withholding")
                    .isNotPositive();
            assertThat(liar.bestGain("auto, fenced", Brokers::clearFenced, liar.lies()))
                    .as("fenced")
                    .isNotPositive();
        });
    }

    /** The wide site bids about what all the others bring, so lies tip the choice between its cut and theirs. */
    @Test
    void noLiePaysWhereAWideSiteHasACutOfItsOwn() {
        Set<Boolean> wideSiteWon = new HashSet<>();
        for (int seed = 0; seed < 8 * EveryModel.ROUNDS; seed++) {
            Random random = RandomAuctions.random("hub", seed);
            Auction auction = withWideSite(
                    Town.uniform(24, 1)
                            .channels(3)
                            .demand(Demand.values()[seed % 3])
                            .generate(seed),
                    random);
            IndexedAuction indexed = IndexedAuction.of(auction);
            int wide = indexed.numberOf(WIDE);

            List<Cut> cuts = Brokers.smallCuts(indexed, 3).apply(indexed.sites());

            assertThat(cuts)
                    .filteredOn(cut -> Arrays.binarySearch(cut.fenced(), wide) < 0)
                    .singleElement()
                    .matches(cut -> cut.fenced().length == 23, "shuts out all the others");
            wideSiteWon.add(!Brokers.clearFenced(auction).fenced().contains(WIDE));
            for (Set<String> broker : Brokers.of(auction)) {
                Liar liar = new Liar(auction, broker, random);
                assertThat(liar.bestGain("auto, hub cut", Brokers::clearFenced, liar.lies()))
                        .as("seed %d, broker of %s", seed, broker)
                        .isNotPositive();
            }
        }
        assertThat(wideSiteWon).containsExactlyInAnyOrder(true, false);
    }

    private static Auction withWideSite(Auction town, Random random) {
        Auction widened = Brokers.withSites(
                town.withMechanism(Brokers.AUTO),
                site -> (site.id().equals(WIDE) ? Site.transmitter(WIDE, site.position(), 50_000) : site)
                        .withBroker("b" + random.nextInt(3)));
        long others =
                Brokers.clearFenced(Brokers.silencing(widened, Set.of(WIDE))).welfare();
        return RandomAuctions.replacing(
                widened, new Bid.ByCount(WIDE, List.of(Math.round(others * (0.7 + 0.6 * random.nextDouble())))));
    }

    /** The venue stays unproved, so its price is whatever the search reaches there. Decoys in the town must not change that. */
    @Test
    void decoyOffersInAnotherTileDoNotLowerABrokersPrice() {
        for (int seed = 0; seed < 3 * EveryModel.ROUNDS; seed++) {
            Random random = RandomAuctions.random("decoys", seed);
            Auction auction = Decoys.townAndVenue(random);
            Liar liar = new Liar(auction, Decoys.sitesOfTheLiar(auction), random);
            List<Auction> lies =
                    List.of(liar.withDecoys(Decoys::isInTown, 300), liar.withDecoys(Decoys::isInTown, 3000));
            Outcome honest = Clearing.clear(auction);

            assertThat(honest.gap()).isPositive();
            assertThat(honest.awards()).anyMatch(award -> award.site().equals(Decoys.VENUE));
            assertThat(liar.bestGain("auto, decoys", Clearing::clear, lies))
                    .as("seed %d", seed)
                    .isNotPositive();
        }
    }

    @Test
    void theSameSearchFindsAGainWhereEachSiteIsPriced() {
        for (Mechanism perSite : List.of(RandomAuctions.VCG, RandomAuctions.TIGHT)) {
            List<Double> gains = new ArrayList<>();
            EveryModel.forEach(ModelKind.COMPLETE, "brokers' lies", 6, (auction, random) -> {
                Liar liar = Liar.largestIn(Brokers.deal(auction, random), random);
                gains.add(liar.bestGain("each site priced", under(perSite), liar.lies()));
            });

            assertThat(gains).as("%s", perSite).anyMatch(gain -> gain > 5000);
        }
    }

    @Test
    void declaringItsOwnChannelsPaysASiteOnlyWhereEachSiteIsPriced() {
        var rules = new Rules(
                List.of(1, 2), new Disk(), new BundleRules(BundleRules.Shape.CONTIGUOUS, 1), 0, RandomAuctions.TIGHT);
        List<Site> sites = List.of(
                Site.transmitter("a", new Position.Planar(0, 0), 100),
                Site.transmitter("b", new Position.Planar(50, 0), 90));
        List<Bid> bids = List.of(
                new Bid.Xor("a", List.of(new Bid.Offer(List.of(1), 1000))),
                new Bid.Xor("b", List.of(new Bid.Offer(List.of(2), 900))));
        var liar = new Liar(new Auction("s", rules, sites, bids, List.of()), Set.of("b"), new Random(0));
        List<Auction> declared = List.of(Brokers.withSites(
                liar.truth(), site -> site.id().equals("b") ? site.withLimits(null, List.of(2)) : site));

        assertThat(liar.bestGain("each site priced", under(RandomAuctions.TIGHT), declared))
                .isCloseTo(900, within(1e-3));
        assertThat(liar.bestGain("lottery", under(Brokers.TIGHT), declared)).isZero();
    }

    @AfterAll
    static void report() {
        TALLIES.forEach((name, tally) ->
                System.out.printf("%s: %d lies, best gain %.2f%n", name, tally.lies(), tally.bestGain()));
    }
}
