package dev.bandlot.trading.round;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.mechanism.Progress;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.verification.Publication;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A round as a key may see it. Fields appear as the round reaches them.
 *
 * @param ledgerCurrency that of its amounts, or XXX for none; without it they are in the market's currency
 * @param waitingFor an earlier round with an overlapping lease period, whose winners this one must know
 * @param reason why it failed or was cancelled
 * @param publicationSignature binds the service to the outcome, and tells nothing of it
 * @param publication what that signature covers, for the regulator and auditors, once the export that held it is gone
 * @param bidsKeptUntil fetch the export and any proofs before then, since retention will delete them
 * @param summary for the regulator and auditors alone
 */
public record RoundView(
        UUID id,
        UUID marketId,
        RoundState state,
        @JsonUnwrapped RoundTimes times,
        @Nullable Boolean bySchedule,
        String commitment,
        @Nullable String rulesHash,
        @JsonUnwrapped @Nullable PaymentTerms paymentTerms,
        @Nullable String ledgerCurrency,
        @Nullable Instant closedAt,
        @Nullable String bidRoot,
        @Nullable Integer bidCount,
        @Nullable String sitesHash,
        long workBudget,
        @Nullable UUID waitingFor,
        @Nullable Progress progress,
        @Nullable String reason,
        @Nullable Instant publishedAt,
        @Nullable Double solveSeconds,
        @Nullable String engineVersion,
        @Nullable String publicationSignature,
        @Nullable Publication publication,
        @Nullable Instant bidsKeptUntil,
        @Nullable Instant bidsDeletedAt,
        @Nullable String secret,
        @Nullable String seed,
        @Nullable RoundSummary summary,
        @Nullable List<String> warnings) {}
