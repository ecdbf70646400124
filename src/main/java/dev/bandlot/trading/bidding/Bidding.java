package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.Batcher;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.DomainException;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.bidding.BidderLookup.Bidder;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.Receipt;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ConcurrentLruCache;

/** Places and shows bids. Placing is the hot path, so small bids that need no credit take two queries and no explicit transaction. */
@Service
public class Bidding {

    private static final int ROUNDS_REMEMBERED = 1024;
    private static final String THIS_ROUND = "this round";

    /**
     * Writes are batched for each caller, so one broker's bids never delay another's. They are batched for a whole market,
     * since they all wait for the broker's one turn there, and each running batch holds a pooled connection meanwhile.
     */
    private record BatchKey(Caller broker, UUID market) {}

    private record SingleBid(UUID round, Bid bid) {}

    private record Accepted(Bids.Sealed bid, Instant at) {}

    private final Rounds rounds;
    private final Sites sites;
    private final BidderLookup bidders;
    private final Bids bids;

    private final RoundBidTerms terms;
    private final Vault vault;
    private final BidLimits limits;
    private final BiddingLock biddingLock;
    private final TransactionTemplate transactions;
    private final Batcher<BatchKey, SingleBid, IdentityHashMap<Bid, Supplier<Accepted>>> singleBids =
            Batcher.ofWrites(this::placeRoundByRound);

    /** A round's market never changes. */
    private final ConcurrentLruCache<UUID, UUID> marketOfRound;

    private final Exposures exposures;

    Bidding(
            Rounds rounds,
            Sites sites,
            BidderLookup bidders,
            Bids bids,
            RoundBidTerms terms,
            Vault vault,
            BidLimits limits,
            BiddingLock biddingLock,
            TransactionTemplate transactions,
            Exposures exposures) {

        this.rounds = rounds;
        this.sites = sites;
        this.bidders = bidders;
        this.bids = bids;

        this.terms = terms;
        this.vault = vault;
        this.limits = limits;
        this.biddingLock = biddingLock;
        this.transactions = transactions;
        this.marketOfRound = new ConcurrentLruCache<>(ROUNDS_REMEMBERED, rounds::marketOf);
        this.exposures = exposures;
    }

    /**
     * Stores all of the bids or none. Errors name a bid by its index. A dry run stores nothing and gives no receipts.
     */
    public PlacedBids placeAll(Caller broker, UUID round, List<Bid> placed, boolean dryRun) {
        if (dryRun || placed.isEmpty()) {
            Round current = rounds.require(round);
            if (current.state() != RoundState.OPEN) {
                throw takesNoBids(current);
            }
            Map<String, RegisteredSite> admitted = admit(broker, round, placed, BidChecks.Submission.ARRAY);
            if (exposures.areLimitedIn(round)) {
                transactions.executeWithoutResult(transaction -> enterWithinLimits(broker, round, placed, admitted));
            } else {
                requireRoom(broker, current.marketId(), round, placed, admitted);
            }
            return new PlacedBids(placed.size(), List.of(), warningsAbout(round, placed, admitted));
        }
        List<Accepted> accepted = place(broker, round, placed, BidChecks.Submission.ARRAY, List.of(describe(placed)));
        return new PlacedBids(
                placed.size(),
                Bulk.spread(accepted).map(this::sign).toList(),
                warningsAbout(
                        round,
                        placed,
                        accepted.stream()
                                .map(each -> each.bid().site())
                                .collect(Collectors.toMap(RegisteredSite::name, site -> site))));
    }

    /** Places one bid. Concurrent calls with the same API key are batched, and share their queries and their commit. */
    Receipt placeOne(Caller broker, UUID round, Bid bid) {
        Accepted accepted = Objects.requireNonNull(singleBids
                        .submit(new BatchKey(broker, marketOfRound.get(round)), new SingleBid(round, bid))
                        .get(bid))
                .get();
        return sign(accepted)
                .withWarnings(warningsAbout(
                                round,
                                List.of(bid),
                                Map.of(bid.site(), accepted.bid().site()))
                        .forAnswer());
    }

