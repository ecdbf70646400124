package dev.bandlot.reporting.register;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.interference.Models;
import dev.bandlot.platform.access.AccountNames;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.reporting.map.Geometries;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseViews;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.PublicRegister;
import dev.bandlot.trading.market.SiteLimits;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.zone.StoredZone;
import dev.bandlot.trading.zone.ZoneRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a market's register from the database, with one connection at a time and no lock. */
@Component
class RegisterBuilder {

    private static final int LEASES_AT_ONCE = 2000;
    private static final int MOST_ROUNDS = 100;

    /** Estimates of the heap that a lease takes beside its entry, and that one position of an outline takes once it is indexed. */
    private static final int BYTES_PER_LEASE = 1000;

    private static final int BYTES_PER_POSITION = 200;

    private final Markets markets;
    private final Leases leases;
    private final LeaseViews views;
    private final LeasedSites sites;
    private final LotAreas lotAreas;
    private final ZoneRegistry zoning;
    private final Rounds rounds;
    private final Awards awards;
    private final AccountNames accounts;

    RegisterBuilder(
            Markets markets,
            Leases leases,
            LeaseViews views,
            LeasedSites sites,
            LotAreas lotAreas,
            ZoneRegistry zoning,
            Rounds rounds,
            Awards awards,
            AccountNames accounts) {
        this.markets = markets;
        this.leases = leases;
        this.views = views;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.zoning = zoning;
        this.rounds = rounds;
        this.awards = awards;
        this.accounts = accounts;
    }

    /** @param known the prices in an earlier register of this market, which never change */
    Register build(UUID id, PublicRegister scope, List<RoundPrices> known) {
        List<Lease> live = leases.live(new Leases.Filter(id, null, null)).toList();
        // After the leases, so that it has every channel and lot that they name.
        Market market = markets.require(id);
        Rules rules = lotAreas.fill(id, market.rules());
        boolean priced = scope == PublicRegister.PRICES;
        LeasePlacer placer = new LeasePlacer(rules, sites);
        List<PlacedLease> placed = new ArrayList<>();
        Map<UUID, @Nullable Long> payments = new HashMap<>();
        for (int from = 0; from < live.size(); from += LEASES_AT_ONCE) {
            List<Lease> part = live.subList(from, Math.min(live.size(), from + LEASES_AT_ONCE));
            placed.addAll(placer.place(part));
            if (priced) {
                views.of(Caller.SERVICE, part).forEach(view -> payments.put(view.id(), view.payment()));
            }
        }
        PublicMarket shown = describe(market, rules, scope, placed);
        RegisterFiles files =
                RegisterFiles.of(shown, rules, placed, entriesOf(placed, rules, market.frequencies(), payments));
        List<Zone> zones = zoning.from(id).all().stream().map(StoredZone::zone).toList();
        Area region = market.siteLimits().region();
        return new Register(
                shown,
                files,
                new AvailabilityMap(rules, region, placed, zones, files),
                priced ? pricesOf(id, known) : List.of(),
                live.stream().map(Lease::endsAt).min(Comparator.naturalOrder()).orElse(Instant.MAX),
                files.bytes() + heapOf(placed, rules, zones));
    }

    private static PublicMarket describe(Market market, Rules rules, PublicRegister scope, List<PlacedLease> placed) {
        SiteLimits.Positions positions = placed.stream()
                .flatMap(lease -> lease.site().positionKinds().stream())
                .findFirst()
                .map(kind -> kind == Position.Planar.class ? SiteLimits.Positions.X_Y : SiteLimits.Positions.LAT_LON)
                .orElse(
                        rules.interference().areasByLot().isEmpty()
                                ? market.siteLimits().positions()
                                : SiteLimits.Positions.LAT_LON);
        return new PublicMarket(
                market.id(),
                market.name(),
                scope,
                rules.channels(),
                market.frequencies().isEmpty() ? null : market.frequencies(),
                scope == PublicRegister.PRICES
                        ? market.currency().map(Currency::getCurrencyCode).orElse(null)
                        : null,
                Models.nameOf(rules.interference()),
                positions,
                rules.interference().lotIds().isPresent(),
                placed.size());
    }

    private List<PublicLease> entriesOf(
            List<PlacedLease> placed, Rules rules, List<ChannelBand> plan, Map<UUID, @Nullable Long> payments) {
        Geometries geometries = new Geometries(rules, false);
        Map<UUID, String> holders = new HashMap<>();
        Map<UUID, Optional<String>> currencies = new HashMap<>();
        Function<Lease, Optional<String>> currencyOf = lease -> payments.get(lease.id()) == null
                ? Optional.empty()
                : Optional.ofNullable(lease.roundId())
                        .flatMap(round -> currencies.computeIfAbsent(
                                round, id -> rounds.require(id).ledgerCurrency()));
        return placed.stream()
                .map(each -> PublicLease.of(
                        each,
                        holders.computeIfAbsent(
                                each.lease().brokerId(),
                                broker -> accounts.asHolder(broker, Caller.SERVICE)
                                        .officialName()),
                        geometries.anchorOf(each.site()),
                        plan,
                        payments.get(each.lease().id()),
                        currencyOf.apply(each.lease()).orElse(null)))
                .toList();
    }

    private List<RoundPrices> pricesOf(UUID market, List<RoundPrices> known) {
        Map<UUID, RoundPrices> byRound =
                known.stream().collect(Collectors.toMap(RoundPrices::roundId, prices -> prices));
        List<UUID> published = rounds.findIn(market, List.of(RoundState.PUBLISHED));
        List<UUID> all = rounds.findIn(market, List.of(RoundState.values()));
        return published.stream()
                .skip(Math.max(0, published.size() - MOST_ROUNDS))
                .map(round -> byRound.computeIfAbsent(
                        round,
                        unused -> RoundPrices.of(
                                rounds.require(round),
                                all.indexOf(round) + 1,
                                awards.all(Caller.SERVICE, Awards.Filter.ofRound(round))
                                        .toList())))
                .sorted(Comparator.comparing(RoundPrices::closedAt))
                .toList();
    }

    private static long heapOf(List<PlacedLease> placed, Rules rules, List<Zone> zones) {
        long positions = Stream.concat(
                                placed.stream().map(each -> each.site().area()),
                                rules.interference().areasByLot().values().stream())
                        .filter(Objects::nonNull)
                        .mapToLong(Area::positionCount)
                        .sum()
                + zones.stream()
                        .flatMap(zone -> zone.reach().flatParts().stream())
                        .mapToLong(part -> part.getNumPoints())
                        .sum();
        long radii = placed.stream()
                .flatMap(each -> each.transmitters().stream())
                .flatMap(each -> Stream.of(each.serviceMeters(), each.interferenceMeters()))
                .filter(Objects::nonNull)
                .mapToLong(List::size)
                .sum();
        return BYTES_PER_LEASE * (placed.size() + ListedLots.of(rules).size() + 1L)
                + BYTES_PER_POSITION * positions
                + Double.BYTES * radii;
    }
}
