package dev.bandlot.trading.ledger;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One line of an account's ledger.
 *
 * @param amount above 0 if it adds to what the account owes
 * @param balance the account's in this currency, with this entry
 * @param roundId of a charge, or of a correction to a round's charges
 * @param site the site whose award a charge is for
 * @param leaseId of the lease that began with that award, whoever holds it now
 */
record LedgerEntry(
        long id,
        UUID accountId,
        Instant at,
        Kind kind,
        String currency,
        long amount,
        long balance,
        @Nullable UUID marketId,
        @Nullable UUID roundId,
        @Nullable String site,
        @Nullable UUID leaseId,
        @Nullable String reference,
        @Nullable String reason) {

    /** The names are stored, so they never change. */
    enum Kind {
        CHARGE,
        PAYMENT,
        REFUND,
        CORRECTION
    }
}
