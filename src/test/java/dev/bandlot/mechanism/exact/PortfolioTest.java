package dev.bandlot.mechanism.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Graph;
import dev.bandlot.mechanism.ModelKind;
import dev.bandlot.mechanism.OneTile;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.mechanism.count.ChannelSchedule;
import dev.bandlot.mechanism.count.Demands;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.PackingSearch;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small tiles go to the direct search, which brute force checks. This holds each other method to its answers. */
class PortfolioTest {

    private static Contest contestOf(Auction auction) {
        OneTile problem = OneTile.of(auction.withMechanism(RandomAuctions.VCG));
        return new Contest(problem.tile(), problem.valuations());
    }

    private static Work plenty() {
        return new Work(20 * Work.SECOND);
    }

    private static Bracket fresh(Contest contest) {
        return contest.bracket(Allocation.empty(contest.size()));
    }

    private static long optimumOf(Contest contest) {
        Bracket bracket = fresh(contest);
        Listing listing = Listing.of(contest, PackingSearch.MOST_ITEMS, plenty());
        if (listing != null) {
            listing.searchFor(bracket, plenty());
        }
        assertThat(bracket.isProved()).isTrue();
        return bracket.value();
    }

    private static void assertFeasible(Contest contest, Allocation found) {
        found.forEach((offer, site) -> {
            assertThat(contest.valuation(site).space().open().containsAll(offer.bundle()))
                    .isTrue();
            assertThat(contest.fits(found.with(new int[] {site}, Allocation.empty(1)), site, offer.bundle()))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theIntegerProgramAndTheAnnealingFindTheOptimum(ModelKind kind) {
        for (int incumbents : new int[] {0, 2}) {
            Contest contest = contestOf(RandomAuctions.make(
                    kind, RandomAuctions.Language.MIXED, 7, incumbents, RandomAuctions.random(kind, incumbents)));
            long optimum = optimumOf(contest);
            Bracket programmed = fresh(contest);
            Bracket annealed = fresh(contest);
            annealed.limit(optimum);

            LibrarySearch.run(
                    contest,
                    programmed,
                    incumbents == 0 ? IntegerSolver::suitedTo : program -> IntegerSolver.metered(),
                    Long.MAX_VALUE,
                    plenty());
            Annealing.run(contest, annealed, new Work(Work.SECOND / 20));

            assertThat(programmed.value()).isEqualTo(programmed.bound()).isEqualTo(optimum);
            assertThat(annealed.value()).isBetween(optimum * 9 / 10, optimum);
            assertFeasible(contest, programmed.best());
            assertFeasible(contest, annealed.best());
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void aProgramThatOutgrowsItsRoomIsGivenUpAndNeverCutShort(ModelKind kind) {
        Contest contest = contestOf(
                RandomAuctions.make(kind, RandomAuctions.Language.MIXED, 12, 1, RandomAuctions.random(kind, "room")));
        long entries = WinnerProgram.of(contest, Long.MAX_VALUE).program().entryCount();

        assertThat(WinnerProgram.of(contest, 0)).isNull();
        assertThat(LongStream.rangeClosed(0, 20)
                        .mapToObj(part -> WinnerProgram.of(contest, entries * part / 20))
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allMatch(model -> model.program().entryCount() == entries);
    }

    @Test
    void aDemandQueryIsChargedForTheWidthOfTheOffers() {
        List<Integer> channels = IntStream.range(0, 400).boxed().toList();
        var rules = new Rules(channels, new Complete(), BundleRules.UNRESTRICTED, 0, RandomAuctions.VCG);
        List<Bid.Offer> offers = IntStream.range(0, 100)
                .mapToObj(first -> new Bid.Offer(channels.subList(first, first + 300), 1000))
                .toList();
        Contest contest = contestOf(
                new Auction("", rules, List.of(Site.named("a")), List.of(new Bid.Xor("a", offers)), List.of()));
        Work work = new Work(100 * 300);

        new Holdings(contest, Allocation.empty(1), work).demand(0, new double[400]);

        assertThat(work.isSpent()).isTrue();
    }

    /** Random graphs are full of odd rings, on which the cliques alone prove too little. */
    private static Auction onRandomGraph(int seed, int sites, double density, RandomAuctions.Language language) {
        Random random = RandomAuctions.random("graph", seed);
        List<Site> all = IntStream.range(0, sites)
                .mapToObj(i -> Site.named("s" + i)
                        .withBarredChannels(seed % 3 == 0 && random.nextInt(4) == 0 ? List.of(2) : null))
                .toList();
        var conflicts = new ArrayList<Graph.Conflict>();
        for (int i = 0; i < sites; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    conflicts.add(new Graph.Conflict(List.of("s" + i, "s" + j), null));
                }
            }
        }
        var shape = seed % 4 == 3 ? BundleRules.Shape.CONTIGUOUS : BundleRules.Shape.ANY;
        var rules =
                new Rules(List.of(1, 2, 3, 4), new Graph(conflicts), new BundleRules(shape, 3), 0, RandomAuctions.VCG);
        List<Bid> bids = all.stream()
                .map(site -> RandomAuctions.bid(
                        rules,
                        site,
                        seed % 2 == 0 && site == all.get(0) ? RandomAuctions.Language.ADDITIVE : language,
                        random))
                .toList();
        return new Auction("", rules, all, bids, List.of());
    }

    @Test
    void countsBracketTheOptimumAndMostlyProveIt() {
        int proved = 0;
        for (int seed = 0; seed < 40; seed++) {
            Contest contest = contestOf(onRandomGraph(seed, 14, 0.3, RandomAuctions.Language.BY_COUNT));
            Bracket counted = fresh(contest);

            CountSearch.run(contest, counted, new Work(Work.SECOND / 5));

            assertThat(optimumOf(contest)).isBetween(counted.value(), counted.bound());
            assertFeasible(contest, counted.best());
            proved += counted.isProved() ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(30);
    }

    @Test
    void aScheduleOfIndependentSetsIsExact() {
        for (int seed = 1; seed < 40; seed += 4) {
            Contest contest = contestOf(onRandomGraph(seed, 14, 0.4, RandomAuctions.Language.BY_COUNT));

            var solved = ChannelSchedule.solve(Demands.of(contest.pairs(), contest.valuations()), plenty());

            Allocation found = Allocation.of(
                    contest.size(), site -> contest.valuation(site).bestWithin(solved.channels()[site], 3));
            assertThat(found.value()).isEqualTo(solved.bound()).isEqualTo(optimumOf(contest));
            assertFeasible(contest, found);
        }
    }

    /** More offers than the direct search takes, of which the prices leave it a few. */
    @Test
    void aLargeCrowdIsProvedAfterSifting() {
        Auction town = Town.uniform(700, 5).generate(1);
        Contest crowd = contestOf(asCrowd(town));
        Bracket byLeaders = fresh(crowd);
        Listing.sifted(crowd, plenty(), Leaders.of(crowd, plenty())).searchFor(byLeaders, plenty());
        // With one pair of sites apart it has no leaders. The poorest two would win in neither.
        Contest nearly = contestOf(withPoorestApart(town));
        Bracket bracket = fresh(nearly);

        Portfolio.narrow(nearly, bracket, Portfolio.Goal.SMALL_GAP, new Work(3 * Work.SECOND));

        assertThat(Leaders.of(nearly, plenty())).isNull();
        assertThat(Listing.of(nearly, PackingSearch.MOST_ITEMS, plenty())).isNull();
        assertThat(bracket.value()).isEqualTo(bracket.bound()).isEqualTo(byLeaders.value());
        assertFeasible(nearly, bracket.best());
    }

    @Test
    void theLeadersOfACrowdHoldAnOptimum() {
        for (int seed = 0; seed < 30; seed++) {
            Auction town = Town.uniform(25, 5)
                    .channels(2 + seed % 3)
                    .bundles(BundleRules.Shape.ANY, 2)
                    .demand(Demand.values()[seed / 3 % 3])
                    .generate(seed);
            Contest crowd = contestOf(asCrowd(town));
            Listing all = Listing.of(crowd, PackingSearch.MOST_ITEMS, plenty());
            Listing leading = Listing.sifted(crowd, plenty(), Leaders.of(crowd, plenty()));
            Bracket ofAll = fresh(crowd);
            Bracket ofLeaders = fresh(crowd);

            all.searchFor(ofAll, plenty());
            leading.searchFor(ofLeaders, plenty());

            assertThat(leading.size()).isLessThan(all.size());
            assertThat(ofLeaders.value()).isEqualTo(ofAll.bound());
        }
    }

    @ParameterizedTest
    @EnumSource(RandomAuctions.Language.class)
    void theGrowingCliqueProgramBoundsTheOptimumWhereverItStops(RandomAuctions.Language language) {
        for (int seed = 0; seed < 8; seed++) {
            Contest contest = contestOf(onRandomGraph(seed, 20, 0.7, language));
            long optimum = optimumOf(contest);
            Bracket early = fresh(contest);
            Bracket late = fresh(contest);

            CliqueProgram.settle(contest, early, new Work(50_000));
            SitePrices prices = CliqueProgram.settle(contest, late, plenty());

            assertThat(late.bound()).isBetween(optimum, Math.min(early.bound(), optimum * 3 / 2));
            prices.searchFavourites(contest, late, plenty());
            assertThat(late.bound()).isGreaterThanOrEqualTo(optimum);
            prices.searchPromising(contest, late, plenty());
            assertThat(late.value()).isEqualTo(late.bound()).isEqualTo(optimum);
            assertFeasible(contest, late.best());
        }
    }

    /** On so few sites the descent often settles before its last step. */
    @ParameterizedTest
    @EnumSource(RandomAuctions.Language.class)
    void siftingByCliquePricesKeepsTheOptimumHoweverTheDescentEnds(RandomAuctions.Language language) {
        for (int seed = 0; seed < 60; seed++) {
            Contest contest = contestOf(onRandomGraph(seed, 6, 0.4, language));
            long optimum = optimumOf(contest);
            Bracket bracket = fresh(contest);
            Annealing.fill(contest, bracket, plenty());

            SitePrices prices = new CliquePrices(contest.tile().channels(), contest.pairs(), contest.valuations())
                    .settle(seed % 10 == 0 ? 0 : 200, bracket);
            prices.searchPromising(contest, bracket, plenty());

            assertThat(bracket.bound()).as("seed " + seed).isEqualTo(optimum);
            assertThat(prices.bound()).isGreaterThan(optimum - 1e-6);
        }
    }

    /** Its offers stand in every clique, and must not keep their prices from falling. */
    @Test
    void aSiteThatMeetsAllOthersLeavesTheBoundTight() {
        Auction town = Town.uniform(900, 8).channels(6).generate(1);
        List<Site> sites = new ArrayList<>(town.sites());
        sites.set(0, Site.transmitter(sites.get(0).id(), sites.get(0).position(), 50_000));
        Contest contest = contestOf(new Auction("", town.rules(), sites, town.bids(), List.of()));
        Bracket bracket = fresh(contest);

        Portfolio.narrow(contest, bracket, Portfolio.Goal.SMALL_GAP, new Work(Work.SECOND));

        assertThat(bracket.bound() - bracket.value()).isLessThan(bracket.value() / 200);
    }

    private static Auction asCrowd(Auction town) {
        return new Auction("", town.rules().withInterference(new Complete()), town.sites(), town.bids(), List.of());
    }

    /** All disks meet, except those of the two sites whose best offers are the lowest. */
    private static Auction withPoorestApart(Auction town) {
        List<String> poorest = town.bids().stream()
                .sorted(Comparator.comparingLong(bid -> ((Bid.Xor) bid)
                        .offers().stream().mapToLong(Bid.Offer::value).max().orElseThrow()))
                .map(Bid::site)
                .limit(2)
                .toList();
        List<Site> sites = town.sites().stream()
                .map(site -> Site.transmitter(
                        site.id(),
                        new Position.Planar(
                                poorest.contains(site.id()) ? 300 * poorest.indexOf(site.id()) - 150 : 0, 0),
                        100))
                .toList();
        return new Auction("", town.rules(), sites, town.bids(), List.of());
    }

    @Test
    void neighbourhoodsLeadALargeContestToItsOptimum() {
        Contest contest = contestOf(Town.uniform(220, 8).generate(1));
        Bracket bracket = fresh(contest);

        new Neighbourhoods(contest, Listing.of(contest, PackingSearch.MOST_ITEMS, plenty()), bracket).improve(plenty());

        assertThat(bracket.value()).isEqualTo(optimumOf(contest));
        assertFeasible(contest, bracket.best());
    }
}
