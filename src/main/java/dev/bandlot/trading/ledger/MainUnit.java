package dev.bandlot.trading.ledger;

import java.math.BigDecimal;
import java.util.Currency;

/** Amounts as people read them. The API counts in a currency's smallest unit. */
public final class MainUnit {

    private MainUnit() {}

    /** As in {@code 123.45 EUR}. */
    public static String describe(long amount, String currency) {
        return of(amount, currency).toPlainString() + " " + currency;
    }

    public static BigDecimal of(long amount, String currency) {
        return BigDecimal.valueOf(
                amount, Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits()));
    }
}
