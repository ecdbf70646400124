package dev.bandlot.trading.award;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.LeasePeriods;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Ends leases early, without changing the round's outcome. Every broker is notified, since rivals may have stopped
 * bidding for the leased channels.
 */
@Service
@Transactional
public class LeaseEndings implements SiteGuard {

    /** Those of the audit entries that it writes. */
    public static final List<String> ACTIONS = List.of(
            Names.of(Notice.Type.LEASE_RETURNED),
            Names.of(Notice.Type.LEASE_REMOVED),
            Names.of(Notice.Type.LEASE_LAPSED));

    private static final String UNPAID = "It was not paid in time.";

    /** @param subject of the audit entry */
    private record Audience(
            UUID subject,
            @Nullable UUID round,
            UUID broker,
            @Nullable String reason,
            Instant at) {}

    private final Leases leases;
    private final Rounds rounds;
    private final LeasePeriods periods;
    private final Sites sites;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    LeaseEndings(
            Leases leases,
            Rounds rounds,
            LeasePeriods periods,
            Sites sites,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.leases = leases;
        this.rounds = rounds;
        this.periods = periods;
        this.sites = sites;
        this.audit = audit;
        this.events = events;
    }

    /** Ends one site's lease: its broker gives it back, or the regulator removes it with a reason. */
    void end(Caller caller, UUID round, String name, @Nullable String reason) {
        UUID market = rounds.marketOf(round);
        RegisteredSite site = sites.require(market, name);
        if (!caller.isRegulator()) {
            site.requireOwner(caller);
        }
        long[] key = {site.key()};
        List<Lease> ended = caller.isRegulator()
                ? leases.endThoseOf(key, round, Lease.Status.REMOVED, Names.requireReason(reason))
                : leases.endThoseOf(key, round, Lease.Status.RETURNED, null);
        if (ended.isEmpty()) {
            throw new NotFoundException(
                    "Site '" + name + "' holds no lease from this round, or it has ended or been given back.");
        }
        announce(caller, market, ended, Notice.Type.LEASE_REMOVED);
    }

    /** Ends a lease of which all channels are surrendered or, with a reason, withdrawn. Read it with its row locked. */
    public void takeAllChannels(Caller caller, Lease lease, @Nullable String reason) {
        List<Lease> ended =
                leases.end(lease.id(), reason == null ? Lease.Status.SURRENDERED : Lease.Status.WITHDRAWN, reason);
        announce(caller, lease.marketId(), ended, Notice.Type.LEASE_REMOVED);
    }

    /**
     * Ends the leases that these sites won in this round and still hold, because they are unpaid. A transferred lease has
     * another site, so it never lapses for its seller's debt.
     */
    public void lapse(UUID round, long[] siteKeys) {
        List<Lease> ended = leases.endThoseOf(siteKeys, round, Lease.Status.LAPSED, UNPAID);
        announce(null, rounds.marketOf(round), ended, Notice.Type.LEASE_LAPSED);
    }

    /** A lease that has only just ended must not come back at the site's new place. */
    @Override
    public void checkMoves(UUID market, List<RegisteredSite> moved) {
        markExpiredIn(market);
    }

    @Override
    public void checkNetworks(Market market, List<RegisteredSite> before, List<Site> after) {
        markExpiredIn(market.id());
    }

    /**
     * Ends the removed sites' leases. Rounds that are closed but unpublished are locked first, so each is either
     * published before this call or sees the removal when it is published. It runs after the other guards, since a lapse
     * holds a ledger while it waits for a lease, and a broker holds its turn while it waits for its ledger.
     */
    @Override
    public void onRemoval(Caller regulator, UUID market, List<RegisteredSite> removed, String reason) {
        rounds.findIn(market, List.of(RoundState.CLEARING, RoundState.FAILED)).forEach(rounds::lock);
        List<Lease> ended = leases.endThoseOf(RegisteredSite.keysOf(removed), null, Lease.Status.REMOVED, reason);
        announce(regulator, market, ended, Notice.Type.LEASE_REMOVED);
    }

    @EventListener
    void endThoseOfRemovedSites(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.PUBLISHED && round.times().leaseEndsAt() != null) {
            announce(null, round.marketId(), leases.endThoseOfRemovedSites(round.id()), Notice.Type.LEASE_REMOVED);
        }
    }

    /** Call it before a change that live leases would forbid. */
    public void markExpiredIn(UUID market) {
        periods.markExpiredIn(market);
        leases.markExpired(market, null);
    }

    /**
     * The audit log has the end of an award's lease under its round, where the round's check finds it, and that of a
     * transferred or imported lease under its market.
     *
     * @param unlessGivenBack the event for the leases that have a reason for their end
     */
    private void announce(@Nullable Caller caller, UUID market, List<Lease> ended, Notice.Type unlessGivenBack) {
        Map<Audience, List<Lease>> groups = ended.stream()
                .collect(Collectors.groupingBy(
                        each -> new Audience(
                                each.isWithWinner() ? each.source() : market,
                                each.roundId(),
                                each.brokerId(),
                                each.endReason(),
                                Objects.requireNonNull(each.endedAt())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        groups.forEach((to, group) -> {
            List<String> names = group.stream().map(Lease::site).toList();
            boolean givenBack = to.reason() == null;
            Notice.Type type = givenBack ? Notice.Type.LEASE_RETURNED : unlessGivenBack;
            audit.recordAt(
                    to.at(),
                    caller,
                    Names.of(type),
                    to.subject(),
                    givenBack
                            ? AuditLog.describeSites(names)
                            : AuditLog.describeSites(names, to.broker(), to.reason()));
            Notice notice = new Notice(type, market, to.round(), to.broker(), names, to.reason());
            events.publishEvent(group.size() == 1 ? notice.about(group.get(0).id()) : notice);
        });
    }
}
