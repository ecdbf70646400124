package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundGate;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Bids that enter every round of their market until they are withdrawn. Each round gets a copy with its own salt. */
@Service
class StandingBidding {

    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final RoundGate gate;
    private final StandingBids standingBids;
    private final Bids bids;
    private final BidChecks checks;
    private final DatabaseClock clock;
    private final AuditLog audit;

    StandingBidding(
            Markets markets,
            Sites sites,
            Rounds rounds,
            RoundGate gate,
            StandingBids standingBids,
            Bids bids,
            BidChecks checks,
            DatabaseClock clock,
            AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.gate = gate;
        this.standingBids = standingBids;
        this.bids = bids;
        this.checks = checks;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    void placeOne(Caller broker, UUID market, Bid bid) {
        markets.lock(market);
        place(
                broker,
                market,
                List.of(bid),
                Map.of(bid.site(), sites.require(market, bid.site())),
                BidChecks.Submission.SINGLE);
    }

    @Transactional
    void placeAll(Caller broker, UUID market, List<Bid> placed) {
        markets.lock(market);
        Map<String, RegisteredSite> byName =
                sites.all(market).stream().collect(Collectors.toMap(RegisteredSite::name, site -> site));
        place(broker, market, placed, byName, BidChecks.Submission.ARRAY);
    }

    @Transactional
    void withdraw(Caller broker, UUID market, String name) {
        markets.lock(market);
        RegisteredSite site = sites.require(market, name).requireOwner(broker);
        if (!standingBids.delete(site)) {
            throw none(name);
        }
        for (UUID round : rounds.findOpenIn(market)) {
            gate.enter(round).ifPresent(now -> bids.deleteIfStanding(round, site.key()));
        }
        audit.record(broker, "standing-bid-withdrawn", market, AuditLog.describeSites(List.of(name)));
    }

    Bid requireOwn(Caller broker, UUID market, String name) {
        markets.requireExists(market);
        StandingBid standing = standingBids
                .find(sites.require(market, name).requireOwner(broker))
                .orElseThrow(() -> none(name));
        Bidding.requireReadable(broker, standing.writtenAt());
        return standing.bid();
    }

    List<StandingBid> pageOfOwn(Caller broker, UUID market, Paging paging) {
        markets.requireExists(market);
        return standingBids.pageOfOwn(broker, market, paging);
    }

    @EventListener
    void enterOpenedRound(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.OPEN) {
            // Not through the gate: they belong in the round even if its window ran out while it was being opened.
            bids.storeStanding(round.id(), standingBids.all(round.marketId()), clock.now());
        }
    }

    private void place(
            Caller broker,
            UUID market,
            List<Bid> placed,
            Map<String, RegisteredSite> byName,
            BidChecks.Submission submission) {
        checks.require(broker, market, placed, byName, submission);
        Instant writtenAt = clock.now();
        List<StandingBid> standing = placed.stream()
                .map(bid -> new StandingBid(Objects.requireNonNull(byName.get(bid.site())), bid, writtenAt))
                .toList();
        standingBids.store(standing);
        for (UUID round : rounds.findOpenIn(market)) {
            gate.enter(round).ifPresent(now -> bids.storeStanding(round, standing, now));
        }
        audit.record(
                broker,
                "standing-bids-placed",
                market,
                AuditLog.describeSites(placed.stream().map(Bid::site).toList()));
    }

    private static NotFoundException none(String site) {
        return new NotFoundException("Site '" + site + "' has no standing bid.");
    }
}
