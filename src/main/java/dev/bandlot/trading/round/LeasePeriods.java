package dev.bandlot.trading.round;

import dev.bandlot.platform.jobs.Expiring;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Records for good that a round's lease period is over, so that its leases stay ended if the clock steps back. Queries
 * read the mark in the round's row. A sealed document is stored with it, so that nobody can end leases unnoticed by
 * setting that mark in the database.
 */
@Component
public class LeasePeriods implements Expiring {

    record Over() {}

    private static final RoundDocuments.DocumentKind<Over> OVER =
            new RoundDocuments.DocumentKind<>("end of the lease period", Over.class);

    private final Rounds rounds;
    private final RoundDocuments documents;

    LeasePeriods(Rounds rounds, RoundDocuments documents) {
        this.rounds = rounds;
        this.documents = documents;
    }

    @Override
    @Transactional
    public void markExpired() {
        seal(rounds.markEndedPeriodsOver(null));
    }

    /** Call it before a change that running leases would forbid. */
    @Transactional
    public void markExpiredIn(UUID market) {
        seal(rounds.markEndedPeriodsOver(market));
    }

    /** Call it before a closed round resells the channels of earlier rounds, decided or not, whose period ended by then. */
    @Transactional
    public void markExpiredBefore(UUID round, Instant now) {
        seal(rounds.markPeriodsOverBefore(round, now));
    }

    /** Whether the mark agrees with the sealed document. That is read twice, since the period may end meanwhile. */
    public boolean isMarkGenuine(UUID round) {
        boolean sealedBefore = isSealed(round);
        return rounds.existsByIdAndPeriodOverTrue(round) ? isSealed(round) : !sealedBefore;
    }

    private boolean isSealed(UUID round) {
        return documents.find(round, OVER).isPresent();
    }

    private void seal(List<UUID> marked) {
        marked.forEach(round -> documents.storeIfAbsent(round, OVER, new Over()));
    }
}
