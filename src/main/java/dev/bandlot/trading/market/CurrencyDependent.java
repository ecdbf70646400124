package dev.bandlot.trading.market;

import java.util.UUID;

/** A bean of this type stores amounts in a market's currency, which then cannot change. Asked with the market locked. */
public interface CurrencyDependent {

    boolean keepsAmountsOf(UUID market);
}
