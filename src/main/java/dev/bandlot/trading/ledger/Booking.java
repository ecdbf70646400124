package dev.bandlot.trading.ledger;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.market.PaymentTerms;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An entry that the regulator asks for.
 *
 * @param amount as in the ledger, so below 0 for a payment
 * @param round whose charges a correction changes; without one it changes what counts as paid
 */
record Booking(
        LedgerEntry.Kind kind,
        String currency,
        long amount,
        @Nullable UUID round,
        @Nullable String reference,
        @Nullable String reason) {

    /** The white space round a reference is dropped, so that a pasted one is still known. */
    Booking {
        PaymentTerms.requireCurrency(currency);
        Problems problems = new Problems();
        reference = reference == null ? null : reference.strip();
        Names.check(reference, problems.at("reference"));
        Names.checkReason(reason, problems.at("reason"));
        problems.throwIfAny();
    }

    static Booking payment(String currency, long paid, String reference) {
        MoneyLimit.require("amount", paid, 1);
        return new Booking(LedgerEntry.Kind.PAYMENT, currency, -paid, null, reference, null);
    }

    static Booking refund(String currency, long paidBack, String reason, @Nullable String reference) {
        MoneyLimit.require("amount", paidBack, 1);
        return new Booking(LedgerEntry.Kind.REFUND, currency, paidBack, null, reference, reason);
    }

    static Booking correction(
            String currency, long amount, String reason, @Nullable UUID round, @Nullable String reference) {
        MoneyLimit.require("amount", amount, -MoneyLimit.LARGEST);
        if (amount == 0) {
            throw new InvalidInputException(
                    "amount", "must be above 0 to add to what the broker owes, or below 0 to take from it");
        }
        return new Booking(LedgerEntry.Kind.CORRECTION, currency, amount, round, reference, reason);
    }

    /** Whether booking it would only repeat that entry. The wording of the reason may differ. */
    boolean repeats(LedgerEntry earlier) {
        return currency.equals(earlier.currency())
                && amount == earlier.amount()
                && Objects.equals(round, earlier.roundId());
    }
}
