package dev.bandlot.trading.credit;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A broker's credit in one currency.
 *
 * @param unpaid its balance in the ledger, or 0 if it has paid in advance
 * @param available what it can still earmark; below 0 if charges that needed no earmark, or corrections, have passed the limit
 */
record Credit(
        String currency,
        long limit,
        long earmarked,
        long unpaid,
        long available,
        @Nullable List<String> warnings,
        @Nullable List<Problem> warningDetails)
        implements Versioned {

    /** Only the limit is edited, so a bid or a payment is no reason to refuse a change of it. */
    @Override
    public List<String> unversionedFields() {
        return List.of("earmarked", "unpaid", "available", "warnings", "warningDetails");
    }

    static Credit of(String currency, long limit, long earmarked, long balance) {
        long unpaid = Math.max(0, balance);
        return new Credit(currency, limit, earmarked, unpaid, limit - earmarked - unpaid, null, null);
    }

    /** The end of a sentence. */
    String describeUse() {
        return "earmarks take " + earmarked + " and unpaid charges " + unpaid + " of a credit limit of " + limit
                + " in " + currency;
    }

    /** For a refusal that {@link #describeUse} explains. */
    ErrorCode overLimit() {
        return withFigures("over-credit");
    }

    /** For a warning that {@link #describeUse} explains. */
    ErrorCode tooLittleFree() {
        return withFigures("too-little-credit");
    }

    private ErrorCode withFigures(String code) {
        return ErrorCode.of(code)
                .with("currency", currency)
                .with("limit", limit)
                .with("earmarked", earmarked)
                .with("unpaid", unpaid);
    }

    Credit with(Warnings found) {
        return new Credit(currency, limit, earmarked, unpaid, available, found.forAnswer(), found.detailsForAnswer());
    }
}
