package dev.bandlot.reporting.register;

import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.trading.market.PublicRegister;
import java.time.Instant;
import java.util.List;

/**
 * A market's public register as it was at one time.
 *
 * @param prices empty unless the market shows them
 * @param validUntil when the first of its leases runs out, which no event announces
 * @param bytes an estimate of the heap that it holds
 */
record Register(
        PublicMarket market,
        RegisterFiles files,
        AvailabilityMap availability,
        List<RoundPrices> prices,
        Instant validUntil,
        long bytes) {

    List<RoundPrices> requirePrices() {
        if (market.publicRegister() != PublicRegister.PRICES) {
            throw new NotFoundException("This market's register shows no prices.");
        }
        return prices;
    }
}
