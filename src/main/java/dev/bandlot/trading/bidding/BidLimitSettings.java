package dev.bandlot.trading.bidding;

import dev.bandlot.platform.database.CannotStartException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** @param bidsPerRound the most that all large bids of a round may add up to, as {@link BidLimits} measures them */
@ConfigurationProperties("bandlot.limits")
record BidLimitSettings(@DefaultValue("16777216") long bidsPerRound) {

    BidLimitSettings {
        if (bidsPerRound < 1) {
            throw new CannotStartException(
                    "bandlot.limits.bids-per-round is below 1.", "Raise it, or leave it out to get the default.");
        }
    }
}
