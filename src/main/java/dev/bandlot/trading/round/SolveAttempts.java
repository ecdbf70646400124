package dev.bandlot.trading.round;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Progress;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The attempts to solve a closed round, and the budget that each has. {@link Round} says when they may change. */
@Embeddable
class SolveAttempts {

    private static final int BUDGET_GROWTH = 4;

    private long workBudget;

    /** The fencing token: only the worker that began the latest attempt may end it. */
    private int attempt;

    private int unfinishedAttempts;
    private @Nullable UUID waitingFor;

    /** As JSON. A worker writes it through {@link Rounds#reportProgress}, without the round's lock. */
    private @Nullable String progress;

    private @Nullable Instant solveStartedAt;

    protected SolveAttempts() {}

    SolveAttempts(long workBudget) {
        this.workBudget = workBudget;
    }

    /** The budget of {@code auto} can decide winners, so it is a rule of the market, and no request may set another. */
    static void requireAllowed(@Nullable Long requested, Mechanism mechanism) {
        if (mechanism instanceof Mechanism.Auto auto && requested != null && requested != auto.workBudget()) {
            throw new InvalidInputException(
                    "workBudget",
                    "is " + auto.workBudget() + " by the rules, since under auto it can decide winners. Leave it out;"
                            + " the market's mechanism.workBudget sets it for rounds that have yet to open",
                    ErrorCode.of("budget-in-rules").with("workBudget", auto.workBudget()));
        }
    }

    /** At the opening, when the round's rules are fixed. */
    void adoptBudgetOf(Mechanism mechanism) {
        if (mechanism instanceof Mechanism.Auto auto) {
            workBudget = auto.workBudget();
        }
    }

    void waitFor(@Nullable UUID earlierRound) {
        waitingFor = earlierRound;
    }

    int begin(Instant now) {
        waitingFor = null;
        progress = null;
        solveStartedAt = now;
        unfinishedAttempts++;
        return ++attempt;
    }

    void abandon() {
        unfinishedAttempts--;
        progress = null;
    }

    boolean isAt(int someAttempt) {
        return attempt == someAttempt;
    }

    /** The one that the rules fix or that was requested, or else four times the last and no less than a new round gets. */
    long budgetForRetry(Mechanism mechanism, @Nullable Long requested) {
        requireAllowed(requested, mechanism);
        if (mechanism instanceof Mechanism.Auto) {
            return workBudget;
        }
        long grown = Math.min(workBudget, Long.MAX_VALUE / BUDGET_GROWTH) * BUDGET_GROWTH;
        long budget = Objects.requireNonNullElse(requested, Math.max(grown, ClearingOptions.DEFAULT_WORK_BUDGET));
        if (budget < workBudget) {
            throw new InvalidInputException(
                    "workBudget", "must be at least " + workBudget + ", which the failed attempt had");
        }
        return budget;
    }

    /** The attempts keep their numbers, so a worker from before the failure stays fenced off. */
    void restart(long budget) {
        workBudget = budget;
        unfinishedAttempts = 0;
        progress = null;
    }

    long workBudget() {
        return workBudget;
    }

    int unfinishedAttempts() {
        return unfinishedAttempts;
    }

    @Nullable
    UUID waitingFor() {
        return waitingFor;
    }

    @Nullable
    Instant startedAt() {
        return solveStartedAt;
    }

    /** Empty until the latest attempt has reported. */
    Optional<Progress> progress() {
        return Optional.ofNullable(progress).map(json -> StrictJson.read(json, Progress.class));
    }
}
