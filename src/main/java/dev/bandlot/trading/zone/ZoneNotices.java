package dev.bandlot.trading.zone;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.ChannelsGained;
import dev.bandlot.trading.market.SiteAdvice;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/**
 * Warns brokers about zones: of sites that cannot be checked against them, and of leases that a new zone covers. A zone
 * does not revoke a lease, so the holder is notified instead.
 */
@Service
class ZoneNotices implements SiteAdvice {

    private record Audience(@Nullable UUID round, UUID broker, String zone) {}

    private final ZoneRegistry zoneRegistry;
    private final LeaseCoverage coverage;
    private final ApplicationEventPublisher events;

    ZoneNotices(ZoneRegistry zoneRegistry, LeaseCoverage coverage, ApplicationEventPublisher events) {
        this.zoneRegistry = zoneRegistry;
        this.coverage = coverage;
        this.events = events;
    }

    @Override
    public Optional<String> about(UUID market, Rules rules, List<Site> registered) {
        return zoneRegistry.from(market).under(rules).warningFor(registered);
    }

    @EventListener
    void warnOfUnprotectedChannels(ChannelsGained change) {
        List<String> names = zoneRegistry.from(change.market()).all().stream()
                .map(stored -> stored.zone().terms().name())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            change.warnings()
                    .add(
                            "No zone protects a new channel, even if it was added for all channels or by its frequencies. Add "
                                    + Warnings.quoteSome(names) + " again for the new channels where that is needed.");
        }
    }

    @EventListener
    void tellHolders(ZonesAdded added) {
        tellHolders(added.market(), null, added.zones());
    }

    /**
     * Notifies winners of zones that were added between the round's close and its publication, which the auction did
     * not take into account.
     */
    @EventListener
    void tellWinners(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.PUBLISHED && round.times().leaseEndsAt() != null) {
            Set<Long> binding = Set.copyOf(zoneRegistry.of(round).ids());
            tellHolders(
                    round.marketId(),
                    round.id(),
                    new ZoneSet(zoneRegistry.from(round.marketId()).all().stream()
                            .filter(zone -> !binding.contains(zone.id()))
                            .toList()));
        }
    }

    private void tellHolders(UUID market, @Nullable UUID round, ZoneSet zones) {
        Map<Audience, List<String>> covered = new LinkedHashMap<>();
        for (LeaseCoverage.CoveredLease lease : coverage.under(zones, market, round, null)) {
            for (String zone : lease.zones()) {
                covered.computeIfAbsent(
                                new Audience(lease.roundId(), lease.brokerId(), zone), unused -> new ArrayList<>())
                        .add(lease.site());
            }
        }
        covered.forEach((to, names) -> events.publishEvent(new Notice(
                Notice.Type.ZONE_OVER_LEASE,
                market,
                to.round(),
                to.broker(),
                names,
                "The zone '" + to.zone() + "' protects leased channels here.")));
    }
}
