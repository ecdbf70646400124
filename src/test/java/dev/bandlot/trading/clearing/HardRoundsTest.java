package dev.bandlot.trading.clearing;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.solver.SolverPool;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.HardRounds;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinWorkerThread;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The hard rounds here have a budget that would keep them clearing for hours. */
class HardRoundsTest {
    private static final Auction PACKING = HardRounds.packing(new Mechanism.Vcg(null), 1);
    private static final String ENDLESS = "'workBudget': 1000000000";

    private final TestService shared = TestService.shared();
    private final Client regulator = shared.regulator();
    private final List<String> hard = new ArrayList<>();

    @AfterEach
    void cancellingLeavesNoSolverThread() {
        hard.forEach(round -> regulator.post(round + "/cancel"));
        eventually(() -> solves() == 0);
    }

    @Test
    void aSmallRoundPassesTheHardOnesAndAWaitingOneGetsItsTurn() {
        TestMarket crowded = HardRounds.marketOf(regulator, PACKING);
        for (int i = 0; i < 7; i++) {
            hard.add(HardRounds.roundOf(crowded, PACKING, ENDLESS));
        }
        TestMarket quiet = TestMarket.withSites();
        String small = quiet.openRound();
        quiet.alice().put(small + "/bids/a", bid("a", 900, 1)).expect(200);
        quiet.bob().put(small + "/bids/b", bid("b", 400, 1)).expect(200);
        hard.forEach(round -> regulator.post(round + "/close").expect(202));
        eventually(() -> withFullTurns().equals(hard.subList(0, 2)) && solves() == 4);

        quiet.clear(small);

        assertThat(regulator.get(small + "/outcome").as(Outcome.class)).isEqualTo(Clearing.clear(quiet.auction(small)));
        assertThat(hard).allMatch(round -> regulator.get(round).text("state").equals("clearing"));
        assertThat(beingSolved()).isLessThanOrEqualTo(4);

        regulator.post(hard.get(0) + "/cancel").expect(200);
        eventually(() -> withFullTurns().equals(hard.subList(1, 3)));
    }

    @Test
    void progressMovesInsideOneTile() {
        String round = HardRounds.roundOf(HardRounds.marketOf(regulator, PACKING), PACKING, ENDLESS);
        hard.add(round);
        regulator.post(round + "/close").expect(202);

        eventually(() -> workOf(regulator, round) > 0);
        long earlier = workOf(regulator, round);
        eventually(() -> workOf(regulator, round) > earlier);

        assertThat(regulator.get(round).json().at("/progress/tilesDone").asInt())
                .isZero();
    }

    @Test
    void aComparisonThatRunsOutOfTimeSaysSo() {
        Answer answer =
                regulator.post("/comparisons?timeLimitSeconds=1", PACKING).expect(200);

        assertThat(answer.json().at("/mechanisms/3/unfinished").asString()).isEqualTo("not finished within 1 s");
    }

    @Test
    void aShutdownEndsEverySolveAndHandsTheRoundsBack() {
        TestDatabase database = TestDatabase.create();
        CompletableFuture<Answer> comparison;
        try (TestService service = new TestService(database, "bandlot.worker.concurrent-rounds=1")) {
            Client own = service.regulator();
            TestMarket market = HardRounds.marketOf(own, PACKING);
            for (int i = 0; i < 2; i++) {
                String round = HardRounds.roundOf(market, PACKING, ENDLESS);
                own.post(round + "/close").expect(202);
                eventually(() -> workOf(own, round) > 0);
            }
            comparison = CompletableFuture.supplyAsync(() -> own.post("/comparisons?timeLimitSeconds=300", PACKING));
            eventually(() -> solves() == 3);
        }

        comparison.join().expectProblem(503, "shutting down");
        assertThat(database.sql()
                        .sql("select state || ' ' || unfinished_attempts from rounds")
                        .query(String.class)
                        .list())
                .containsExactly("CLEARING 0", "CLEARING 0");
    }

    private List<String> withFullTurns() {
        List<String> picked = shared.database()
                .sql()
                .sql("select '/rounds/' || split_part(task_instance, '/', 1) from solver_jobs where picked")
                .query(String.class)
                .list();
        return hard.stream().filter(picked::contains).toList();
    }

    private int beingSolved() {
        return shared.database()
                .sql()
                .sql(
                        "select count(*) from rounds where state = 'CLEARING' and unfinished_attempts > 0 and id = any(?::uuid[])")
                .param(hard.stream()
                        .map(round -> TestMarket.idOf(round).toString())
                        .toArray(String[]::new))
                .query(Integer.class)
                .single();
    }

    private static long workOf(Client regulator, String round) {
        return regulator.get(round).json().at("/progress/work").asLong(0);
    }

    /** The clearings in this JVM that still have a thread. */
    private static long solves() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(ForkJoinWorkerThread.class::isInstance)
                .map(thread -> ((ForkJoinWorkerThread) thread).getPool())
                .filter(SolverPool.class::isInstance)
                .distinct()
                .count();
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(1)).until(condition);
    }
}
