package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Region;
import dev.bandlot.interference.Sinr;
import dev.bandlot.platform.domain.Warnings;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What a market asks of every site that is registered or changed. Each is off unless it is set.
 *
 * @param region a Polygon or MultiPolygon that holds all of each site's reach
 * @param maxPowerDbm for the models in which a site names its own power, and for each transmitter's {@code eirpDbm}
 * @param listedOnly admits only the ids that the market's graph names, and those in {@code alsoListed}
 * @param maxHeightMeters for each transmitter's antenna
 * @param positions the one kind that the market's sites may have; without it, the first site decides
 */
public record SiteLimits(
        @Nullable Double maxRangeMeters,
        @Nullable Integer maxSitesPerBroker,
        @Nullable Area region,
        @Nullable Double maxPowerDbm,
        @Nullable Boolean listedOnly,
        @Nullable List<String> alsoListed,
        @Nullable Double maxHeightMeters,
        @Nullable Integer maxTransmittersPerSite,
        @Nullable Positions positions) {

    public enum Positions {
        LAT_LON(Position.Geographic.class),
        X_Y(Position.Planar.class);

        private final Class<? extends Position> kind;

        Positions(Class<? extends Position> kind) {
            this.kind = kind;
        }

        boolean admits(Site site) {
            return site.positionKinds().stream().allMatch(kind::equals);
        }
    }

    static final SiteLimits NONE = new SiteLimits(null, null, null, null, null, null, null, null, null);

    void check(Rules rules, Problems problems) {
        problems.requireBetween("maxRangeMeters", maxRangeMeters, 0, Limits.COORDINATE_METERS);
        problems.requireBetween("maxSitesPerBroker", maxSitesPerBroker, 0, Integer.MAX_VALUE);
        problems.requireBetween("maxPowerDbm", maxPowerDbm, -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("maxHeightMeters", maxHeightMeters, 0, Limits.HEIGHT_METERS);
        problems.requireBetween("maxTransmittersPerSite", maxTransmittersPerSite, 1, Limits.TRANSMITTERS_PER_SITE);
        if ((maxHeightMeters != null || maxTransmittersPerSite != null)
                && !rules.interference().takesTransmitters()) {
            problems.add(
                    maxHeightMeters != null ? "maxHeightMeters" : "maxTransmittersPerSite",
                    "is for a market whose model is contours");
        }
        if (region != null && positions == Positions.X_Y) {
            problems.add("positions", "cannot be x-y, since a region needs lat and lon");
        }
        if (region != null) {
            Region.check(region, problems.at("region"));
        }
        if (admitsOnlyListed() && ListedSites.of(rules.interference()).isEmpty()) {
            problems.add("listedOnly", "is for a market whose model is a graph or a weighted-graph");
        }
    }

    /**
     * Warns if range is limited but power is not, under a model in which a short link at high power interferes as far
     * as a wide range would; and likewise if sites are limited but their transmitters are not.
     */
    void warnOfGaps(Rules rules, Warnings warnings) {
        if (maxRangeMeters != null
                && maxPowerDbm == null
                && rules.interference() instanceof Sinr sinr
                && sinr.power() == Sinr.Power.FIXED
                && sinr.maxPowerDbm() == null) {
            warnings.add(
                    "Here each site names its own power, so maxRangeMeters does not limit how far it interferes. Set siteLimits.maxPowerDbm too.",
                    ErrorCode.of("power-unlimited"));
        }
        if (maxSitesPerBroker != null
                && maxTransmittersPerSite == null
                && rules.interference().takesTransmitters()) {
            warnings.add(
                    "Here one site may have many transmitters, so maxSitesPerBroker does not limit a broker's ground. Set siteLimits.maxTransmittersPerSite too.",
                    ErrorCode.of("transmitters-unlimited"));
        }
    }

    boolean admitsOnlyListed() {
        return Boolean.TRUE.equals(listedOnly);
    }

    /** The ids that are listed under these rules. Empty if their model lists none by name. */
    Optional<Set<String>> listedUnder(Rules rules) {
        return ListedSites.of(rules.interference()).map(named -> {
            Set<String> all = new HashSet<>(named);
            all.addAll(Objects.requireNonNullElse(alsoListed, List.of()));
            return all;
        });
    }

    /** The names of the limits that these set and the others do not. */
    List<String> missingFrom(SiteLimits others) {
        JsonNode kept = StrictJson.toTree(others);
        return StrictJson.toTree(this).propertyNames().stream()
                .filter(name -> !kept.has(name))
                .toList();
    }
}
