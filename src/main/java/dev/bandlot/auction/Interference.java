package dev.bandlot.auction;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A market's interference model, as far as validation needs it. The models live in {@code interference}. */
public interface Interference {

    /** Checks the model's own parameters. */
    default void checkParameters(Set<Integer> channels, Problems problems) {}

    /** Checks that the site has what this model needs. */
    default void checkSite(Site site, Problems problems) {}

    /** Why a well-formed site could not use any channel even alone, if that is so. */
    default Optional<String> whyUnusable(Site site) {
        return Optional.empty();
    }

    /** Checks what the model says about sites by name. */
    default void checkReferences(Map<String, Site> sites, Problems problems) {}

    /** The model without what it says about other sites. A market may name sites that have not registered. */
    default Interference restrictedTo(Set<String> sites) {
        return this;
    }

    /** Whether a site may have an {@link Area} in place of a position. */
    default boolean takesAreas() {
        return false;
    }

    /** Whether it, or some part of it, reads a site's {@link Transmitter}s. */
    default boolean takesTransmitters() {
        return false;
    }

    /** How many times its declared ranges a site reaches on the channel with this number, as zones must count it. */
    default double reachFactor(int channel) {
        return 1;
    }

    /** The reserve for a channel on each lot that has one of its own, by the lot's id. */
    default Map<String, Long> reservesByLot() {
        return Map.of();
    }

    /** Whether interference adds up, so that pairs of sites alone do not decide what is feasible. */
    default boolean weighted() {
        return false;
    }

    /** Whether awards and incumbents carry powers. */
    default boolean controlsPower() {
        return false;
    }
}
