package dev.bandlot.trading.ledger;

import dev.bandlot.auction.InvalidInputException;

/** The bound on the sums of money that users send. */
public final class MoneyLimit {

    /** Nine of these still fit a {@code long}. */
    static final long LARGEST = 1_000_000_000_000_000_000L;

    private MoneyLimit() {}

    /** Refuses an amount under {@code least} or over the largest. */
    public static void require(String field, long amount, long least) {
        if (amount < least || amount > LARGEST) {
            throw new InvalidInputException(
                    field, "must be between " + least + " and " + LARGEST + ", in the currency's smallest unit");
        }
    }
}
