package dev.bandlot.trading.market;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.Propagation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the regulator changes of a market. A field that is left out stays, and null clears one that is {@link Clearable}. */
record MarketChange(
        @Nullable String name,
        @Nullable List<Integer> channels,
        @Nullable Integer likeChannel,
        @Nullable Long reservePerChannel,
        @Nullable Mechanism mechanism,
        @Nullable List<ChannelBand> frequencies,
        @Nullable String currency,
        @Nullable Boolean requiresCredit,
        @Nullable Clearable<CalendarDuration> paymentTerm,
        @Nullable SiteLimits siteLimits,
        @Nullable Propagation propagation,
        @Nullable Boolean requiresApproval,
        @Nullable PublicRegister publicRegister,
        @Nullable Clearable<Integer> maxChannelsPerBroker,
        @Nullable Clearable<List<Bid.Language>> languages,
        @Nullable Clearable<Long> reservePerTransmitter,
        @Nullable Clearable<Long> reservePerSquareKm,
        @Nullable Clearable<CalendarDuration> reservePeriod) {
    Rules applyTo(Rules before, Warnings warnings) {
        Rules after = AddedChannels.of(before, channels)
                .addTo(before, likeChannel, warnings)
                .withReservePerChannel(Objects.requireNonNullElse(reservePerChannel, before.reservePerChannel()))
                .withMechanism(Objects.requireNonNullElse(mechanism, before.mechanism()))
                .withMaxChannelsPerBroker(Clearable.apply(maxChannelsPerBroker, before.maxChannelsPerBroker()))
                .withLanguages(Clearable.apply(languages, before.languages()));
        if (maxChannelsPerBroker == null
                && after.maxChannelsPerBroker() != null
                && !(after.mechanism() instanceof Mechanism.Auto)) {
            throw new InvalidInputException(
                    "mechanism",
                    "must stay auto, since no other takes the market's maxChannelsPerBroker; send \"maxChannelsPerBroker\": null with it to lift the cap",
                    ErrorCode.of("cap-needs-auto"));
        }
        // It does not say whether there are such bids, since they are sealed.
        if (Stream.of(Bid.Language.values()).anyMatch(language -> before.takes(language) && !after.takes(language))) {
            warnings.add(
                    "Any standing bid in a language that is no longer taken stays out of the rounds that open from now on. Open rounds keep their languages.");
        }
        return after;
    }

    ReserveRates applyTo(ReserveRates before) {
        return new ReserveRates(
                Clearable.apply(reservePerTransmitter, before.reservePerTransmitter()),
                Clearable.apply(reservePerSquareKm, before.reservePerSquareKm()),
                Clearable.apply(reservePeriod, before.reservePeriod()));
    }
}
