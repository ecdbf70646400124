package dev.bandlot.trading.schedule;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.round.RoundTimes;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A market's stored {@link SchedulePlan}, and the time at which its next round opens. */
@Entity
@Table(name = "schedules")
class Schedule {

    private static final int UPCOMING_SHOWN = 5;

    @Id
    private UUID marketId;

    /**
     * The key of the job that opens rounds. It is replaced at each change, so the job of an earlier plan finds no
     * schedule and stops.
     */
    @Column(name = "id")
    private UUID planId;

    private String plan;
    private @Nullable Instant nextOpensAt;

    protected Schedule() {}

    Schedule(UUID marketId, SchedulePlan requested, Instant now) {
        SchedulePlan first = requested.requireValid(now).startingUnlessGiven(now);
        this.marketId = marketId;
        // A period's first round opens even if its time has just passed, as long as bids could still be placed.
        follow(
                first,
                first.period() == null
                        ? now
                        : Objects.requireNonNull(first.startsAt()).minusNanos(1),
                now);
    }

    /** A plan without {@code startsAt} keeps the old one's, so that sending a plan twice opens no extra round. */
    void change(SchedulePlan requested, Instant now) {
        SchedulePlan next =
                requested.requireValid(now).startingUnlessGiven(Objects.requireNonNullElse(plan().startsAt(), now));
        // A change just as a round comes due must not lose that round.
        follow(next, dueOpening(now).map(due -> due.minusNanos(1)).orElse(now), now);
    }

    void setPaused(boolean paused, Instant now) {
        follow(plan().withPaused(paused), now, now);
    }

    /** Moves past the openings that have come due, and returns the round to open for them, if one could still take bids. */
    Optional<RoundTimes> takeDueRound(Instant now) {
        SchedulePlan current = plan();
        if (current.isPaused()) {
            return Optional.empty();
        }
        Optional<Instant> due = dueOpening(now);
        // Also when none is due: after the clock has stepped back, the stored opening may no longer be the next one.
        nextOpensAt = current.openingAfter(now).orElse(null);
        return due.flatMap(first -> current.stillWorthOpening(first, now)).map(current::roundOpeningAt);
    }

    UUID marketId() {
        return marketId;
    }

    UUID planId() {
        return planId;
    }

    SchedulePlan plan() {
        return StrictJson.read(plan, SchedulePlan.class);
    }

    /** Empty while it is paused, and once its cron has run out. */
    Optional<Instant> nextOpensAt() {
        return Optional.ofNullable(nextOpensAt);
    }

    ScheduleView view(Warnings warnings) {
        SchedulePlan current = plan();
        List<RoundTimes> upcoming = new ArrayList<>();
        Optional<Instant> next = nextOpensAt();
        while (next.isPresent() && upcoming.size() < UPCOMING_SHOWN) {
            upcoming.add(current.roundOpeningAt(next.get()));
            next = current.openingAfter(next.get());
        }
        if (current.cron() != null) {
            CrontabDifferences.warn(current.cron(), warnings);
        }
        return new ScheduleView(current, upcoming, warnings.forAnswer());
    }

    private Optional<Instant> dueOpening(Instant now) {
        return nextOpensAt().filter(due -> !due.isAfter(now));
    }

    private void follow(SchedulePlan next, Instant after, Instant now) {
        planId = UUID.randomUUID();
        plan = StrictJson.toText(next);
        nextOpensAt = next.isPaused()
                ? null
                : next.openingAfter(after)
                        .flatMap(due -> due.isAfter(now)
                                ? Optional.of(due)
                                : next.stillWorthOpening(due, now).or(() -> next.openingAfter(now)))
                        .orElse(null);
    }
}
