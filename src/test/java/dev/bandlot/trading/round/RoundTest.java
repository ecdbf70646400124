package dev.bandlot.trading.round;

import static dev.bandlot.trading.round.RoundState.CANCELLED;
import static dev.bandlot.trading.round.RoundState.CLEARING;
import static dev.bandlot.trading.round.RoundState.FAILED;
import static dev.bandlot.trading.round.RoundState.OPEN;
import static dev.bandlot.trading.round.RoundState.PUBLISHED;
import static dev.bandlot.trading.round.RoundState.SCHEDULED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.Publication;
import dev.bandlot.verification.SignedPublication;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTest {

    private static final Instant OPENS = Instant.parse("2030-01-01T09:00:00Z");
    private static final Instant CLOSES = OPENS.plusSeconds(3600);
    private static final Instant LEASE_ENDS = CLOSES.plusSeconds(3600);
    private static final MerkleTree BIDS = MerkleTree.ofBids(List.of(new byte[32]));
    private static final long BUDGET = 1000;

    private enum Step {
        OPENING(round -> round.open("rules", PaymentTerms.NONE, 1), OPEN, SCHEDULED),
        CLOSING(round -> round.close(BIDS, "sites", CLOSES, 2, 0), CLEARING, OPEN),
        WAITING(round -> round.waitFor(UUID.randomUUID()), CLEARING, CLEARING),
        SOLVING(round -> round.beginAttempt(CLOSES), CLEARING, CLEARING),
        PUBLISHING(
                round -> round.publish(
                        new byte[1],
                        new SignedPublication(new Publication(round.id(), "engine", 1, "", "", null), "signature"),
                        CLOSES.plusSeconds(7)),
                PUBLISHED,
                CLEARING),
        FAILING(round -> round.fail("too hard"), FAILED, CLEARING),
        RETRYING(round -> round.retry(Mechanism.DEFAULT, null, CLOSES), CLEARING, FAILED),
        CANCELLING(round -> round.cancel(null), CANCELLED, SCHEDULED, OPEN, CLEARING, FAILED);

        final Consumer<Round> action;
        final RoundState to;
        final List<RoundState> from;

        Step(Consumer<Round> action, RoundState to, RoundState... from) {
            this.action = action;
            this.to = to;
            this.from = List.of(from);
        }
    }

    private static Round in(RoundState state) {
        return in(state, BUDGET);
    }

    private static Round in(RoundState state, long budget) {
        Round round = new Round(
                UUID.randomUUID(),
                UUID.randomUUID(),
                new RoundTimes(OPENS, CLOSES, CLOSES, LEASE_ENDS),
                false,
                budget,
                "commitment",
                new byte[1]);
        List<Step> steps = switch (state) {
            case SCHEDULED -> List.of();
            case OPEN -> List.of(Step.OPENING);
            case CLEARING -> List.of(Step.OPENING, Step.CLOSING);
            case PUBLISHED -> List.of(Step.OPENING, Step.CLOSING, Step.SOLVING, Step.PUBLISHING);
            case FAILED -> List.of(Step.OPENING, Step.CLOSING, Step.SOLVING, Step.FAILING);
            case CANCELLED -> List.of(Step.CANCELLING);
        };
        steps.forEach(step -> step.action.accept(round));
        return round;
    }

    @ParameterizedTest
    @EnumSource
    void eachStepIsTakenOnlyFromItsStates(Step step) {
        for (RoundState state : RoundState.values()) {
            Round round = in(state);
            if (step.from.contains(state)) {
                step.action.accept(round);
                assertThat(round.state()).isEqualTo(step.to);
            } else {
                assertThatThrownBy(() -> step.action.accept(round))
                        .isInstanceOf(ConflictException.class)
                        .hasMessageStartingWith("The round is " + Names.of(state));
                assertThat(round.state()).isEqualTo(state);
            }
        }
    }

    @Test
    void theCloseFixesWhatTheRoundIsBoundTo() {
        Round round = in(OPEN);
        assertThat(round.closing()).isEmpty();

        round.close(BIDS, "sites", CLOSES, 2, 0);

        assertThat(round.closing())
                .contains(new Closing(round.id(), "commitment", "rules", "sites", BIDS.root(), 1, CLOSES));
    }

    @Test
    void onlyTheLatestAttemptCountsAndOnlyWhileTheRoundClears() {
        Round round = in(CLEARING);
        int stalled = round.beginAttempt(CLOSES);
        int successor = round.beginAttempt(CLOSES);
        assertThat(round.isAt(stalled)).isFalse();
        assertThat(round.isAt(successor)).isTrue();

        round.fail("too hard");
        assertThat(round.isAt(successor)).isFalse();

        round.retry(Mechanism.DEFAULT, null, CLOSES);
        assertThat(round.beginAttempt(CLOSES)).isGreaterThan(successor);
    }

    @Test
    void anOrderlyShutdownIsNotHeldAgainstTheRound() {
        Round round = in(CLEARING);
        round.beginAttempt(CLOSES);
        round.beginAttempt(CLOSES);
        round.abandonAttempt();

        assertThat(round.unfinishedAttempts()).isEqualTo(1);
    }

    @Test
    void theWaitForAnEarlierRoundEndsWithAnAttemptOrACancellation() {
        for (Step step : List.of(Step.SOLVING, Step.CANCELLING)) {
            Round round = in(CLEARING);
            UUID earlier = UUID.randomUUID();
            round.waitFor(earlier);
            assertThat(round.effort().waitingFor()).isEqualTo(earlier);

            step.action.accept(round);
            assertThat(round.effort().waitingFor()).isNull();
        }
    }

    @Test
    void aRetryForgetsTheFailureAndKeepsTheClose() {
        Round round = in(FAILED);
        Closing closing = round.closing().orElseThrow();

        round.retry(Mechanism.DEFAULT, BUDGET, CLOSES);

        assertThat(round.workBudget()).isEqualTo(BUDGET);
        assertThat(round.reason()).isNull();
        assertThat(round.unfinishedAttempts()).isZero();
        assertThat(round.closing()).contains(closing);
    }

    @Test
    void aRetrysBudgetGrowsByItself() {
        long usual = ClearingOptions.DEFAULT_WORK_BUDGET;
        assertThat(budgetAfterRetry(1)).isEqualTo(usual);
        assertThat(budgetAfterRetry(usual)).isEqualTo(4 * usual);
        assertThat(budgetAfterRetry(Long.MAX_VALUE / 2)).isGreaterThan(Long.MAX_VALUE / 2);
    }

    private static long budgetAfterRetry(long budget) {
        Round round = in(FAILED, budget);
        round.retry(Mechanism.DEFAULT, null, CLOSES);
        return round.workBudget();
    }

    @Test
    void aRefusedRetryChangesNothing() {
        Round round = in(FAILED);

        assertThatThrownBy(() -> round.retry(Mechanism.DEFAULT, BUDGET - 1, CLOSES))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at least 1000");
        assertThatThrownBy(() -> round.retry(Mechanism.DEFAULT, null, LEASE_ENDS))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("lease period is over");

        assertThat(round.state()).isEqualTo(FAILED);
        assertThat(round.workBudget()).isEqualTo(BUDGET);
    }

    @Test
    void aCancellationWithoutAReasonKeepsThatOfTheFailure() {
        Round silent = in(FAILED);
        Round explained = in(FAILED);
        silent.cancel(null);
        explained.cancel("no longer needed");

        assertThat(silent.reason()).isEqualTo("too hard");
        assertThat(explained.reason()).isEqualTo("no longer needed");
    }

    @Test
    void resultsAreThereOnlyOnceItIsPublished() {
        assertThat(in(PUBLISHED).requirePublished().solveTime()).contains(Duration.ofSeconds(7));
        assertThat(in(FAILED).solveTime()).isEmpty();
        assertThatThrownBy(in(CLEARING)::requirePublished).isInstanceOf(ConflictException.class);
    }
}
