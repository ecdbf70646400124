package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.SolverPool;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinWorkerThread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LotteryBudgetTest {

    private static Outcome clear(Auction auction, long budget, int threads) {
        return Clearing.clear(
                auction, ClearingOptions.defaults().withWorkBudget(budget).withThreads(threads));
    }

    private static boolean suffices(Auction auction, long budget) {
        try {
            clear(auction, budget, 1);
            return true;
        } catch (WorkBudgetException spent) {
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource(Mechanism.Range.class)
    void theSameBudgetSufficesOnAnyNumberOfThreadsAndLessSaysWhatToDo(Mechanism.Range range) {
        Auction auction = Town.uniform(50, 20)
                .channels(6)
                .demand(Demand.BY_COUNT)
                .mechanism(new Mechanism.LaviSwamy(range, 25))
                .generate(1);
        long tooLittle = 0;
        long enough = 128;
        while (enough - tooLittle > 1) {
            long middle = (tooLittle + enough) / 2;
            if (suffices(auction, middle)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        long failing = tooLittle;

        assertThat(clear(auction, enough, 3)).isEqualTo(Clearing.clear(auction));
        assertThatThrownBy(() -> clear(auction, failing, 3))
                .isInstanceOf(WorkBudgetException.class)
                .hasMessageContainingAll(
                        "the tile of ",
                        "starts with 'site-",
                        "a larger work budget. For later rounds, choose the mechanism auto");
    }

    /** Left alone, this tile would take hours. */
    @Test
    void progressMovesInsideOneSolveAndCancellingThereFreesTheThreads() throws InterruptedException {
        Auction auction = Town.uniform(1500, 60)
                .channels(100)
                .bundles(BundleRules.Shape.CONTIGUOUS, 12)
                .demand(Demand.ADDITIVE)
                .generate(1);
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        List<Thread> workers = new ArrayList<>();
        ClearingOptions options = ClearingOptions.defaults()
                .withWorkBudget(Long.MAX_VALUE)
                .withProgress(progress -> {
                    if (progress.work() != null && progress.work() > 100 && progress.sitesDone() == 0) {
                        Thread.getAllStackTraces().keySet().stream()
                                .filter(thread -> !others.contains(thread)
                                        && thread instanceof ForkJoinWorkerThread worker
                                        && worker.getPool() instanceof SolverPool)
                                .forEach(workers::add);
                        throw new CancellationException();
                    }
                });

        assertThatThrownBy(() -> Clearing.clear(auction, options)).isInstanceOf(CancellationException.class);
        assertThat(workers).isNotEmpty();
        for (Thread worker : workers) {
            worker.join(60_000);
            assertThat(worker.isAlive()).isFalse();
        }
    }
}
