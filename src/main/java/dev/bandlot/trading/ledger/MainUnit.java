package dev.bandlot.trading.ledger;

import dev.bandlot.trading.market.PaymentTerms;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;

/** Amounts as people read them. The API counts in a currency's smallest unit. */
public final class MainUnit {

    private MainUnit() {}

    /** As the console writes it: {@code $1,234.56} or {@code CHF 1,234.56}, and with no currency {@code 123,456}. */
    public static String describe(long amount, String currency) {
        BigDecimal size = of(amount, currency).abs();
        String symbol = currency.equals(PaymentTerms.NO_CURRENCY)
                ? ""
                : Currency.getInstance(currency).getSymbol(Locale.ENGLISH);
        String gap = symbol.matches(".*\\p{L}") ? " " : "";
        return (amount < 0 ? "-" : "") + symbol + gap + String.format(Locale.ENGLISH, "%,." + size.scale() + "f", size);
    }

    public static BigDecimal of(long amount, String currency) {
        return BigDecimal.valueOf(
                amount, Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits()));
    }
}
