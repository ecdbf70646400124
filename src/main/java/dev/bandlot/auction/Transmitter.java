package dev.bandlot.auction;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One antenna of a site under the contours model. A contour is a list of radii at equal steps clockwise from north, which are
 * the corners of a polygon; a list of one is a circle. Only the position and the two contours decide anything in an auction.
 * The other components are what the contours are worked out from.
 *
 * @param serviceMeters the ground that it serves, and on which it is protected
 * @param interferenceMeters the ground on which it would harm another's service
 * @param heightMeters above the ground
 * @param eirpDbm in 10 MHz, along the antenna's azimuth
 * @param azimuthDegrees clockwise from true north
 * @param beamwidthDegrees between the half-power points; without it, or at 360, the antenna sends alike on all bearings
 */
public record Transmitter(
        @Nullable String id,
        Position position,
        @Nullable List<Double> serviceMeters,
        @Nullable List<Double> interferenceMeters,
        @Nullable Double heightMeters,
        @Nullable Double eirpDbm,
        @Nullable Boolean indoor,
        @Nullable Double azimuthDegrees,
        @Nullable Double beamwidthDegrees) {

    /** Copies the contours. */
    public Transmitter {
        serviceMeters = serviceMeters == null ? null : PackedRadii.copyOf(serviceMeters);
        interferenceMeters = interferenceMeters == null ? null : PackedRadii.copyOf(interferenceMeters);
    }

    /** Reports more transmitters or radii in the sites together than {@link Limits} allows. */
    public static void checkTotals(List<Site> sites, Problems problems) {
        TransmitterChecks.checkTotals(sites, problems);
    }

    /** One that is known only by its two contours. */
    public static Transmitter of(Position position, List<Double> serviceMeters, List<Double> interferenceMeters) {
        return new Transmitter(null, position, serviceMeters, interferenceMeters, null, null, null, null, null);
    }

    /** Whether it has both contours, as an auction requires. */
    public boolean hasContours() {
        return serviceMeters != null && interferenceMeters != null;
    }

    /** The longest radius of its service contour, or 0 while it has none. */
    public double longestServiceMeters() {
        return longest(serviceMeters);
    }

    /** The longest radius of its interference contour, or 0 while it has none. */
    public double longestInterferenceMeters() {
        return longest(interferenceMeters);
    }

    /** The longest radius of either contour, or 0 while it has none. */
    public double longestMeters() {
        return Math.max(longestServiceMeters(), longestInterferenceMeters());
    }

    /** The same antenna with these contours; nulls take them away. */
    public Transmitter withContours(@Nullable List<Double> service, @Nullable List<Double> interference) {
        return new Transmitter(
                id, position, service, interference, heightMeters, eirpDbm, indoor, azimuthDegrees, beamwidthDegrees);
    }

    /** The same under another id, or under none. */
    public Transmitter withId(@Nullable String newId) {
        return new Transmitter(
                newId,
                position,
                serviceMeters,
                interferenceMeters,
                heightMeters,
                eirpDbm,
                indoor,
                azimuthDegrees,
                beamwidthDegrees);
    }

    private static double longest(@Nullable List<Double> radii) {
        return radii == null || radii.isEmpty() ? 0 : Collections.max(radii);
    }
}
