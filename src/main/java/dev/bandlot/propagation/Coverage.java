package dev.bandlot.propagation;

import dev.bandlot.auction.Transmitter;
import java.util.ArrayList;
import java.util.List;

/**
 * A transmitter's two contours, as {@link Transmitter} holds them, and whether either reaches over unknown ground.
 *
 * @param crossesVoids whether that ground includes a void in a grid
 * @param leavesTerrain whether it includes ground that no grid covers; false if there is no grid at all
 */
public record Coverage(
        List<Double> serviceMeters, List<Double> interferenceMeters, boolean crossesVoids, boolean leavesTerrain) {

    public Transmitter applyTo(Transmitter transmitter) {
        return transmitter.withContours(serviceMeters, interferenceMeters);
    }

    /** What its owner should know of the ground that was assumed. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (crossesVoids) {
            warnings.add("Its contours cross voids in the terrain, which were bridged from the ground on either side.");
        }
        if (leavesTerrain) {
            warnings.add("Its contours reach ground that no terrain file covers, which was taken as level.");
        }
        return warnings;
    }
}
