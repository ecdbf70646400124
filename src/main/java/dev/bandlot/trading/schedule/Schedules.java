package dev.bandlot.trading.schedule;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.RoundLifecycle;
import dev.bandlot.trading.round.RoundTimes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each market's schedule, and the job that opens its next round. */
@Service
@Transactional
class Schedules implements Job {

    private static final Kind OPEN_NEXT = new Kind("open-scheduled-round", Lane.TIMER);
    private static final int UPCOMING_SHOWN = 5;

    /** @param upcoming the next few rounds; none while it is paused */
    record ScheduleView(@JsonUnwrapped SchedulePlan plan, List<RoundTimes> upcoming) {}

    /** @param id new at each change, which is how the job of an earlier plan knows to stop */
    private record Schedule(
            UUID market,
            UUID id,
            SchedulePlan plan,
            @Nullable Instant nextOpensAt) {

        ScheduleView view() {
            List<RoundTimes> upcoming = new ArrayList<>();
            Optional<Instant> next = Optional.ofNullable(nextOpensAt);
            while (next.isPresent() && upcoming.size() < UPCOMING_SHOWN) {
                upcoming.add(plan.roundOpeningAt(next.get()));
                next = plan.openingAfter(next.get());
            }
            return new ScheduleView(plan, upcoming);
        }
    }

    private final JdbcClient database;
    private final Markets markets;
    private final RoundLifecycle lifecycle;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final AuditLog audit;

    Schedules(
            JdbcClient database,
            Markets markets,
            RoundLifecycle lifecycle,
            Jobs jobs,
            DatabaseClock clock,
            AuditLog audit) {
        this.database = database;
        this.markets = markets;
        this.lifecycle = lifecycle;
        this.jobs = jobs;
        this.clock = clock;
        this.audit = audit;
    }

    ScheduleView show(UUID market) {
        markets.requireExists(market);
        return require(market).view();
    }

    /** A changed plan without {@code startsAt} keeps the old one's, so that sending a plan twice opens no extra round. */
    ScheduleView set(Caller regulator, UUID market, SchedulePlan requested) {
        markets.lock(market);
        Instant now = clock.now();
        Optional<Schedule> before = find("market_id", market);
        SchedulePlan plan = requested
                .requireValid(now)
                .startingUnlessGiven(before.map(old -> old.plan().startsAt()).orElse(now));
        audit.record(regulator, "schedule-set", market, StrictJson.toText(plan));
        Instant start = Objects.requireNonNull(plan.startsAt());
        // A new plan's first round opens even if its time has just passed, as long as bids could still be placed.
        boolean fromStart = before.isEmpty() && plan.period() != null;
        return replace(market, plan, fromStart ? start.minusNanos(1) : undecidedSince(before, now));
    }

    ScheduleView setPaused(Caller regulator, UUID market, boolean paused) {
        markets.lock(market);
        Schedule schedule = require(market);
        if (schedule.plan().isPaused() == paused) {
            return schedule.view();
        }
        audit.record(regulator, paused ? "schedule-paused" : "schedule-resumed", market, null);
        return replace(market, schedule.plan().withPaused(paused), clock.now());
    }

    void remove(Caller regulator, UUID market) {
        markets.lock(market);
        database.sql("delete from schedules where id = ?")
                .param(require(market).id())
                .update();
        audit.record(regulator, "schedule-removed", market, null);
    }

    @Override
    public Kind kind() {
        return OPEN_NEXT;
    }

    @Override
    public Optional<Instant> run(UUID scheduleId) {
        find("id", scheduleId).ifPresent(unlocked -> markets.lock(unlocked.market()));
        return find("id", scheduleId).flatMap(this::openIfDue);
    }

    private Optional<Instant> openIfDue(Schedule schedule) {
        Instant due = schedule.nextOpensAt();
        Instant now = clock.now();
        if (due == null || due.isAfter(now)) {
            return Optional.ofNullable(due);
        }
        SchedulePlan plan = schedule.plan();
        plan.stillWorthOpening(due, now)
                .ifPresent(opening -> lifecycle.create(null, schedule.market(), plan.roundOpeningAt(opening), null));
        Optional<Instant> next = plan.openingAfter(now);
        database.sql("update schedules set next_opens_at = ? where id = ?")
                .param(JdbcValues.timestamp(next.orElse(null)))
                .param(schedule.id())
                .update();
        return next;
    }

    /** A change just as a round comes due must not lose that round. */
    private static Instant undecidedSince(Optional<Schedule> before, Instant now) {
        return before.map(Schedule::nextOpensAt)
                .filter(due -> !due.isAfter(now))
                .map(due -> due.minusNanos(1))
                .orElse(now);
    }

    private ScheduleView replace(UUID market, SchedulePlan plan, Instant after) {
        Instant now = clock.now();
        Instant next = plan.isPaused()
                ? null
                : plan.openingAfter(after)
                        .flatMap(due -> due.isAfter(now)
                                ? Optional.of(due)
                                : plan.stillWorthOpening(due, now).or(() -> plan.openingAfter(now)))
                        .orElse(null);
        Schedule schedule = new Schedule(market, UUID.randomUUID(), plan, next);
        database.sql("""
                        insert into schedules (market_id, id, plan, next_opens_at) values (?, ?, ?, ?)
                        on conflict (market_id) do update
                            set id = excluded.id, plan = excluded.plan, next_opens_at = excluded.next_opens_at""")
                .params(market, schedule.id(), StrictJson.toText(plan))
                .param(JdbcValues.timestamp(next))
                .update();
        if (next != null) {
            jobs.schedule(OPEN_NEXT, schedule.id(), next);
        }
        return schedule.view();
    }

    private Schedule require(UUID market) {
        return find("market_id", market).orElseThrow(() -> new NotFoundException("This market has no schedule."));
    }

    private Optional<Schedule> find(String column, UUID value) {
        return database.sql("select * from schedules where " + column + " = ?")
                .param(value)
                .query((row, index) -> new Schedule(
                        JdbcValues.uuid(row, "market_id"),
                        JdbcValues.uuid(row, "id"),
                        StrictJson.read(row.getString("plan"), SchedulePlan.class),
                        JdbcValues.optionalInstant(row, "next_opens_at")))
                .optional();
    }
}
