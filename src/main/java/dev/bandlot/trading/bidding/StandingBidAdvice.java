package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Limits;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Tells a broker of its standing bids that a round does not take, or that cannot win there. It does so in the answers to
 * the broker's own requests, since an event would show the regulator something of a sealed bid.
 */
@Component
class StandingBidAdvice {
    private static final String NEXT_ROUND = "the next round";

    private final Rounds rounds;
    private final RoundBidTerms terms;
    private final StandingBids standingBids;
    private final Bids bids;

    StandingBidAdvice(Rounds rounds, RoundBidTerms terms, StandingBids standingBids, Bids bids) {
        this.rounds = rounds;
        this.terms = terms;
        this.standingBids = standingBids;
        this.bids = bids;
    }

    /** For the answer to leaving standing bids. */
    Warnings aboutNew(UUID market, BidTerms next, List<Bid> placed, Map<String, RegisteredSite> sites) {
        Warnings warnings = new Warnings();
        next.warnOfLowBids(placed, sites, NEXT_ROUND, warnings);
        for (UUID round : rounds.findOpenIn(market)) {
            BidTerms open = terms.of(round);
            Map<Boolean, List<Bid>> taken = placed.stream()
                    .collect(Collectors.partitioningBy(
                            bid -> open.takes(bid, Objects.requireNonNull(sites.get(bid.site())))));
            open.warnOfLowBids(taken.getOrDefault(true, List.of()), sites, "round " + round, warnings);
            stayingOut(
                            taken.getOrDefault(false, List.of()).stream()
                                    .map(Bid::site)
                                    .toList(),
                            "round " + round)
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Adds a warning to the first page of a broker's standing bids, if the market no longer takes some. */
    Paging warnInMarket(Caller broker, UUID market, Paging paging) {
        if (paging.after() > 0) {
            return paging;
        }
        BidTerms next = terms.ofNextRoundIn(market);
        return paging.withWarning(stayingOut(RegisteredSite.namesOf(notTaken(broker, market, next, next)), NEXT_ROUND)
                .orElse(null));
    }

    /** Adds a warning to the first page of its bids in an open round, for the sites that are left without a bid. */
    Paging warnInRound(Caller broker, UUID roundId, Paging paging) {
        Round round = rounds.require(roundId);
        if (paging.after() > 0 || round.state() != RoundState.OPEN) {
            return paging;
        }
        List<RegisteredSite> left =
                notTaken(broker, round.marketId(), terms.of(roundId), terms.ofNextRoundIn(round.marketId()));
        Set<Long> bidding = left.isEmpty() ? Set.of() : bids.bidDirectlyAmong(roundId, RegisteredSite.keysOf(left));
        return paging.withWarning(stayingOut(
                        left.stream()
                                .filter(site -> !bidding.contains(site.key()))
                                .map(RegisteredSite::name)
                                .toList(),
                        "this round")
                .orElse(null));
    }

    /** Only of the standing bids that the key may read. */
    private List<RegisteredSite> notTaken(Caller broker, UUID market, BidTerms ofRound, BidTerms next) {
        return ofRound.takesAll(next.channelCount())
                ? List.of()
                : standingBids
                        .pageOfOwn(broker, market, null, new Paging(Limits.SITES, 0, Long::toString, null))
                        .stream()
                        .filter(standing -> !ofRound.takes(standing.bid(), standing.site()))
                        .map(StandingBid::site)
                        .toList();
    }

    private static Optional<String> stayingOut(List<String> sites, String round) {
        return sites.isEmpty()
                ? Optional.empty()
                : Optional.of("Your standing bids for " + Warnings.quoteSome(sites) + " stay out of " + round
                        + ", which does not take their language or sell their lot or all of their channels.");
    }
}
