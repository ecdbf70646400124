package dev.bandlot.reporting.register;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Models;
import dev.bandlot.platform.access.AccountNames;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.Certificate;
import dev.bandlot.verification.SignedCertificate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Signs what a lease is today. Nothing is stored, so each request gets a certificate of its own time. */
@Service
class Certificates {

    private static final double HERTZ_PER_MEGAHERTZ = 1e6;

    private final Leases leases;
    private final LeaseHistory history;
    private final Markets markets;
    private final Rounds rounds;
    private final LeasedSites sites;
    private final LotAreas lotAreas;
    private final MarketGeometryCache scenes;
    private final AccountNames accounts;
    private final DatabaseClock clock;
    private final Vault vault;

    Certificates(
            Leases leases,
            LeaseHistory history,
            Markets markets,
            Rounds rounds,
            LeasedSites sites,
            LotAreas lotAreas,
            MarketGeometryCache scenes,
            AccountNames accounts,
            DatabaseClock clock,
            Vault vault) {
        this.leases = leases;
        this.history = history;
        this.markets = markets;
        this.rounds = rounds;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.scenes = scenes;
        this.accounts = accounts;
        this.clock = clock;
        this.vault = vault;
    }

    /** It takes no lock, so it starts again if the lease has changed while its site was read. */
    SignedCertificate issue(Caller reader, UUID id) {
        while (true) {
            Lease lease = leases.require(id);
            Certificate certificate = describe(lease, reader);
            if (leases.require(id).equals(lease)) {
                return certificate.signedBy(vault.signer());
            }
        }
    }

    private Certificate describe(Lease lease, Caller reader) {
        Market market = markets.require(lease.marketId());
        Lease.Origin origin = lease.origin();
        Round round = origin == null ? null : rounds.require(origin.round());
        // A site may change once its lease has ended. The round's record then shows it, unless the lease was varied.
        MarketGeometry asSold =
                lease.isLive() || round == null || history.count(lease.id(), LeaseHistory.Kind.VARIED) > 0
                        ? null
                        : scenes.of(round);
        Rules rules = asSold != null ? asSold.rules() : lotAreas.fill(market.id(), market.rules());
        LeasePlacer placer = new LeasePlacer(rules, sites);
        PlacedLease placed = placer.place(lease.isLive() ? List.of(lease) : List.of()).stream()
                .findAny()
                .orElseGet(() -> placer.at(
                        asSold == null || origin == null ? Site.named(lease.site()) : asSold.require(origin.site()),
                        lease));
        return new Certificate(
                lease.id(),
                lease.revision(),
                Names.of(lease.status()),
                clock.now(),
                new Certificate.Market(market.id(), market.name(), Models.nameOf(rules.interference())),
                accounts.asHolder(lease.brokerId(), reader),
                placed.site(),
                lotOf(placed.site(), rules),
                lease.channels(),
                bandsOf(lease.channels(), market.frequencies()),
                placed.powersDbm(),
                lease.startsAt(),
                lease.endsAt(),
                lease.endedAt(),
                round == null,
                round == null
                        ? null
                        : Certificate.Round.of(
                                round.closing().orElseThrow(),
                                round.publicationSignature().orElse(null)));
    }

    private static Lots.@Nullable Lot lotOf(Site site, Rules rules) {
        return ListedLots.of(rules).stream()
                .filter(lot -> lot.id().equals(site.lot()))
                .map(lot -> new Lots.Lot(lot.id(), lot.name(), lot.area(), null))
                .findAny()
                .orElse(null);
    }

    private static @Nullable List<Certificate.Band> bandsOf(List<Integer> channels, List<ChannelBand> plan) {
        return plan.isEmpty()
                ? null
                : plan.stream()
                        .filter(band -> channels.contains(band.channel()))
                        .sorted(Comparator.comparingInt(band -> channels.indexOf(band.channel())))
                        .map(band -> new Certificate.Band(
                                band.channel(),
                                (double) band.lowHz() / HERTZ_PER_MEGAHERTZ,
                                (double) band.highHz() / HERTZ_PER_MEGAHERTZ))
                        .toList();
    }
}
