package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Rules;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.schedule.NextRounds;
import java.util.UUID;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Keeps the {@link BidTerms} of recent rounds, which never change once a round has opened. */
@Component
class RoundBidTerms {
    private static final int ROUNDS_KEPT = 256;

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final NextRounds nextRounds;
    private final ConcurrentLruCache<UUID, BidTerms> kept = new ConcurrentLruCache<>(ROUNDS_KEPT, this::load);

    RoundBidTerms(Rounds rounds, RoundDocuments documents, NextRounds nextRounds) {
        this.nextRounds = nextRounds;
        this.rounds = rounds;
        this.documents = documents;
    }

    /** @throws ConflictException if the round has never opened */
    BidTerms of(UUID round) {
        return kept.get(round);
    }

    /** Not kept, since the transaction that opens the round may yet be rolled back. */
    BidTerms whileOpening(UUID round) {
        return load(round);
    }

    /** As the market's rules stand. They ask for no credit, since only a round has earmarks. */
    BidTerms ofNextRoundIn(UUID market) {
        return new BidTerms(nextRounds.of(market).rules(), false);
    }

    private BidTerms load(UUID id) {
        // The round is read first, so that the refusal is right even if it opens meanwhile. Its payment terms are set
        // at the opening.
        Round round = rounds.require(id);
        Rules rules = documents
                .find(id, RoundDocuments.RULES)
                .filter(found -> round.state() != RoundState.SCHEDULED)
                .orElseThrow(() -> Bidding.takesNoBids(round));
        return new BidTerms(rules, round.paymentTerms().requiresCredit());
    }
}
