package dev.bandlot.trading.market;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.propagation.Propagation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A market as the regulator asks for it. */
record NewMarket(
        String name,
        List<Integer> channels,
        Interference interference,
        @Nullable BundleRules bundles,
        @Nullable Long reservePerChannel,
        @Nullable Mechanism mechanism,
        @Nullable List<ChannelBand> frequencies,
        @Nullable String currency,
        @Nullable Boolean requiresCredit,
        @Nullable CalendarDuration paymentTerm,
        @Nullable SiteLimits siteLimits,
        @Nullable Propagation propagation,
        @Nullable Boolean requiresApproval,
        @Nullable PublicRegister publicRegister,
        @Nullable Integer maxChannelsPerBroker,
        @Nullable List<Bid.Language> languages,
        @Nullable Long reservePerTransmitter,
        @Nullable Long reservePerSquareKm,
        @Nullable CalendarDuration reservePeriod) {

    Rules rules() {
        return AuctionJson.rulesWithDefaults(channels, interference, bundles, reservePerChannel, mechanism)
                .withMaxChannelsPerBroker(maxChannelsPerBroker)
                .withLanguages(languages);
    }

    ReserveRates reserveRates() {
        return new ReserveRates(reservePerTransmitter, reservePerSquareKm, reservePeriod);
    }
}
