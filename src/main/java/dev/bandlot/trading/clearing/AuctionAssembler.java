package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.trading.award.Incumbents;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.LeasePeriods;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChannels;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundSeals;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Makes the auction file of a closed round. */
@Component
class AuctionAssembler {

    /**
     * @param siteKeys of the sites that bid, by name
     * @param accounts whose each of the auction's sites was at the close
     */
    record Assembled(Auction auction, Map<String, Long> siteKeys, Map<String, UUID> accounts, boolean stored) {}

    private final RoundDocuments documents;
    private final Sites register;
    private final Bids bids;
    private final Incumbents leases;
    private final RoundSeals seals;
    private final Rounds rounds;
    private final LeasePeriods periods;
    private final DatabaseClock clock;

    AuctionAssembler(
            RoundDocuments documents,
            Sites register,
            Bids bids,
            Incumbents leases,
            RoundSeals seals,
            Rounds rounds,
            LeasePeriods periods,
            DatabaseClock clock) {
        this.documents = documents;
        this.register = register;
        this.bids = bids;
        this.leases = leases;
        this.seals = seals;
        this.rounds = rounds;
        this.periods = periods;
        this.clock = clock;
    }

    /** A later attempt gets the file that the first one stored. */
    Assembled assembleOrLoad(Round round) {
        Map<String, Long> siteKeys = bids.siteKeys(round.id());
        Optional<Auction> stored = documents.find(round.id(), RoundDocuments.AUCTION);
        Auction auction = stored.orElseGet(() -> assemble(round));
        return new Assembled(
                auction,
                siteKeys,
                register.brokersAt(round.marketId(), round.closedStep(), auction.sites()),
                stored.isPresent());
    }

    private Auction assemble(Round round) {
        String root = round.closing().orElseThrow().bidRoot();
        List<Bid> placed = bids.allUnder(round.id(), root);
        Rules rules = documents.require(round.id(), RoundDocuments.RULES);
        List<Site> sites = documents.require(round.id(), RoundDocuments.SITES).sites();
        // A site on a lot that the round does not sell may hold a lease, and is not among its sites.
        boolean sellsLots = rules.interference().lotIds().isPresent();
        Set<String> ids = sites.stream().map(Site::id).collect(Collectors.toSet());
        Set<Integer> sold = Set.copyOf(rules.channels());
        List<Incumbent> incumbents = settleIncumbents(round).stream()
                .filter(holder -> !sellsLots || ids.contains(holder.site()))
                .map(holder -> RoundChannels.narrowed(holder, sold))
                .toList();
        Set<String> holders = incumbents.stream().map(Incumbent::site).collect(Collectors.toSet());
        return new Auction(
                seals.secretOf(round).seed(root),
                rules.withInterference(rules.interference().among(sites)),
                sites,
                placed.stream().filter(bid -> !holders.contains(bid.site())).toList(),
                incumbents);
    }

    /** Decides, on one reading of the clock and for good, which earlier leases still bind the round. */
    private List<Incumbent> settleIncumbents(Round round) {
        Instant now = clock.now();
        periods.markExpiredBefore(round.id(), now);
        if (rounds.findUndecidedBefore(round.id()).isPresent()) {
            // The clock has stepped back into that round's period since the attempt began.
            throw new AttemptEndedException();
        }
        return leases.settleFor(round, now);
    }
}
