package dev.bandlot.reporting.protection;

import dev.bandlot.propagation.ContourPoint;
import dev.bandlot.propagation.Propagation;
import java.util.List;
import java.util.UUID;

/**
 * How well a round's winners are protected. For a broker, all counts are of its own sites.
 *
 * @param propagation the settings that the round was sold with, and that the levels follow
 * @param settingsChanged whether the market has other settings now
 * @param terrainChanged whether it has other terrain now
 * @param neighbourhoodMeters rivals farther than this from a point are not counted
 * @param allPoints the corners of the winners' service contours
 * @param points those of them at which the level was worked out
 * @param pointsOver those of these whose level is above the threshold on any channel
 * @param sitesOver the winners that have such a point
 * @param worst the points with the highest levels, over the threshold or not
 */
record ProtectionReport(
        UUID roundId,
        double thresholdDbm,
        Propagation propagation,
        boolean settingsChanged,
        boolean terrainChanged,
        double neighbourhoodMeters,
        long allPoints,
        int points,
        int pointsOver,
        double shareOver,
        int sitesOver,
        List<ContourPoint> worst,
        List<String> notes) {}
