package dev.bandlot.reporting.report;

import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a round's awards mean beyond its outcome: where and when they hold, and for whom. The rows that say so are
 * neither signed nor encrypted, so this copy is sealed at publication for the self-check to compare them with.
 *
 * @param holders the broker of each winning site
 */
record AwardTerms(
        UUID market,
        Instant closedAt,
        @Nullable Instant leaseStartsAt,
        @Nullable Instant leaseEndsAt,
        Map<String, UUID> holders) {

    static final RoundDocuments.DocumentKind<AwardTerms> DOCUMENT =
            new RoundDocuments.DocumentKind<>("award terms", AwardTerms.class);

    static AwardTerms of(Round round, Map<String, UUID> holders) {
        return new AwardTerms(
                round.marketId(),
                round.closing().orElseThrow().closedAt(),
                round.times().leaseStartsAt(),
                round.times().leaseEndsAt(),
                holders);
    }
}