    /** The broker's own bid. A rival gets the same refusal whether or not there is one. */
    public StoredBid requireOwn(Caller broker, UUID round, String site) {
        UUID market = rounds.marketOf(round);
        StoredBid stored = bids.findOwn(broker, round, market, site).orElseThrow(() -> {
            rounds.requireBidsKept(round);
            sites.require(market, site).requireOwner(broker);
            return noBid(site);
        });
        requireReadable(broker, stored.keyGeneration());
        return stored;
    }

    List<StoredBid> pageOfOwn(Caller broker, UUID round, Paging paging) {
        return rounds.unlessBidsDeleted(
                round, bids.pageOfOwn(broker, rounds.require(round).id(), paging));
    }

    Receipt receiptOf(StoredBid stored) {
        return Receipt.sign(stored.salted(), stored.hash(), stored.acceptedAt(), vault.signer());
    }

    static void requireReadable(Caller broker, int keyGeneration) {
        if (!broker.readsBidsOf(keyGeneration)) {
            throw new NotAllowedException(
                    "This bid is older than your reissued key, so the key can replace or withdraw it, but not read it.");
        }
    }

    private IdentityHashMap<Bid, Supplier<Accepted>> placeRoundByRound(BatchKey key, List<SingleBid> batch) {
        IdentityHashMap<Bid, Supplier<Accepted>> results = new IdentityHashMap<>();
        batch.stream()
                .collect(Collectors.groupingBy(
                        SingleBid::round, LinkedHashMap::new, Collectors.mapping(SingleBid::bid, Collectors.toList())))
                .forEach((round, placed) -> results.putAll(placeTogether(key.broker(), round, placed)));
        return results;
    }

    /**
     * Places a batch, and returns each bid's result by the bid's identity. If one of several is refused, each is placed
     * alone, one after another, so that it gets its own answer and the key still takes only one connection.
     */
    private IdentityHashMap<Bid, Supplier<Accepted>> placeTogether(Caller broker, UUID round, List<Bid> placed) {
        IdentityHashMap<Bid, Supplier<Accepted>> results = new IdentityHashMap<>();
        List<String> details =
                placed.stream().map(bid -> describe(List.of(bid))).toList();
        try {
            for (Accepted accepted : place(broker, round, placed, BidChecks.Submission.SINGLE, details)) {
                results.put(accepted.bid().salted().bid(), () -> accepted);
            }
        } catch (RuntimeException fault) {
            boolean refused = fault instanceof InvalidInputException || fault instanceof DomainException;
            for (Bid bid : placed) {
                if (refused && placed.size() > 1) {
                    results.putAll(placeTogether(broker, round, List.of(bid)));
                } else {
                    results.put(bid, () -> {
                        throw fault;
                    });
                }
            }
        }
        return results;
    }

    private List<Accepted> place(
            Caller broker, UUID round, List<Bid> placed, BidChecks.Submission submission, List<String> auditDetails) {
        while (true) {
            Map<String, RegisteredSite> admitted = admit(broker, round, placed, submission);
            List<Bids.Sealed> sealed = Bulk.spread(placed)
                    .map(bid -> bids.seal(round, Objects.requireNonNull(admitted.get(bid.site())), bid))
                    .toList();
            Bids.Admission admission = BidLimits.anyIsLarge(placed) || exposures.areLimitedIn(round)
                    ? transactions.execute(transaction -> {
                        Exposures.Change exposure = enterWithinLimits(broker, round, placed, admitted);
                        Bids.Admission result = bids.store(broker, round, sealed, auditDetails);
                        if (result.acceptedAt() != null && !result.siteChanged()) {
                            exposure.store();
                        }
                        return result;
                    })
                    : bids.store(broker, round, sealed, auditDetails);
            Instant acceptedAt = admission.acceptedAt();
            if (acceptedAt == null) {
                throw takesNoBids(rounds.require(round));
            }
            if (!admission.siteChanged()) {
                return sealed.stream().map(bid -> new Accepted(bid, acceptedAt)).toList();
            }
        }
    }

