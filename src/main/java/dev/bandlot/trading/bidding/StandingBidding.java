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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /** What new standing bids change in one open round. */
    private record Entry(
            UUID round,
            List<StandingBid> entering,
            List<StandingBid> leaving,
            List<String> stayingOut,
            Exposures.Change exposure) {}

    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final BiddingLock biddingLock;
    private final StandingBids standingBids;
    private final Bids bids;

    private final RoundBidTerms terms;
    private final StandingBidAdvice advice;
    private final DatabaseClock clock;
    private final BidLog log;
    private final BidLimits limits;
    private final BidderLookup bidders;
    private final Exposures exposures;
    private final StandingBidCover cover;

    StandingBidding(
            Markets markets,
            Sites sites,
            Rounds rounds,
            BiddingLock biddingLock,
            StandingBids standingBids,
            Bids bids,
            RoundBidTerms terms,
            StandingBidAdvice advice,
            DatabaseClock clock,
            BidLog log,
            BidLimits limits,
            BidderLookup bidders,
            Exposures exposures,
            StandingBidCover cover) {
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.biddingLock = biddingLock;
        this.standingBids = standingBids;
        this.bids = bids;

        this.terms = terms;
        this.advice = advice;
        this.clock = clock;
        this.log = log;
        this.limits = limits;
        this.bidders = bidders;
        this.exposures = exposures;
        this.cover = cover;
    }

    /**
     * @param scheduledOnly null keeps the setting of the site's previous standing bid, so omitting it never adds rounds
     */
    @Transactional
    Warnings placeOne(Caller broker, UUID market, Bid bid, @Nullable Boolean scheduledOnly) {
        markets.lock(market).requireActive();
        Map<String, RegisteredSite> byName = Map.of(bid.site(), sites.require(market, bid.site()));
        return place(broker, market, List.of(bid), byName, BidChecks.Submission.SINGLE, scheduledOnly, false);
    }

    /** Stores all of the bids or none. Errors name a bid by its index. */
    @Transactional
    public SiteCount placeAll(
            Caller broker, UUID market, List<Bid> placed, @Nullable Boolean scheduledOnly, boolean dryRun) {
        (dryRun ? markets.require(market) : markets.lock(market)).requireActive();
        Map<String, RegisteredSite> byName =
                bidders.findInMarket(market, placed.stream().map(Bid::site).toList());
        Warnings warnings = place(broker, market, placed, byName, BidChecks.Submission.ARRAY, scheduledOnly, dryRun);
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
            if (biddingLock.enter(round).isPresent()
                    && bids.bidDirectlyAmong(round, keys).isEmpty()) {
                exposures.release(round, broker.accountId(), keys);
                bids.deleteCopiesOfStanding(round, keys);
            }
        }
        log.record(broker, market, market, BidSeal.STANDING_WITHDRAWN, AuditLog.describeSites(List.of(name)));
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
            Instant now = clock.now();
            BidTerms ofRound = terms.whileOpening(round.id());
            BidLimits.Opening room = limits.beginOpening(round);
            StandingBidCover.Opening covered = cover.beginOpening(round.id(), ofRound);
            List<StandingBid> page = standingBids.page(round.marketId(), 0);
            while (!page.isEmpty()) {
                bids.storeStanding(
                        round.id(),
                        page.stream()
                                .filter(each ->
                                        belongsIn(round, ofRound, each) && covered.tryEnter(each, room::tryEnter))
                                .toList(),
                        now);
                page = standingBids.page(
                        round.marketId(), page.get(page.size() - 1).site().key());
            }
            room.finish();
            covered.finish();
        }
    }

    private Warnings place(
            Caller broker,
            UUID market,
            List<Bid> placed,
            Map<String, RegisteredSite> byName,
            BidChecks.Submission submission,
            @Nullable Boolean scheduledOnly,
            boolean dryRun) {
        BidTerms next = terms.ofNextRoundIn(market);
        BidChecks.require(broker, next, placed, byName, submission);
        next.require(placed, byName, "this market", submission);
        Warnings warnings = advice.aboutNew(market, next, placed, byName);
        biddingLock.takeTurn(market, broker.accountId());
        List<RegisteredSite> bidding = placed.stream()
                .map(bid -> Objects.requireNonNull(byName.get(bid.site())))
                .toList();
        long[] keys = RegisteredSite.keysOf(bidding);
        limits.requireRoomForStanding(broker, market, placed, () -> standingBids.usageOf(broker, market, keys));
        int keyGeneration = standingBids.writingGenerationOf(broker);
        Set<Long> keptBefore = standingBids.scheduledOnlyAmong(keys);
        List<StandingBid> standing = IntStream.range(0, keys.length)
                .mapToObj(i -> new StandingBid(
                        bidding.get(i),
                        placed.get(i),
                        keyGeneration,
                        Objects.requireNonNullElse(scheduledOnly, keptBefore.contains(keys[i]))))
                .toList();
        List<Entry> entries = rounds.findOpenIn(market).stream()
                .filter(round -> biddingLock.enter(round).isPresent())
                .map(round -> planEntry(broker, rounds.require(round), standing, warnings))
                .toList();
        if (!dryRun) {
            standingBids.store(broker, standing);
            entries.forEach(entry -> biddingLock.enter(entry.round()).ifPresent(now -> enter(entry, now, warnings)));
            log.record(
                    broker,
                    market,
                    market,
                    BidSeal.STANDING_PLACED,
                    AuditLog.describeSites(placed.stream().map(Bid::site).toList()));
        }
        return warnings;
    }

    /**
     * Refuses the bids if their copies would take the broker past its share of this round. A copy that its earmark does
     * not cover only stays out.
     */
    private Entry planEntry(Caller broker, Round round, List<StandingBid> standing, Warnings warnings) {
        Set<Long> sittingOut = standingBids.sittingOutAmong(round.id(), keysOf(standing));
        Set<Long> bidDirectly = bids.bidDirectlyAmong(round.id(), keysOf(standing));
        long[] replaced = LongStream.of(keysOf(standing))
                .filter(key -> !bidDirectly.contains(key))
                .toArray();
        Entry entry = new Entry(
                round.id(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                exposures.change(broker, round.id(), replaced));
        BidTerms ofRound = terms.of(round.id());
        List<String> uncovered = new ArrayList<>();
        for (StandingBid each : standing) {
            if (!belongsIn(round, ofRound, each)) {
                entry.leaving().add(each);
            } else if (sittingOut.contains(each.site().key())) {
                entry.stayingOut().add(each.site().name());
            } else if (!bidDirectly.contains(each.site().key())) {
                if (entry.exposure().tryAdd(each.bid())) {
                    entry.entering().add(each);
                } else {
                    entry.leaving().add(each);
                    uncovered.add(each.site().name());
                }
            }
        }
        if (!uncovered.isEmpty()) {
            warnings.add(
                    "Your standing bids for " + Warnings.quoteSome(uncovered) + " do not fit your earmark for round "
                            + round.id() + ", so they sit it out. Raise the earmark, and send them again.");
        }
        limits.requireRoomInRound(
                broker,
                round.marketId(),
                round.id(),
                entry.entering().stream().map(StandingBid::bid).toList(),
                () -> bids.usageOf(broker, round.id(), keysOf(standing), true));
        return entry;
    }

    private void enter(Entry entry, Instant now, Warnings warnings) {
        bids.deleteCopiesOfStanding(entry.round(), keysOf(entry.leaving()));
        bids.storeStanding(entry.round(), entry.entering(), now);
        entry.exposure().store();
        if (!entry.stayingOut().isEmpty()) {
            warnings.add("You withdrew " + Warnings.quoteSome(entry.stayingOut()) + " from round " + entry.round()
                    + ", so standing bids stay out of it. Bid in the round itself to take part.");
        }
    }

    private static long[] keysOf(List<StandingBid> standing) {
        return standing.stream().mapToLong(each -> each.site().key()).toArray();
    }

    private static boolean belongsIn(Round round, BidTerms terms, StandingBid standing) {
        return (round.bySchedule() || !standing.scheduledOnly()) && terms.takes(standing.bid(), standing.site());
    }

    private static NotFoundException none(String site) {
        return new NotFoundException("Site '" + site + "' has no standing bid.");
    }
}
