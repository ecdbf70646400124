package dev.bandlot.trading.bidding;

import dev.bandlot.trading.market.CurrencyDependent;
import dev.bandlot.trading.round.Rounds;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Reports whether a market has rounds or standing bids. Both store amounts without a currency, so the market's currency
 * cannot change once either exists.
 */
@Component
class StoredAmounts implements CurrencyDependent {

    private final Rounds rounds;
    private final StandingBids standingBids;

    StoredAmounts(Rounds rounds, StandingBids standingBids) {
        this.rounds = rounds;
        this.standingBids = standingBids;
    }

    @Override
    public boolean keepsAmountsOf(UUID market) {
        return rounds.existsByMarketId(market) || standingBids.existIn(market);
    }
}