    /** Takes the broker's turn, and refuses bids that would pass its share or its earmark. Only an open round has those. */
    private Exposures.Change enterWithinLimits(
            Caller broker, UUID round, List<Bid> placed, Map<String, RegisteredSite> admitted) {
        UUID market = marketOfRound.get(round);
        biddingLock.takeTurn(market, broker.accountId());
        if (biddingLock.enter(round).isEmpty()) {
            throw takesNoBids(rounds.require(round));
        }
        requireRoom(broker, market, round, placed, admitted);
        Exposures.Change exposure = exposures.change(broker, round, RegisteredSite.keysOf(admitted.values()));
        exposure.add(placed);
        return exposure;
    }

    private void requireRoom(
            Caller broker, UUID market, UUID round, List<Bid> placed, Map<String, RegisteredSite> admitted) {
        long[] keys = RegisteredSite.keysOf(List.copyOf(admitted.values()));
        limits.requireRoomInRound(broker, market, round, placed, () -> bids.usageOf(broker, round, keys, false));
    }

    private Warnings warningsAbout(UUID round, List<Bid> placed, Map<String, RegisteredSite> sites) {
        Warnings warnings = new Warnings();
        terms.of(round).warnOfLowBids(placed, sites, THIS_ROUND, warnings);
        return warnings;
    }

    private Receipt sign(Accepted accepted) {
        return Receipt.sign(accepted.bid().salted(), accepted.bid().hash(), accepted.at(), vault.signer());
    }

    private static String describe(List<Bid> placed) {
        return AuditLog.describeSites(placed.stream().map(Bid::site).toList());
    }

    private Map<String, RegisteredSite> admit(
            Caller broker, UUID round, List<Bid> placed, BidChecks.Submission submission) {
        List<String> names = placed.stream().map(Bid::site).toList();
        List<Bidder> found = submission == BidChecks.Submission.SINGLE
                ? bidders.findBatched(round, names)
                : bidders.find(round, names);
        if (found.isEmpty() && submission == BidChecks.Submission.SINGLE) {
            rounds.require(round);
            throw RegisteredSite.unknown(placed.get(0).site());
        }
        Map<String, RegisteredSite> byName = new HashMap<>();
        found.forEach(bidder -> byName.put(bidder.site().name(), bidder.site()));
        BidTerms ofRound = terms.of(round);
        BidChecks.require(broker, ofRound, placed, byName, submission);
        ofRound.require(placed, byName, THIS_ROUND, submission);
        Set<String> holders = found.stream()
                .filter(Bidder::holder)
                .map(bidder -> bidder.site().name())
                .collect(Collectors.toSet());
        if (!holders.isEmpty()) {
            refuseHolders(rounds.require(round), placed, holders, submission);
        }
        return byName;
    }

    private static void refuseHolders(
            Round round, List<Bid> placed, Set<String> holders, BidChecks.Submission submission) {
        if (round.state() != RoundState.OPEN) {
            throw takesNoBids(round);
        }
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < placed.size(); i++) {
                if (holders.contains(placed.get(i).site())) {
                    submission
                            .at(problems, i)
                            .add(
                                    "site",
                                    "'" + placed.get(i).site()
                                            + "' holds a lease that overlaps this round's, so it is an"
                                            + " incumbent here; give the lease back to bid, or bid for further"
                                            + " channels with a second site in the same place or on the same lot",
                                    ErrorCode.of("site-is-incumbent")
                                            .with("site", placed.get(i).site()));
                }
            }
        });
    }

    static ConflictException takesNoBids(Round round) {
        return new ConflictException(
                switch (round.state()) {
                    case SCHEDULED ->
                        "The round is not open yet; it opens at "
                                + round.times().opensAt() + ".";
                    case CANCELLED -> "The round was cancelled.";
                    default ->
                        "Too late: the round closed at "
                                + round.closing()
                                        .map(Closing::closedAt)
                                        .orElse(round.times().closesAt()) + ".";
                },
                ErrorCode.of("round-takes-no-bids")
                        .with(
                                "cause",
                                switch (round.state()) {
                                    case SCHEDULED -> "not-yet-open";
                                    case CANCELLED -> "cancelled";
                                    default -> "closed";
                                }));
    }

    static NotFoundException noBid(String site) {
        return new NotFoundException("Site '" + site + "' has no bid in this round.");
    }
}
