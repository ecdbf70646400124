package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.ExplainedOutcome;
import dev.bandlot.trading.award.SiteLottery;
import dev.bandlot.trading.ledger.Charging;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundSummary;
import dev.bandlot.verification.Publication;
import dev.bandlot.verification.SignedPublication;
import dev.bandlot.verification.Signer;
import java.util.List;
import java.util.Objects;

/** All that publishing a round stores. It is worked out beforehand, since in a large round that takes too long for a transaction. */
record ClearedRound(
        AuctionAssembler.Assembled assembled,
        Outcome outcome,
        List<SiteLottery> lotteries,
        SignedPublication publication) {

    /** Clears the round's auction, and signs the outcome. */
    static ClearedRound of(Round round, AuctionAssembler.Assembled assembled, ClearingOptions options, Signer signer) {
        Auction auction = assembled.auction();
        ExplainedOutcome cleared = ExplainedOutcome.of(
                auction,
                options,
                site -> Objects.requireNonNull(assembled.accounts().get(site)));
        Outcome outcome = cleared.outcome();
        SignedPublication publication = Publication.of(
                        round.id(), Clearing.ENGINE_VERSION, round.workBudget(), auction, outcome)
                .withNewSalt()
                .signedBy(signer);
        return new ClearedRound(
                assembled, outcome, SiteLottery.allOf(auction, cleared, assembled.accounts()), publication);
    }

    long siteKeyOf(String site) {
        return Objects.requireNonNull(assembled.siteKeys().get(site));
    }

    List<Charging.Sale> sales() {
        return outcome.awards().stream()
                .map(award -> new Charging.Sale(
                        Objects.requireNonNull(assembled.accounts().get(award.site())),
                        siteKeyOf(award.site()),
                        award.payment()))
                .toList();
    }

    RoundSummary summary() {
        Auction auction = assembled.auction();
        List<String> fenced = outcome.fenced();
        return new RoundSummary(
                outcome.welfare(),
                outcome.revenue(),
                outcome.upperBound(),
                outcome.expectedWelfare(),
                outcome.expectedRevenue(),
                auction.sites().size(),
                auction.bids().size(),
                assembled.siteKeys().size() - auction.bids().size(),
                auction.incumbents().size(),
                outcome.awards().size(),
                outcome.tiles().size(),
                outcome.gap(),
                fenced == null ? null : fenced.size(),
                null);
    }
}
