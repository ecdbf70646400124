package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.clearing.SiteRestriction.Prepared;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundChannels;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundLifecycle;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.SiteHashes;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends the bidding. One transaction fixes the round's bids and sites, publishes their hashes and queues the solve. */
@Service
class RoundClosing implements Job {

    private static final Kind CLOSE = new Kind("close-round", Lane.TIMER);

    private final Rounds rounds;
    private final BiddingLock gate;
    private final RoundLifecycle lifecycle;
    private final RoundDocuments documents;
    private final Sites sites;
    private final Bids bids;
    private final List<SiteRestriction> restrictions;
    private final SiteTerms terms;
    private final RoundChannels channels;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final TransactionTemplate transactions;
    private final EntityManager entities;

    RoundClosing(
            Rounds rounds,
            BiddingLock gate,
            RoundLifecycle lifecycle,
            RoundDocuments documents,
            Sites sites,
            Bids bids,
            List<SiteRestriction> restrictions,
            SiteTerms terms,
            RoundChannels channels,
            Jobs jobs,
            DatabaseClock clock,
            AuditLog audit,
            TransactionTemplate transactions,
            EntityManager entities) {
        this.rounds = rounds;
        this.gate = gate;
        this.lifecycle = lifecycle;
        this.documents = documents;
        this.sites = sites;
        this.bids = bids;
        this.restrictions = restrictions;
        this.terms = terms;
        this.channels = channels;
        this.jobs = jobs;
        this.clock = clock;
        this.audit = audit;
        this.transactions = transactions;
        this.entities = entities;
    }

    /** Closing a round that has closed already changes nothing. */
    Round closeEarly(Caller regulator, UUID roundId) {
        List<Prepared> prepared = prepare(roundId);
        return transactions.execute(transaction -> {
            Round round = gate.lock(roundId);
            if (round.closing().isEmpty() || round.state() == RoundState.CANCELLED) {
                close(round, regulator, prepared);
            }
            return round;
        });
    }

    @Transactional
    Round retry(Caller regulator, UUID roundId, @Nullable Long workBudget) {
        Round round = rounds.lock(roundId);
        // A round that never opened has no rules of its own, and refuses a retry whatever they are.
        Mechanism mechanism = documents
                .find(roundId, RoundDocuments.RULES)
                .map(Rules::mechanism)
                .orElse(Mechanism.DEFAULT);
        round.retry(mechanism, workBudget, clock.now());
        lifecycle.announce(round, regulator);
        return round;
    }

    @EventListener
    void queueNextStep(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.OPEN) {
            jobs.schedule(CLOSE, round.id(), round.times().closesAt());
        } else if (round.state() == RoundState.CLEARING) {
            jobs.enqueue(RoundSolving.SOLVE, round.id(), round.closedStep());
        }
    }

    @Override
    public Kind kind() {
        return CLOSE;
    }

    @Override
    public Optional<Instant> run(UUID roundId) {
        Round round = rounds.require(roundId);
        if (round.state() == RoundState.OPEN
                && clock.now().isBefore(round.times().closesAt())) {
            return Optional.of(round.times().closesAt());
        }
        List<Prepared> prepared = prepare(roundId);
        return transactions.execute(transaction -> closeIfDue(roundId, prepared));
    }

    private Optional<Instant> closeIfDue(UUID roundId, List<Prepared> prepared) {
        Round round = gate.lock(roundId);
        if (round.state() == RoundState.OPEN) {
            if (clock.now().isBefore(round.times().closesAt())) {
                return Optional.of(round.times().closesAt());
            }
            close(round, null, prepared);
        }
        return Optional.empty();
    }

    /** The slow part, before any lock is taken. A round that is not open needs none, unless it opens just now. */
    private List<Prepared> prepare(UUID roundId) {
        Round round = rounds.require(roundId);
        // A request with an Idempotency-Key is one transaction, whose lock must read the round afresh.
        entities.detach(round);
        return round.state() == RoundState.OPEN ? prepare(round) : List.of();
    }

    private List<Prepared> prepare(Round round) {
        Rules rules = documents.require(round.id(), RoundDocuments.RULES);
        return Stream.concat(
                        restrictions.stream().map(restriction -> restriction.prepare(round, rules)),
                        Stream.of(terms.prepare(round, rules)))
                .toList();
    }

    private void close(Round round, @Nullable Caller caller, List<Prepared> prepared) {
        round.requireClosable();
        Instant now = clock.now();
        List<Site> taking = sitesOf(round);
        for (Prepared restriction : prepared.isEmpty() ? prepare(round) : prepared) {
            taking = restriction.apply(round, taking);
        }
        Set<Integer> sold = channels.of(round.id());
        taking = taking.stream().map(site -> RoundChannels.narrowed(site, sold)).toList();
        documents.store(round.id(), RoundDocuments.SITES, new RoundDocuments.SiteList(taking));
        bids.dropOfSuspended(round.id());
        round.close(bids.tree(round.id()), SiteHashes.digestOf(taking), now, rounds.nextStep(), audit.latestId());
        lifecycle.announce(round, caller);
    }

    /**
     * Whose a site is goes into the auction only where it decides prices. A site on a lot that was added after the opening
     * is left out; it can have no bid.
     */
    private List<Site> sitesOf(Round round) {
        Rules rules = documents.require(round.id(), RoundDocuments.RULES);
        List<Site> approved = rules.mechanism().pricesBrokers()
                ? sites.approvedWithBrokers(round.marketId())
                : sites.approved(round.marketId());
        return approved.stream()
                .filter(ListedLots.holdSite(rules))
                .map(site -> rules.takesOnlyCounts() ? withOwnBarsAsLimits(site, rules) : site)
                .toList();
    }

    /**
     * Where only counts are bid, {@code barredChannels} shape the range of {@code auto}. So those that a broker set itself
     * move into {@code allowedChannels}, which are part of its bid and shape nothing.
     */
    private static Site withOwnBarsAsLimits(Site site, Rules rules) {
        List<Integer> barred = site.barredChannels();
        if (barred == null) {
            return site;
        }
        List<Integer> allowed = Objects.requireNonNullElse(site.allowedChannels(), rules.channels()).stream()
                .filter(channel -> !barred.contains(channel))
                .toList();
        return site.withLimits(site.maxChannels(), allowed).withBarredChannels(null);
    }
}
