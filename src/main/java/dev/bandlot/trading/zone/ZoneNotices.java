package dev.bandlot.trading.zone;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.KeepAlive;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteAdvice;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private record Audience(UUID round, UUID broker, String zone) {}

    private final ZoneRegistry zoneRegistry;
    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final Awards awards;
    private final DatabaseClock clock;
    private final ApplicationEventPublisher events;

    ZoneNotices(
            ZoneRegistry zoneRegistry,
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            Awards awards,
            DatabaseClock clock,
            ApplicationEventPublisher events) {
        this.zoneRegistry = zoneRegistry;
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.awards = awards;
        this.clock = clock;
        this.events = events;
    }

    @Override
    public Optional<String> about(UUID market, Rules rules, List<Site> registered) {
        return zoneRegistry.from(market).under(rules).warningFor(registered);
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
        if (zones.all().isEmpty()) {
            return;
        }
        BarredChannelFinder finder =
                zones.under(lotAreas.fill(market, markets.require(market).rules()));
        Map<String, Site> definitions =
                sites.approved(market).stream().collect(Collectors.toMap(Site::id, site -> site));
        Map<Audience, List<String>> covered = new LinkedHashMap<>();
        KeepAlive transaction = new KeepAlive(clock);
        awards.allWithoutMoney(new Awards.Filter(round, market, null, true)).forEachOrdered(lease -> {
            for (String zone : zonesOver(lease, definitions.get(lease.site()), finder)) {
                covered.computeIfAbsent(
                                new Audience(lease.roundId(), lease.brokerId(), zone), unused -> new ArrayList<>())
                        .add(lease.site());
            }
            transaction.tick();
        });
        covered.forEach((to, names) -> events.publishEvent(new Notice(
                Notice.Type.ZONE_OVER_LEASE,
                market,
                to.round(),
                to.broker(),
                names,
                "The zone '" + to.zone() + "' protects leased channels here.")));
    }

    private static List<String> zonesOver(AwardView lease, @Nullable Site site, BarredChannelFinder finder) {
        return Stream.ofNullable(site)
                .flatMap(each -> finder.reachedBy(each).stream())
                .filter(reached -> covers(reached, lease))
                .map(reached -> reached.stored().zone().terms().name())
                .distinct()
                .toList();
    }

    private static boolean covers(BarredChannelFinder.Reached reached, AwardView lease) {
        return !Collections.disjoint(reached.channels(), lease.channels())
                && reached.stored()
                        .zone()
                        .holdsDuring(
                                Objects.requireNonNull(lease.leaseStartsAt()),
                                Objects.requireNonNull(lease.leaseEndsAt()));
    }
}
