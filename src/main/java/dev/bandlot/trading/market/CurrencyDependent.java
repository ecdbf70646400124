package dev.bandlot.trading.market;

import java.util.UUID;

/**
 * A bean that stores amounts in a market's currency. The currency cannot change while it has any. It is called with the
 * market locked.
 */
public interface CurrencyDependent {

    boolean keepsAmountsOf(UUID market);
}
