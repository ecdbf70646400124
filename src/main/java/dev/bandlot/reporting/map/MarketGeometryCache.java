package dev.bandlot.reporting.map;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.trading.award.Incumbents;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChannels;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the last few geometries, since a broker asks about one site after another and a national one takes seconds to load. */
@Component
public class MarketGeometryCache {
    private static final int KEPT = 2;

    /**
     * @param version differs after every change to the market's sites, or to the leases that keep earlier contours
     * @param round if there are such leases, only those that overlap its period count
     * @param ownRules whether the round opened before the market gained channels, and so is drawn under its own rules
     */
    private record MarketState(
            UUID market,
            String rulesJson,
            String version,
            List<Incumbent> incumbents,
            @Nullable UUID round,
            boolean ownRules) {}

    private record ClosedRound(UUID id, List<Incumbent> incumbents) {}

    private final Markets markets;
    private final Rounds rounds;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final Incumbents leases;
    private final LeaseContours leaseContours;
    private final RoundDocuments documents;
    private final RoundChannels channels;
    private final SingleLoadCache<String, Rules> parsed =
            new SingleLoadCache<>(KEPT, json -> StrictJson.read(json, Rules.class));
    private final SingleLoadCache<MarketState, MarketGeometry> current = new SingleLoadCache<>(KEPT, this::loadCurrent);
    private final SingleLoadCache<UUID, MarketGeometry> published = new SingleLoadCache<>(KEPT, this::loadPublished);
    private final SingleLoadCache<ClosedRound, MarketGeometry> closed = new SingleLoadCache<>(1, this::loadClosed);

    MarketGeometryCache(
            Markets markets,
            Rounds rounds,
            Sites sites,
            LotAreas lotAreas,
            Incumbents leases,
            LeaseContours leaseContours,
            RoundDocuments documents,
            RoundChannels channels) {
        this.channels = channels;
        this.markets = markets;
        this.rounds = rounds;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.leases = leases;
        this.leaseContours = leaseContours;
        this.documents = documents;
    }

    /**
     * A published round as it was cleared. Any other has the sites that it closed with, or today's until then, and unless it
     * is cancelled the leases that overlap its period.
     */
    public MarketGeometry of(Round round) {
        if (round.state() == RoundState.PUBLISHED) {
            return published.get(round.id());
        }
        if (round.closing().isEmpty()) {
            return current(round.marketId(), leases.incumbentsOf(round.id()), round);
        }
        return closed.get(new ClosedRound(
                round.id(), round.state() == RoundState.CANCELLED ? List.of() : leases.incumbentsOf(round.id())));
    }

    /** Today's approved sites, with every lease that has not ended. */
    public MarketGeometry of(UUID market) {
        markets.requireExists(market);
        return current(market, leases.holdersIn(market), null);
    }

    private MarketGeometry current(UUID market, List<Incumbent> incumbents, @Nullable Round round) {
        String kept = leaseContours.version(market);
        String rulesJson = markets.require(market).rulesJson();
        boolean ownRules = round != null
                && round.state() == RoundState.OPEN
                && !channels.of(round.id()).containsAll(parsed.get(rulesJson).channels());
        return current.get(new MarketState(
                market,
                rulesJson,
                sites.version(market) + " " + kept,
                incumbents,
                round == null || (kept.isEmpty() && !ownRules) ? null : round.id(),
                ownRules));
    }

    private MarketGeometry loadCurrent(MarketState state) {
        List<RegisteredSite> registered = sites.all(state.market());
        RoundTimes times =
                state.round() == null ? null : rounds.require(state.round()).times();
        SoldContours sold =
                leaseContours.of(state.market(), claim -> claim.isLease() && (times == null || claim.overlaps(times)));
        Rules rules = state.ownRules()
                ? documents.require(Objects.requireNonNull(state.round()), RoundDocuments.RULES)
                : parsed.get(state.rulesJson());
        Set<Integer> forSale = Set.copyOf(rules.channels());
        return new MarketGeometry(
                lotAreas.fill(state.market(), rules),
                registered.stream()
                        .map(RegisteredSite::inForce)
                        .filter(Objects::nonNull)
                        .filter(ListedLots.holdSite(rules))
                        .map(site -> RoundChannels.narrowed(site, forSale))
                        .map(sold::applyTo)
                        .toList(),
                registered.stream().collect(Collectors.toMap(RegisteredSite::name, RegisteredSite::brokerId)),
                state.incumbents(),
                false);
    }

    private MarketGeometry loadClosed(ClosedRound state) {
        Round round = rounds.require(state.id());
        List<Site> fixed = documents.require(round.id(), RoundDocuments.SITES).sites();
        Map<String, UUID> brokers = sites.brokersAt(round.marketId(), round.closedStep(), fixed);
        return new MarketGeometry(
                lotAreas.fill(
                        round.marketId(), documents.require(round.id(), RoundDocuments.RULES), round.closedStep()),
                fixed,
                brokers,
                state.incumbents().stream()
                        .filter(holder -> brokers.containsKey(holder.site()))
                        .toList(),
                true);
    }

    private MarketGeometry loadPublished(UUID roundId) {
        Round round = rounds.require(roundId);
        Auction auction = AuctionWithoutBids.read(documents
                .findPacked(roundId, RoundDocuments.AUCTION)
                .or(() -> documents.findPacked(roundId, RoundDocuments.AUCTION_WITHOUT_BIDS))
                .orElseThrow());
        Map<String, UUID> brokers = sites.brokersAt(round.marketId(), round.closedStep(), auction.sites());
        return new MarketGeometry(
                lotAreas.fill(round.marketId(), auction.rules(), round.closedStep()),
                auction.sites(),
                brokers,
                auction.incumbents(),
                true);
    }
}
