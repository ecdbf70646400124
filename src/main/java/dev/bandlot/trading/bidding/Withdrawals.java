package dev.bandlot.trading.bidding;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes bids out of an open round. Their sites then sit the round out, whatever standing bid they have or get. */
@Service
@Transactional
class Withdrawals {

    private final Rounds rounds;
    private final BiddingLock biddingLock;
    private final Sites sites;
    private final Bids bids;
    private final StandingBids standingBids;
    private final AuditLog audit;

    Withdrawals(
            Rounds rounds, BiddingLock biddingLock, Sites sites, Bids bids, StandingBids standingBids, AuditLog audit) {
        this.rounds = rounds;
        this.biddingLock = biddingLock;
        this.sites = sites;
        this.bids = bids;
        this.standingBids = standingBids;
        this.audit = audit;
    }

    void withdraw(Caller broker, UUID round, String name) {
        RegisteredSite site = sites.require(rounds.marketOf(round), name).requireOwner(broker);
        if (takeOut(broker, round, new long[] {site.key()}) == 0) {
            throw Bidding.noBid(name);
        }
        audit.record(broker, BidSeal.WITHDRAWN, round, AuditLog.describeSites(List.of(name)));
    }

    /** Returns how many bids the broker had there. */
    int withdrawAll(Caller broker, UUID round) {
        int count = takeOut(broker, round, sites.keysOf(rounds.marketOf(round), broker.accountId()));
        if (count > 0) {
            audit.record(broker, BidSeal.WITHDRAWN, round, "all " + count);
        }
        return count;
    }

    @EventListener
    void forgetOnceBiddingEnds(RoundChanged change) {
        RoundState state = change.round().state();
        if (state == RoundState.CLEARING || state == RoundState.CANCELLED) {
            standingBids.forgetSittingOut(change.round().id());
        }
    }

    private int takeOut(Caller broker, UUID round, long[] siteKeys) {
        biddingLock.takeTurn(rounds.marketOf(round), broker.accountId());
        if (biddingLock.enter(round).isEmpty()) {
            throw Bidding.takesNoBids(rounds.require(round));
        }
        standingBids.sitOut(round, siteKeys);
        return bids.delete(round, siteKeys);
    }
}
