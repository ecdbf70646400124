package dev.bandlot.trading.schedule;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.MarketArchived;
import dev.bandlot.trading.market.MarketReview;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.RoundLifecycle;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes a market's schedule, and is the job that opens its next round. Both hold the market's lock. */
@Service
@Transactional
class Scheduling implements Job {

    private static final Kind OPEN_NEXT = new Kind("open-scheduled-round", Lane.TIMER);

    private final Schedules schedules;
    private final Markets markets;
    private final MarketReview review;
    private final Rounds rounds;
    private final RoundLifecycle lifecycle;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final AuditLog audit;

    Scheduling(
            Schedules schedules,
            Markets markets,
            MarketReview review,
            Rounds rounds,
            RoundLifecycle lifecycle,
            Jobs jobs,
            DatabaseClock clock,
            AuditLog audit) {
        this.schedules = schedules;
        this.markets = markets;
        this.review = review;
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.jobs = jobs;
        this.clock = clock;
        this.audit = audit;
    }

    ScheduleView show(UUID market) {
        markets.requireExists(market);
        return schedules.require(market).view(new Warnings());
    }

    ScheduleView set(Caller regulator, UUID market, SchedulePlan requested, Precondition expected) {
        Warnings warnings = new Warnings();
        review.warnOfNetworks(markets.lock(market).requireActive(), warnings);
        Instant now = clock.now();
        Optional<Schedule> before = schedules.findById(market);
        expected.requireOfOptional(() -> before.map(old -> old.view(new Warnings())));
        if (requested.paused() == null
                && before.filter(old -> old.plan().isPaused()).isPresent()) {
            warnings.add(
                    "The schedule was paused, and this change has resumed it. To keep it paused, send \"paused\": true.");
        }
        before.ifPresent(schedule -> schedule.change(requested, now));
        Schedule schedule = before.orElseGet(() -> schedules.save(new Schedule(market, requested, now)));
        audit.record(regulator, "schedule-set", market, StrictJson.toText(schedule.plan()));
        queueNextOpening(schedule);
        return schedule.view(warnings);
    }

    ScheduleView setPaused(Caller regulator, UUID market, boolean paused) {
        Market locked = markets.lock(market);
        if (!paused) {
            locked.requireActive();
        }
        Schedule schedule = schedules.require(market);
        if (schedule.plan().isPaused() != paused) {
            schedule.setPaused(paused, clock.now());
            audit.record(regulator, paused ? "schedule-paused" : "schedule-resumed", market, null);
            queueNextOpening(schedule);
        }
        return schedule.view(new Warnings());
    }

    @EventListener
    void stop(MarketArchived archived) {
        if (schedules.findById(archived.market()).isPresent()) {
            setPaused(archived.regulator(), archived.market(), true);
        }
    }

    void remove(Caller regulator, UUID market, Precondition expected) {
        markets.lock(market);
        Schedule schedule = schedules.require(market);
        expected.require(() -> schedule.view(new Warnings()));
        schedules.delete(schedule);
        audit.record(regulator, "schedule-removed", market, null);
    }

    @Override
    public Kind kind() {
        return OPEN_NEXT;
    }

    @Override
    public Optional<Instant> run(UUID planId) {
        schedules.findMarketOf(planId).ifPresent(markets::lock);
        return schedules.findByPlanId(planId).flatMap(this::openIfDue);
    }

    private Optional<Instant> openIfDue(Schedule schedule) {
        Instant now = clock.now();
        // After the clock has stepped back, an opening can come due a second time.
        schedule.takeDueRound(now)
                .filter(times -> !rounds.existsScheduled(schedule.marketId(), times.opensAt(), times.leaseEndsAt()))
                .ifPresent(times -> lifecycle.create(null, schedule.marketId(), times, null, now));
        return schedule.nextOpensAt();
    }

    private void queueNextOpening(Schedule schedule) {
        schedule.nextOpensAt().ifPresent(next -> jobs.schedule(OPEN_NEXT, schedule.planId(), next));
    }
}
