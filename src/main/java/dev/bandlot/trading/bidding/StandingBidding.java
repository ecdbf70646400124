package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteCount;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Places and withdraws standing bids, which enter every round of their market until they are withdrawn. Each round gets
 * a copy with its own salt.
 */
@Service
public class StandingBidding {

    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final BiddingLock biddingLock;
    private final StandingBids standingBids;
    private final Bids bids;
    private final BidChecks checks;
    private final DatabaseClock clock;
    private final AuditLog audit;

    StandingBidding(
            Markets markets,
            Sites sites,
            Rounds rounds,
            BiddingLock biddingLock,
            StandingBids standingBids,
            Bids bids,
            BidChecks checks,
            DatabaseClock clock,
            AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.biddingLock = biddingLock;
        this.standingBids = standingBids;
        this.bids = bids;
        this.checks = checks;
        this.clock = clock;
        this.audit = audit;
    }

    /**
     * @param scheduledOnly null keeps the setting of the site's previous standing bid, so omitting it never adds rounds
     */
    @Transactional
    void placeOne(Caller broker, UUID market, Bid bid, @Nullable Boolean scheduledOnly) {
        markets.lock(market).requireActive();
        Map<String, RegisteredSite> byName = Map.of(bid.site(), sites.require(market, bid.site()));
        checks.require(broker, market, List.of(bid), byName, BidChecks.Submission.SINGLE);
        place(broker, market, List.of(bid), byName, scheduledOnly);
    }

    /** Stores all of the bids or none. Errors name a bid by its index. */
    @Transactional
    public SiteCount placeAll(
            Caller broker, UUID market, List<Bid> placed, @Nullable Boolean scheduledOnly, boolean dryRun) {
        markets.lock(market).requireActive();
        Map<String, RegisteredSite> byName =
                sites.all(market).stream().collect(Collectors.toMap(RegisteredSite::name, site -> site));
        checks.require(broker, market, placed, byName, BidChecks.Submission.ARRAY);
        Warnings warnings = dryRun ? new Warnings() : place(broker, market, placed, byName, scheduledOnly);
        return new SiteCount(placed.size(), null, null, warnings.forAnswer());
    }

    @Transactional
    void withdraw(Caller broker, UUID market, String name) {
        markets.lock(market);
        RegisteredSite site = sites.require(market, name).requireOwner(broker);
        biddingLock.takeTurn(market, broker.accountId());
        long[] keys = {site.key()};
        if (!standingBids.delete(keys)) {
            throw none(name);
        }
        for (UUID round : rounds.findOpenIn(market)) {
            biddingLock.enter(round).ifPresent(now -> bids.deleteCopiesOfStanding(round, keys));
        }
        audit.record(broker, BidSeal.STANDING_WITHDRAWN, market, AuditLog.describeSites(List.of(name)));
    }

    Bid requireOwn(Caller broker, UUID market, String name) {
        markets.requireExists(market);
        StandingBid standing =
                standingBids
                        .find(new long[] {
                            sites.require(market, name).requireOwner(broker).key()
                        })
                        .stream()
                        .findAny()
                        .orElseThrow(() -> none(name));
        Bidding.requireReadable(broker, standing.keyGeneration());
        return standing.bid();
    }

    List<StandingBid> pageOfOwn(Caller broker, UUID market, @Nullable Boolean scheduledOnly, Paging paging) {
        markets.requireExists(market);
        return standingBids.pageOfOwn(broker, market, scheduledOnly, paging);
    }

    @EventListener
    void enterOpenedRound(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.OPEN) {
            // This skips the bidding lock's deadline check: standing bids belong in the round even if its
            // bidding window ended while it was being opened.
            bids.storeStanding(
                    round.id(),
                    standingBids.all(round.marketId()).stream()
                            .filter(each -> belongsIn(round, each))
                            .toList(),
                    clock.now());
        }
    }

    private Warnings place(
            Caller broker,
            UUID market,
            List<Bid> placed,
            Map<String, RegisteredSite> byName,
            @Nullable Boolean scheduledOnly) {
        biddingLock.takeTurn(market, broker.accountId());
        int keyGeneration = standingBids.writingGenerationOf(broker);
        Function<Bid, RegisteredSite> siteOf = bid -> Objects.requireNonNull(byName.get(bid.site()));
        Set<Long> keptBefore = standingBids.scheduledOnlyAmong(
                RegisteredSite.keysOf(placed.stream().map(siteOf).toList()));
        List<StandingBid> standing = placed.stream()
                .map(bid -> new StandingBid(
                        siteOf.apply(bid),
                        bid,
                        keyGeneration,
                        Objects.requireNonNullElse(
                                scheduledOnly,
                                keptBefore.contains(siteOf.apply(bid).key()))))
                .toList();
        standingBids.store(standing);
        Warnings warnings = new Warnings();
        for (UUID round : rounds.findOpenIn(market)) {
            biddingLock.enter(round).ifPresent(now -> enter(rounds.require(round), standing, now, warnings));
        }
        audit.record(
                broker,
                BidSeal.STANDING_PLACED,
                market,
                AuditLog.describeSites(placed.stream().map(Bid::site).toList()));
        return warnings;
    }

    private void enter(Round round, List<StandingBid> standing, Instant now, Warnings warnings) {
        Set<Long> sittingOut = standingBids.sittingOutAmong(
                round.id(),
                standing.stream().mapToLong(each -> each.site().key()).toArray());
        List<StandingBid> entering = new ArrayList<>();
        List<RegisteredSite> leaving = new ArrayList<>();
        List<String> stayingOut = new ArrayList<>();
        for (StandingBid each : standing) {
            if (!belongsIn(round, each)) {
                leaving.add(each.site());
            } else if (sittingOut.contains(each.site().key())) {
                stayingOut.add(each.site().name());
            } else {
                entering.add(each);
            }
        }
        bids.deleteCopiesOfStanding(round.id(), RegisteredSite.keysOf(leaving));
        bids.storeStanding(round.id(), entering, now);
        if (!stayingOut.isEmpty()) {
            warnings.add("You withdrew " + Warnings.quoteSome(stayingOut) + " from round " + round.id()
                    + ", so standing bids stay out of it. Bid in the round itself to take part.");
        }
    }

    private static boolean belongsIn(Round round, StandingBid standing) {
        return round.bySchedule() || !standing.scheduledOnly();
    }

    private static NotFoundException none(String site) {
        return new NotFoundException("Site '" + site + "' has no standing bid.");
    }
}
