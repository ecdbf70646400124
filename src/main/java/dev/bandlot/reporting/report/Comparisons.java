package dev.bandlot.reporting.report;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * One comparison at a time, on one thread, so that a what-if cannot starve a round that is clearing. While one runs, any
 * other comes back empty.
 */
@Service
class Comparisons {

    private static final int MOST_SECONDS = 300;

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final Semaphore turn = new Semaphore(1);

    Comparisons(Rounds rounds, RoundDocuments documents) {
        this.rounds = rounds;
        this.documents = documents;
    }

    Optional<Comparison> ofAuction(Auction auction, @Nullable Integer tileSize, int seconds) {
        return compare(() -> auction, tileSize, seconds);
    }

    Optional<Comparison> ofRound(UUID round, @Nullable Integer tileSize, int seconds) {
        rounds.require(round).requirePublished();
        return compare(() -> documents.require(round, RoundDocuments.AUCTION), tileSize, seconds);
    }

    private Optional<Comparison> compare(Supplier<Auction> auction, @Nullable Integer tileSize, int seconds) {
        Problems problems = new Problems();
        problems.requireBetween("tileSize", tileSize, 1, Limits.SITES);
        problems.requireBetween("timeLimitSeconds", seconds, 1, MOST_SECONDS);
        problems.throwIfAny();
        if (!turn.tryAcquire()) {
            return Optional.empty();
        }
        try {
            Comparison.Settings settings = new Comparison.Settings(
                    tileSize, Duration.ofSeconds(seconds), Comparison.Settings.DEFAULT.largestExact());
            return Optional.of(Comparison.of(
                    auction.get(), settings, ClearingOptions.defaults().withThreads(1)));
        } finally {
            turn.release();
        }
    }
}
