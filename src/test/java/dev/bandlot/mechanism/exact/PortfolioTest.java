package dev.bandlot.mechanism.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Graph;
import dev.bandlot.mechanism.ModelKind;
import dev.bandlot.mechanism.OneTile;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.mechanism.count.IndependentSetProgram;
import dev.bandlot.mechanism.count.MulticolouringProblem;
import dev.bandlot.mechanism.solver.BranchAndCut;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Arrays;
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

    private static WinnerDetermination contestOf(Auction auction) {
        OneTile problem = OneTile.of(auction.withMechanism(RandomAuctions.VCG));
        return new WinnerDetermination(problem.tile(), problem.valuations());
    }

    private static Work plenty() {
        return new Work(20 * Work.SECOND);
    }

    private static PrimalDualBounds fresh(WinnerDetermination problem) {
        return problem.bounds(Allocation.empty(problem.size()));
    }

    private static long optimumOf(WinnerDetermination problem) {
        PrimalDualBounds bounds = fresh(problem);
        SetPackingModel packing = SetPackingModel.of(problem, BranchAndCut.MOST_ITEMS, plenty());
        if (packing != null) {
            packing.solve(bounds, plenty());
        }
        assertThat(bounds.isProved()).isTrue();
        return bounds.value();
    }

    private static void assertFeasible(WinnerDetermination problem, Allocation found) {
        found.forEach((offer, site) -> {
            assertThat(problem.valuation(site).space().open().containsAll(offer.bundle()))
                    .isTrue();
            assertThat(problem.fits(found.with(new int[] {site}, Allocation.empty(1)), site, offer.bundle()))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theIntegerProgramAndTheAnnealingFindTheOptimum(ModelKind kind) {
        for (int incumbents : new int[] {0, 2}) {
            WinnerDetermination problem = contestOf(RandomAuctions.make(
                    kind, RandomAuctions.Language.MIXED, 7, incumbents, RandomAuctions.random(kind, incumbents)));
            long optimum = optimumOf(problem);
            PrimalDualBounds programmed = fresh(problem);
            PrimalDualBounds annealed = fresh(problem);
            annealed.limit(optimum);

            IntegerProgramSearch.run(
                    problem,
                    programmed,
                    incumbents == 0 ? IntegerSolver::suitedTo : program -> IntegerSolver.metered(),
                    Long.MAX_VALUE,
                    plenty());
            SimulatedAnnealing.run(problem, annealed, new Work(Work.SECOND / 20));

            assertThat(programmed.value()).isEqualTo(programmed.bound()).isEqualTo(optimum);
            assertThat(annealed.value()).isBetween(optimum * 9 / 10, optimum);
            assertFeasible(problem, programmed.best());
            assertFeasible(problem, annealed.best());
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void aProgramThatOutgrowsItsRoomIsGivenUpAndNeverCutShort(ModelKind kind) {
        WinnerDetermination problem = contestOf(
                RandomAuctions.make(kind, RandomAuctions.Language.MIXED, 12, 1, RandomAuctions.random(kind, "room")));
        long entries =
                WinnerDeterminationProgram.of(problem, Long.MAX_VALUE).program().entryCount();

        assertThat(WinnerDeterminationProgram.of(problem, 0)).isNull();
        assertThat(LongStream.rangeClosed(0, 20)
                        .mapToObj(part -> WinnerDeterminationProgram.of(problem, entries * part / 20))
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
        WinnerDetermination problem = contestOf(
                new Auction("", rules, List.of(Site.named("a")), List.of(new Bid.Xor("a", offers)), List.of()));
        Work work = new Work(100 * 300);

        new MutableAllocation(problem, Allocation.empty(1), work).demand(0, new double[400]);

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
            WinnerDetermination problem = contestOf(onRandomGraph(seed, 14, 0.3, RandomAuctions.Language.BY_COUNT));
            PrimalDualBounds counted = fresh(problem);

            MulticolouringSearch.run(problem, counted, new Work(Work.SECOND / 5));

            assertThat(optimumOf(problem)).isBetween(counted.value(), counted.bound());
            assertFeasible(problem, counted.best());
            proved += counted.isProved() ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(30);
    }

    @Test
    void aScheduleOfIndependentSetsIsExact() {
        for (int seed = 1; seed < 40; seed += 4) {
            WinnerDetermination problem = contestOf(onRandomGraph(seed, 14, 0.4, RandomAuctions.Language.BY_COUNT));

            var solved = IndependentSetProgram.solve(
                    MulticolouringProblem.of(problem.pairs(), problem.valuations()), plenty());

            Allocation found = Allocation.of(
                    problem.size(), site -> problem.valuation(site).bestWithin(solved.channels()[site], 3));
            assertThat(found.value()).isEqualTo(solved.bound()).isEqualTo(optimumOf(problem));
            assertFeasible(problem, found);
        }
    }

    /** More offers than the direct search takes, of which the prices leave it a few. */
    @Test
    void aLargeCrowdIsProvedAfterSifting() {
        WinnerDetermination crowd = contestOf(asCrowd(Town.uniform(700, 5).generate(1)));
        PrimalDualBounds bounds = fresh(crowd);

        Portfolio.narrow(crowd, bounds, Portfolio.Goal.SMALL_GAP, new Work(3 * Work.SECOND));

        assertThat(SetPackingModel.of(crowd, BranchAndCut.MOST_ITEMS, plenty())).isNull();
        assertThat(bounds.value()).isEqualTo(bounds.bound()).isEqualTo(optimumWhereAllMeet(crowd));
        assertFeasible(crowd, bounds.best());
    }

    /** By dynamic programming over the sets of channels. */
    private static long optimumWhereAllMeet(WinnerDetermination crowd) {
        long[] best = new long[1 << crowd.tile().channels().count()];
        for (Valuation valuation : crowd.valuations()) {
            long[] before = best.clone();
            for (Offer offer : valuation.list(Integer.MAX_VALUE)) {
                int bundle = Arrays.stream(offer.channels())
                        .map(channel -> 1 << channel)
                        .sum();
                for (int set = bundle; set < best.length; set = (set + 1) | bundle) {
                    best[set] = Math.max(best[set], before[set ^ bundle] + offer.net());
                }
            }
        }
        return best[best.length - 1];
    }

    @ParameterizedTest
    @EnumSource(RandomAuctions.Language.class)
    void theGrowingCliqueProgramBoundsTheOptimumWhereverItStops(RandomAuctions.Language language) {
        for (int seed = 0; seed < 8; seed++) {
            WinnerDetermination problem = contestOf(onRandomGraph(seed, 20, 0.7, language));
            long optimum = optimumOf(problem);
            PrimalDualBounds early = fresh(problem);
            PrimalDualBounds late = fresh(problem);

            CliqueColumnGeneration.solve(problem, early, new Work(50_000));
            ReducedCostFixing prices = CliqueColumnGeneration.solve(problem, late, plenty());

            assertThat(late.bound()).isBetween(optimum, Math.min(early.bound(), optimum * 3 / 2));
            prices.searchCheapestOffers(problem, late, plenty());
            assertThat(late.bound()).isGreaterThanOrEqualTo(optimum);
            prices.searchRemainingOffers(problem, late, plenty());
            assertThat(late.value()).isEqualTo(late.bound()).isEqualTo(optimum);
            assertFeasible(problem, late.best());
        }
    }

    /** On so few sites the descent often settles before its last step. */
    @ParameterizedTest
    @EnumSource(RandomAuctions.Language.class)
    void theLagrangianBoundHoldsHoweverTheDescentEnds(RandomAuctions.Language language) {
        for (int seed = 0; seed < 60; seed++) {
            WinnerDetermination problem = contestOf(onRandomGraph(seed, 6, 0.4, language));
            long optimum = optimumOf(problem);

            double bound = new LagrangianCliqueBound(
                            problem.tile().channels(), problem.pairs(), problem.valuations(), Long.MAX_VALUE)
                    .lowestBound(seed % 10 == 0 ? 0 : 200);

            assertThat(bound).as("seed " + seed).isGreaterThan(optimum - 1e-6);
        }
    }

    /** Its offers stand in every clique, and must not keep their prices from falling. */
    @Test
    void aSiteThatMeetsAllOthersLeavesTheBoundTight() {
        Auction town = Town.uniform(900, 8).channels(6).generate(1);
        List<Site> sites = new ArrayList<>(town.sites());
        sites.set(0, Site.transmitter(sites.get(0).id(), sites.get(0).position(), 50_000));
        WinnerDetermination problem = contestOf(new Auction("", town.rules(), sites, town.bids(), List.of()));
        PrimalDualBounds bounds = fresh(problem);

        Portfolio.narrow(problem, bounds, Portfolio.Goal.SMALL_GAP, new Work(Work.SECOND));

        assertThat(bounds.bound() - bounds.value()).isLessThan(bounds.value() / 200);
    }

    @Test
    void whereBranchAndCutFailsTheRestOfTheWorkFindsMoreThanAnnealing() {
        WinnerDetermination problem = contestOf(Town.uniform(300, 25).generate(1));
        PrimalDualBounds annealed = fresh(problem);
        PrimalDualBounds bounds = fresh(problem);
        SimulatedAnnealing.fillGreedily(problem, annealed, plenty());
        SimulatedAnnealing.run(problem, annealed, new Work(Work.SECOND));

        Portfolio.narrow(problem, bounds, Portfolio.Goal.SMALL_GAP, new Work(Work.SECOND));

        assertThat(SetPackingModel.of(problem, BranchAndCut.MOST_ITEMS, plenty()))
                .isNotNull();
        assertThat(bounds.isProved()).isFalse();
        assertThat(bounds.value()).isGreaterThan(annealed.value());
        assertFeasible(problem, bounds.best());
    }

    private static Auction asCrowd(Auction town) {
        return new Auction("", town.rules().withInterference(new Complete()), town.sites(), town.bids(), List.of());
    }

    @Test
    void neighbourhoodsLeadALargeContestToItsOptimum() {
        WinnerDetermination problem = contestOf(Town.uniform(220, 8).generate(1));
        PrimalDualBounds bounds = fresh(problem);

        new LargeNeighbourhoodSearch(problem, SetPackingModel.of(problem, BranchAndCut.MOST_ITEMS, plenty()), bounds)
                .improve(plenty());

        assertThat(bounds.value()).isEqualTo(optimumOf(problem));
        assertFeasible(problem, bounds.best());
    }
}
