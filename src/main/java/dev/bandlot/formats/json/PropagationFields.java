package dev.bandlot.formats.json;

import static java.util.Objects.requireNonNullElse;

import dev.bandlot.auction.Problems;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.Propagation;
import org.jspecify.annotations.Nullable;

/** The JSON of {@link Propagation}. Reading fills in the defaults and checks the ranges. */
record PropagationFields(
        double frequencyMHz,
        @Defaulted @Nullable Double serviceDbm,
        @Defaulted @Nullable Double interferenceDbm,
        @Defaulted @Nullable Double receiverHeightMeters,
        @Defaulted @Nullable Double indoorLossDb,
        @Defaulted @Nullable Double maxRangeMeters,
        @Defaulted @Nullable BuiltUp builtUp) {

    static Codec<Propagation> codec() {
        return Codecs.of(PropagationFields.class).as(PropagationFields::toSettings, PropagationFields::of);
    }

    private static PropagationFields of(Propagation settings) {
        return new PropagationFields(
                settings.frequencyMHz(),
                settings.serviceDbm(),
                settings.interferenceDbm(),
                settings.receiverHeightMeters(),
                settings.indoorLossDb(),
                settings.maxRangeMeters(),
                settings.builtUp());
    }

    private @Nullable Propagation toSettings(Problems problems) {
        Propagation defaults = Propagation.at(frequencyMHz);
        Propagation settings = new Propagation(
                frequencyMHz,
                requireNonNullElse(serviceDbm, defaults.serviceDbm()),
                requireNonNullElse(interferenceDbm, defaults.interferenceDbm()),
                requireNonNullElse(receiverHeightMeters, defaults.receiverHeightMeters()),
                requireNonNullElse(indoorLossDb, defaults.indoorLossDb()),
                requireNonNullElse(maxRangeMeters, defaults.maxRangeMeters()),
                requireNonNullElse(builtUp, defaults.builtUp()));
        int before = problems.count();
        settings.check(problems);
        return problems.count() == before ? settings : null;
    }
}
