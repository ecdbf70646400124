package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import dev.bandlot.trading.round.RoundGate;
import dev.bandlot.trading.round.Rounds;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Keeps every stored bid valid for its site, so that a change to a site can never make a round fail. */
@Component
class BidGuard implements SiteGuard {

    private final Rounds rounds;
    private final RoundGate gate;
    private final Bids bids;
    private final StandingBids standingBids;
    private final BidChecks checks;

    BidGuard(Rounds rounds, RoundGate gate, Bids bids, StandingBids standingBids, BidChecks checks) {
        this.rounds = rounds;
        this.gate = gate;
        this.bids = bids;
        this.standingBids = standingBids;
        this.checks = checks;
    }

    @Override
    public void onProposal(RegisteredSite site, Site proposal) {
        standingBids.find(site).ifPresent(standing -> requireFit(standing.bid(), "standing bid", site, proposal));
        for (UUID round : rounds.findOpenIn(site.marketId())) {
            gate.shut(round);
            bids.find(round, site.key())
                    .ifPresent(stored -> requireFit(stored.bid(), "bid in round " + round, site, proposal));
        }
    }

    @Override
    public void onRetirement(RegisteredSite site) {
        standingBids.delete(site);
        for (UUID round : rounds.findOpenIn(site.marketId())) {
            gate.shut(round);
            if (bids.delete(round, site.key()) && gate.enter(round).isEmpty()) {
                throw new ConflictException(
                        "Round " + round + " is closing with this site's bid in it. Try again once it has closed.");
            }
        }
    }

    private void requireFit(Bid bid, String which, RegisteredSite site, Site proposal) {
        try {
            Problems problems = new Problems();
            checks.check(site.marketId(), bid, proposal, problems);
            problems.throwIfAny();
        } catch (InvalidInputException unfit) {
            throw new ConflictException(
                    "The site's " + which + " does not fit its new channel limits. Replace or withdraw the bid first.");
        }
    }
}
