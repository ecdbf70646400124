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
    private final BidLog log;
    private final Exposures exposures;

    Withdrawals(
            Rounds rounds,
            BiddingLock biddingLock,
            Sites sites,
            Bids bids,
            StandingBids standingBids,
            BidLog log,
            Exposures exposures) {
        this.rounds = rounds;
        this.biddingLock = biddingLock;
        this.sites = sites;
        this.bids = bids;
        this.standingBids = standingBids;
        this.log = log;
        this.exposures = exposures;
    }

    void withdraw(Caller broker, UUID round, String name) {
        UUID market = rounds.marketOf(round);
        RegisteredSite site = sites.require(market, name).requireOwner(broker);
        if (takeOut(broker, market, round, new long[] {site.key()}) == 0) {
            throw Bidding.noBid(name);
        }
        log.record(broker, market, round, BidSeal.WITHDRAWN, AuditLog.describeSites(List.of(name)));
    }

    /** Returns how many bids the broker had there. */
    int withdrawAll(Caller broker, UUID round) {
        UUID market = rounds.marketOf(round);
        int count = takeOut(broker, market, round, sites.keysOf(market, broker.accountId()));
        if (count > 0) {
            log.record(broker, market, round, BidSeal.WITHDRAWN, "all " + count);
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

    private int takeOut(Caller broker, UUID market, UUID round, long[] siteKeys) {
        biddingLock.takeTurn(market, broker.accountId());
        if (biddingLock.enter(round).isEmpty()) {
            throw Bidding.takesNoBids(rounds.require(round));
        }
        standingBids.sitOut(round, siteKeys);
        exposures.release(round, broker.accountId(), siteKeys);
        return bids.delete(round, siteKeys);
    }
}
