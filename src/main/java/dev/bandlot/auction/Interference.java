package dev.bandlot.auction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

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

    /** As {@link #restrictedTo}, and also without the lots that none of these sites is on. */
    default Interference among(List<Site> sites) {
        return restrictedTo(sites.stream().map(Site::id).collect(Collectors.toSet()));
    }

    /** Whether a site may have positions and ranges of its own, which a model that does not need them ignores. */
    default boolean takesPositions() {
        return true;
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

    /** The ids of its lots; empty unless it is a model in which each site is on one. */
    default Optional<Set<String>> lotIds() {
        return Optional.empty();
    }

    /** The ground of each lot that has an area, by the lot's id. */
    default Map<String, Area> areasByLot() {
        return Map.of();
    }

    /**
     * Gives a site that has no place of its own the area of its lot, for zones, limits and maps. Keep it for many sites. The
     * sites that it returns are not for an auction.
     */
    default UnaryOperator<Site> placing() {
        Map<String, Area> areas = areasByLot();
        return site -> {
            Area area = site.lot() == null ? null : areas.get(site.lot());
            return area != null && site.positionKinds().isEmpty() ? site.withArea(area, null) : site;
        };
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
