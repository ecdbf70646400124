package dev.bandlot.interference;

import dev.bandlot.auction.Interference;
import org.jspecify.annotations.Nullable;

/**
 * An interference model. Each is a record whose components are its JSON fields; a new one needs only its class and an
 * entry in {@link Models}.
 */
public interface Model extends Interference {

    /**
     * Casts the model of a market's rules. The rules hold it as an {@link Interference}, since their package may not
     * depend on this one.
     *
     * @throws IllegalArgumentException if it implements only that interface, and so cannot say who interferes
     */
    static Model of(Interference interference) {
        if (interference instanceof Model model) {
            return model;
        }
        throw new IllegalArgumentException(interference.getClass().getName()
                + " does not say who interferes; implement Model or PairwiseModel, not just Interference");
    }

    /** Records the conflicts or weights that the model puts on these channels. */
    void describe(Layout layout, ChannelSet channels, NetworkBuilder network);

    /** A size for each site, the largest to come first in the ordering; null leaves the ordering to the graph. */
    default double @Nullable [] sizes(Layout layout) {
        return null;
    }

    /** Whether weights add up, so that the paper's weighted algorithms apply. */
    @Override
    default boolean weighted() {
        return false;
    }
}
