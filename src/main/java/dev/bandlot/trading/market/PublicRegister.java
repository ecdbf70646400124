package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Warnings;

/** What a market shows to those who have no key. The names are stored, so they never change. */
public enum PublicRegister {
    NONE,
    LEASES,
    /** The leases, and what winners paid. */
    PRICES;

    void warnOfPrices(Warnings warnings) {
        if (this == PRICES) {
            warnings.add(
                    "With publicRegister at prices, anyone can read what each winner paid, in past rounds too. A price reveals"
                            + " something of the losing bids, and is often exactly one of them.",
                    ErrorCode.of("prices-public"));
        }
    }
}
