package dev.bandlot.trading.round;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.MarketArchived;
import dev.bandlot.trading.market.MarketReview;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.verification.Hashes;
import dev.bandlot.verification.RoundSecret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates, opens, extends and cancels rounds, and makes each change of state known. */
@Service
@Transactional
public class RoundLifecycle implements Job {

    private static final Kind OPEN = new Kind("open-round", Lane.TIMER);
    private static final Duration CLOCKS_MAY_DIFFER = Duration.ofMinutes(1);

    private final Markets markets;
    private final MarketReview review;
    private final Rounds rounds;
    private final BiddingLock gate;
    private final RoundDocuments documents;
    private final OpeningRules opening;
    private final RoundSeals seals;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    RoundLifecycle(
            Markets markets,
            MarketReview review,
            Rounds rounds,
            BiddingLock gate,
            RoundDocuments documents,
            OpeningRules opening,
            RoundSeals seals,
            Jobs jobs,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.review = review;
        this.rounds = rounds;
        this.gate = gate;
        this.documents = documents;
        this.opening = opening;
        this.seals = seals;
        this.jobs = jobs;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    Round create(Caller regulator, UUID marketId, NewRound request, Warnings warnings) {
        Instant now = clock.now();
        RoundTimes times = RoundTimes.requested(
                request.opensAt(), request.closesAt(), request.leaseStartsAt(), request.leaseEndsAt(), now);
        if (request.opensAt() != null
                && request.opensAt().isBefore(times.opensAt().minus(CLOCKS_MAY_DIFFER))) {
            warnings.add("opensAt, " + request.opensAt() + ", has passed, so the round opens now.");
        }
        times.warnOfEarlyLease(warnings);
        Round round = create(regulator, marketId, times, request.workBudget(), now);
        review.warnOfNetworks(markets.require(marketId), warnings);
        OpeningRules.warnOfGaps(markets.require(marketId), times, warnings);
        return round;
    }

    /**
     * @param caller null for the schedule
     * @param now the reading of the clock that the times were made from
     */
    public Round create(
            @Nullable Caller caller, UUID marketId, RoundTimes times, @Nullable Long workBudget, Instant now) {
        if (workBudget != null && workBudget < 1) {
            throw new InvalidInputException("workBudget", "must be at least 1");
        }
        Market market = markets.lock(marketId);
        market.requireActive();
        SolveAttempts.requireAllowed(workBudget, market.rules().mechanism());
        long budget = Objects.requireNonNullElse(workBudget, ClearingOptions.DEFAULT_WORK_BUDGET);
        UUID id = UUID.randomUUID();
        RoundSecret secret = RoundSecret.random();
        Round round = rounds.saveAndFlush(
                new Round(id, marketId, times, caller == null, budget, secret.commitment(), seals.seal(id, secret)));
        if (times.opensAt().isAfter(now)) {
            jobs.schedule(OPEN, round.id(), times.opensAt());
            announce(round, caller);
        } else {
            open(round, caller);
        }
        return round;
    }

    /** The job that would have closed it finds the new deadline, and waits on. */
    Round extend(Caller regulator, UUID roundId, Instant closesAt, Warnings warnings) {
        Round round = gate.lock(roundId);
        Instant before = round.times().closesAt();
        round.extend(closesAt, clock.now());
        round.times().warnOfEarlyLease(warnings);
        audit.record(
                regulator,
                "round-extended",
                roundId,
                "from " + before + " to " + round.times().closesAt());
        events.publishEvent(Notice.toAll(Notice.Type.EXTENDED, round.marketId(), roundId));
        return rounds.saveAndFlush(round);
    }

    @EventListener
    void openNoMore(MarketArchived archived) {
        for (UUID round : rounds.findIn(archived.market(), List.of(RoundState.SCHEDULED))) {
            cancel(archived.regulator(), round, "The market was archived.");
        }
        for (UUID round : rounds.findOpenIn(archived.market())) {
            archived.warnings().add("Round " + round + " is open, and runs to its end unless you cancel it.");
        }
    }

    /**
     * Cancels each undecided round that has opened, or whose time to open has come, and returns their ids. After a restore,
     * these are the rounds that may have been published in the history that was lost.
     */
    public List<UUID> cancelAllBegun(String reason) {
        List<UUID> begun = rounds.findUndecidedBegunBy(clock.now());
        begun.forEach(round -> cancel(null, round, reason));
        return begun;
    }

    Round cancel(@Nullable Caller regulator, UUID roundId, @Nullable String reason) {
        Problems problems = new Problems();
        Names.check(reason, problems.at("reason"));
        problems.throwIfAny();
        Round round = gate.lock(roundId);
        round.fixCurrency(markets.findCurrency(round.marketId()));
        round.cancel(reason);
        announce(round, regulator);
        return round;
    }

    /** Writes the round's new state, logs it and tells the listeners, all in the caller's transaction. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void announce(Round round, @Nullable Caller caller) {
        rounds.saveAndFlush(round);
        audit.record(caller, "round-" + Names.of(round.state()), round.id(), round.reason());
        events.publishEvent(new RoundChanged(round, caller));
    }

    @Override
    public Kind kind() {
        return OPEN;
    }

    @Override
    public Optional<Instant> run(UUID roundId) {
        Round round = gate.lock(roundId);
        Instant now = clock.now();
        if (round.state() != RoundState.SCHEDULED) {
            return Optional.empty();
        }
        if (now.isBefore(round.times().opensAt())) {
            return Optional.of(round.times().opensAt());
        }
        if (now.isBefore(round.times().closesAt())) {
            open(round, null);
        } else {
            round.cancel("The service was down for the whole bidding window.");
            announce(round, null);
        }
        return Optional.empty();
    }

    private void open(Round round, @Nullable Caller caller) {
        Market market = markets.require(round.marketId());
        Rules rules = opening.of(market, round.times());
        documents.store(round.id(), RoundDocuments.RULES, rules);
        round.open(Hashes.of(rules), market.paymentTerms(), rounds.nextStep());
        round.effort().adoptBudgetOf(rules.mechanism());
        announce(round, caller);
    }
}
