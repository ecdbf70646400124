package dev.bandlot.reporting.register;

import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.PublicRegister;
import dev.bandlot.trading.market.SiteLimits;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the public may know of a market.
 *
 * @param model the name of its interference model
 * @param positions null while neither the market's limits nor a lease says which kind it has
 * @param leases how many the register lists
 */
record PublicMarket(
        UUID id,
        String name,
        PublicRegister publicRegister,
        List<Integer> channels,
        @Nullable List<ChannelBand> frequencies,
        @Nullable String currency,
        String model,
        SiteLimits.@Nullable Positions positions,
        boolean hasLots,
        int leases) {

    /** A line of the list of markets. */
    record Summary(UUID id, String name, PublicRegister publicRegister) {}
}
