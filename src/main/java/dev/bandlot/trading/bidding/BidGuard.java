package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import dev.bandlot.trading.market.SiteProposal;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Keeps every stored bid valid for its site, so that a change to a site can never make a round fail. It holds back only the bids of the site's own broker, and the market's lock keeps the rounds from closing meanwhile. */
@Component
@Order(1)
class BidGuard implements SiteGuard {

    private final Rounds rounds;
    private final BiddingLock biddingLock;
    private final Bids bids;
    private final StandingBids standingBids;

    private final RoundBidTerms terms;
    private final Exposures exposures;

    BidGuard(
            Rounds rounds,
            BiddingLock biddingLock,
            Bids bids,
            StandingBids standingBids,
            RoundBidTerms terms,
            Exposures exposures) {
        this.rounds = rounds;
        this.biddingLock = biddingLock;
        this.bids = bids;
        this.standingBids = standingBids;

        this.terms = terms;
        this.exposures = exposures;
    }

    @Override
    public void checkProposals(Caller broker, UUID market, List<SiteProposal> proposals) {
        checkLots(
                broker,
                market,
                proposals.stream().filter(SiteProposal::changesLot).toList());
        Map<Long, SiteProposal> limiting = proposals.stream()
                .filter(SiteProposal::changesWhatItMayBid)
                .collect(Collectors.toMap(proposal -> proposal.site().key(), proposal -> proposal));
        if (limiting.isEmpty()) {
            return;
        }
        biddingLock.takeTurn(market, broker.accountId());
        long[] keys = limiting.keySet().stream().mapToLong(Long::longValue).toArray();
        BidTerms next = terms.ofNextRoundIn(market);
        for (StandingBid standing : standingBids.find(keys)) {
            requireFit(
                    broker,
                    next,
                    standing.bid(),
                    standing.keyGeneration(),
                    "standing bid",
                    Objects.requireNonNull(limiting.get(standing.site().key())));
        }
        for (UUID round : rounds.findOpenIn(market)) {

            for (StoredBid stored : bids.find(round, keys)) {
                requireFit(
                        broker,
                        terms.of(round),
                        stored.bid(),
                        stored.keyGeneration(),
                        "bid in round " + round,
                        Objects.requireNonNull(limiting.get(stored.siteKey())));
            }
        }
    }

    @Override
    public void onRetirement(UUID market, List<RegisteredSite> sites) {
        takeTurnsOfOwners(market, sites);
        long[] keys = RegisteredSite.keysOf(sites);
        standingBids.delete(keys);
        for (UUID round : rounds.findOpenIn(market)) {

            releaseExposure(round, sites);
            if (bids.delete(round, keys) > 0 && biddingLock.enter(round).isEmpty()) {
                throw new ConflictException(
                        "Round " + round + " is closing with this site's bid in it. Try again once it has closed.");
            }
        }
    }

    @Override
    public void onRemoval(Caller regulator, UUID market, List<RegisteredSite> sites, String reason) {
        takeTurnsOfOwners(market, sites);
        long[] keys = RegisteredSite.keysOf(sites);
        standingBids.delete(keys);
        for (UUID round : rounds.findOpenIn(market)) {

            releaseExposure(round, sites);
            bids.dropOfRemoved(round, keys, reason);
        }
    }

    /** A site with a bid in an open round stays on the lots that the round sells. */
    private void checkLots(Caller broker, UUID market, List<SiteProposal> moving) {
        if (moving.isEmpty()) {
            return;
        }
        biddingLock.takeTurn(market, broker.accountId());
        for (UUID round : rounds.findOpenIn(market)) {
            BidTerms ofRound = terms.of(round);
            List<RegisteredSite> leaving = moving.stream()
                    .filter(proposal -> !ofRound.sells(proposal.next()))
                    .map(SiteProposal::site)
                    .toList();
            List<StoredBid> placed = bids.find(round, RegisteredSite.keysOf(leaving));
            if (!placed.isEmpty()) {
                throw new ConflictException("Site '" + placed.get(0).bid().site() + "' has a bid in round " + round
                        + ", which does not sell its new lot. Withdraw the bid first.");
            }
        }
    }

    private void releaseExposure(UUID round, List<RegisteredSite> sites) {
        sites.stream()
                .collect(Collectors.groupingBy(RegisteredSite::brokerId))
                .forEach((broker, own) -> exposures.release(round, broker, RegisteredSite.keysOf(own)));
    }

    private void takeTurnsOfOwners(UUID market, List<RegisteredSite> sites) {
        sites.stream().map(RegisteredSite::brokerId).distinct().forEach(broker -> biddingLock.takeTurn(market, broker));
    }

    /**
     * Refuses a proposal under which the bid would be invalid. If the caller's key may not read the bid, the proposal
     * is refused unchecked, since the result of the check would reveal which channels the bid names.
     */
    private static void requireFit(
            Caller broker, BidTerms ofRound, Bid bid, int keyGeneration, String which, SiteProposal proposal) {
        String named = "The " + which + " of site '" + bid.site() + "'";
        if (!broker.readsBidsOf(keyGeneration)) {
            throw new ConflictException(named + " is older than your reissued key, so the site's channel limits cannot"
                    + " change. Replace or withdraw the bid first.");
        }
        try {
            Problems problems = new Problems();
            ofRound.checkBundles(bid, proposal.next(), problems);
            problems.throwIfAny();
        } catch (InvalidInputException unfit) {
            throw new ConflictException(
                    named + " does not fit its new channel limits. Replace or withdraw the bid first.");
        }
    }
}
