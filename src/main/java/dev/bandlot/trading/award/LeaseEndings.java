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

    private static final String UNPAID = "It was not paid in time.";

    private record Audience(
            UUID round, UUID broker, @Nullable String reason, Instant at) {}

    private final Awards awards;
    private final Rounds rounds;
    private final LeasePeriods periods;
    private final Sites sites;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    LeaseEndings(
            Awards awards,
            Rounds rounds,
            LeasePeriods periods,
            Sites sites,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.awards = awards;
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
        List<Awards.Ended> ended =
                awards.end(round, new long[] {site.key()}, caller.isRegulator() ? Names.requireReason(reason) : null);
        if (ended.isEmpty()) {
            throw new NotFoundException(
                    "Site '" + name + "' holds no lease from this round, or it has ended or been given back.");
        }
        announce(caller, market, ended, Notice.Type.LEASE_REMOVED);
    }

    /** Ends those of the sites' leases from this round that are still live, because they are unpaid. */
    public void lapse(UUID round, long[] siteKeys) {
        announce(null, rounds.marketOf(round), awards.end(round, siteKeys, UNPAID), Notice.Type.LEASE_LAPSED);
    }

    /** A lease that has only just ended must not come back at the site's new place. */
    @Override
    public void checkMoves(UUID market, List<RegisteredSite> moved) {
        periods.markExpiredIn(market);
    }

    @Override
    public void checkNetworks(Market market, List<RegisteredSite> before, List<Site> after) {
        periods.markExpiredIn(market.id());
    }

    /**
     * Ends the removed sites' leases. Rounds that are closed but unpublished are locked first, so each is either
     * published before this call or sees the removal when it is published.
     */
    @Override
    public void onRemoval(Caller regulator, UUID market, List<RegisteredSite> removed, String reason) {
        rounds.findIn(market, List.of(RoundState.CLEARING, RoundState.FAILED)).forEach(rounds::lock);
        announce(
                regulator, market, awards.end(null, RegisteredSite.keysOf(removed), reason), Notice.Type.LEASE_REMOVED);
    }

    @EventListener
    void endThoseOfRemovedSites(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.PUBLISHED && round.times().leaseEndsAt() != null) {
            announce(null, round.marketId(), awards.endThoseOfRemovedSites(round.id()), Notice.Type.LEASE_REMOVED);
        }
    }

    /** @param unlessGivenBack the event for the leases that have a reason for their end */
    private void announce(@Nullable Caller caller, UUID market, List<Awards.Ended> ended, Notice.Type unlessGivenBack) {
        Map<Audience, List<String>> groups = ended.stream()
                .collect(Collectors.groupingBy(
                        each -> new Audience(each.lease().round(), each.broker(), each.removalReason(), each.at()),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.lease().site(), Collectors.toList())));
        groups.forEach((to, names) -> {
            boolean givenBack = to.reason() == null;
            Notice.Type type = givenBack ? Notice.Type.LEASE_RETURNED : unlessGivenBack;
            audit.recordAt(
                    to.at(),
                    caller,
                    Names.of(type),
                    to.round(),
                    givenBack
                            ? AuditLog.describeSites(names)
                            : AuditLog.describeSites(names, to.broker(), to.reason()));
            events.publishEvent(new Notice(type, market, to.round(), to.broker(), names, to.reason()));
        });
    }
}
