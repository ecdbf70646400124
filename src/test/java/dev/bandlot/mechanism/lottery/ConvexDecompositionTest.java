package dev.bandlot.mechanism.lottery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.ModelKind;
import dev.bandlot.mechanism.OneTile;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConvexDecompositionTest {

    private static Work work() {
        return new Work(Work.SECOND);
    }

    private static OneTile problem(ModelKind kind, RandomAuctions.Language language, int sites, int incumbents) {
        return OneTile.of(
                RandomAuctions.make(kind, language, sites, incumbents, RandomAuctions.random(kind, language, sites)));
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void eachShareHasTheProbabilityThatTheProgramGivesIt(ModelKind kind) {
        for (RandomAuctions.Language language : RandomAuctions.Language.values()) {
            OneTile problem = problem(kind, language, 30, language.ordinal() % 2);
            for (LotteryRange range : List.of(new TightRange(problem.tile()), new PaperRange(problem.tile(), work()))) {
                RangeProgram program = range.optimise(problem.valuations(), new LotteryBudget(10_000, 0));
                List<TicketQuota> quotas = program.quotas(range.scale());
                List<TicketedOffer> ticketed = range.number(quotas, work());

                assertThat(ticketed).hasSameSizeAs(quotas);
                for (int i = 0; i < ticketed.size(); i++) {
                    assertThat(ticketed.get(i).ticketCount())
                            .isCloseTo(quotas.get(i).tickets(), within(range instanceof PaperRange ? 0L : 20L));
                }
                assertThat(ticketed.stream()
                                .mapToDouble(held -> (double) held.offer().net() * held.ticketCount() / Outcome.TICKETS)
                                .sum())
                        .isCloseTo(program.value() / range.scale(), within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theDerandomisedRoundingAlwaysReachesTheProgramOverAlpha(ModelKind kind) {
        OneTile problem = problem(kind, RandomAuctions.Language.XOR, 40, 0);
        var range = new PaperRange(problem.tile(), work());
        List<TicketQuota> quotas = range.optimise(problem.valuations(), new LotteryBudget(10_000, 0))
                .quotas(range.scale());
        DerandomisedRounding rounding = range.rounding(quotas, work());
        QuotaConflicts conflicts = QuotaConflicts.among(quotas, new PaperGraph(problem.tile()), work());
        Random random = RandomAuctions.random(kind);

        for (int trial = 0; trial < 20; trial++) {
            double spread = trial / 4.0;
            double[] worths = quotas.stream()
                    .mapToDouble(quota -> Math.exp(spread * random.nextGaussian()))
                    .toArray();
            BitSet chosen = rounding.round(worths);

            assertThat(chosen.stream()).allMatch(quota -> conflicts.load(quota, chosen) < 1);
            assertThat(chosen.stream().map(quota -> quotas.get(quota).site())).doesNotHaveDuplicates();
            assertThat(chosen.stream().mapToDouble(quota -> worths[quota]).sum())
                    .isGreaterThanOrEqualTo(IntStream.range(0, worths.length)
                            .mapToDouble(
                                    quota -> worths[quota] * quotas.get(quota).tickets() / Outcome.TICKETS)
                            .sum());
        }
    }

    /** Each later site puts 0.4 on the first, which is partly feasible; as printed, Algorithm 3 would keep all five. */
    @Test
    void algorithmThreeRemovesASiteThatLaterOnesOverload() {
        var conflicts = new QuotaConflicts(
                new int[][] {{1, 2, 3, 4}, {0}, {0}, {0}, {0}},
                new double[][] {{0.4, 0.4, 0.4, 0.4}, {0.4}, {0.4}, {0.4}, {0.4}});
        var rounding = new DerandomisedRounding(conflicts, ringOfFive(1), new double[5], 1, true);

        assertThat(rounding.feasibleParts(BitSet.valueOf(new long[] {0b11111})))
                .containsExactly(BitSet.valueOf(new long[] {0b11110}), BitSet.valueOf(new long[] {1}));
    }

    /** Three colours need 1.17 times the tickets, so only generated columns can give each of a 5-cycle 39%. */
    @Test
    void columnGenerationFindsAllocationsThatAFirstCoverLacks() {
        Function<double[], BitSet> bestPair = prices -> IntStream.range(0, 5)
                .mapToObj(i -> BitSet.valueOf(new long[] {1L << i | 1L << (i + 2) % 5}))
                .max(Comparator.comparingDouble(
                        pair -> pair.stream().mapToDouble(i -> prices[i]).sum()))
                .orElseThrow();
        List<TicketedOffer> ticketed =
                new ConvexDecomposition(ringOfFive(390_000_000_000L), bestPair, work()).ticketed();

        for (int i = 0; i < 5; i++) {
            assertThat(ticketed.get(i).ticketCount()).isEqualTo(390_000_000_000L);
            for (Outcome.TicketRange next : ticketed.get((i + 1) % 5).tickets()) {
                assertThat(ticketed.get(i).tickets())
                        .allMatch(own -> own.end() <= next.start() || next.end() <= own.start())
                        .allMatch(own -> own.end() <= Outcome.TICKETS);
            }
        }
        assertThatThrownBy(() -> new ConvexDecomposition(ringOfFive(410_000_000_000L), bestPair, work()).ticketed())
                .hasMessageContaining("outside");
    }

    private static List<TicketQuota> ringOfFive(long tickets) {
        return IntStream.range(0, 5)
                .mapToObj(site -> new TicketQuota(site, Offer.of(ChannelSet.of(0), 1, 0), tickets))
                .toList();
    }
}
