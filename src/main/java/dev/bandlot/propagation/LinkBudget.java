package dev.bandlot.propagation;

import dev.bandlot.auction.Transmitter;
import java.util.Objects;

/** The terms of the signal at a point: EIRP - antenna - indoor loss - free space - diffraction - clutter. All are in decibels. */
final class LinkBudget {
    /** The diffraction formulas fail for an antenna on the ground, so a lower one counts as this high. */
    static final double LOWEST_ANTENNA_METERS = 1;

    private static final double FRONT_TO_BACK_DB = 20;

    private final Propagation settings;
    private final double gigahertz;
    private final double freeSpaceAtOneKm;
    /** The term of the clutter loss that does not depend on distance. */
    private final double longPathClutter;

    LinkBudget(Propagation settings) {
        this.settings = settings;
        gigahertz = settings.frequencyMHz() / 1000;
        freeSpaceAtOneKm = 92.4 + 20 * Math.log10(gigahertz);
        double longPath = -2 * Math.log10(Math.pow(10, -5 * Math.log10(gigahertz) - 12.5) + Math.pow(10, -16.5));
        longPathClutter = Math.pow(10, -0.2 * longPath);
    }

    static double heightMeters(Transmitter transmitter) {
        return Math.max(LOWEST_ANTENNA_METERS, Objects.requireNonNull(transmitter.heightMeters()));
    }

    /** What gets outdoors along the antenna's azimuth. */
    double peakDbm(Transmitter transmitter) {
        boolean indoor = Objects.equals(transmitter.indoor(), true);
        return Objects.requireNonNull(transmitter.eirpDbm()) - (indoor ? settings.indoorLossDb() : 0);
    }

    /** The pattern of the CBRS reference model. Without both an azimuth and a beamwidth, all bearings get full power. */
    static double antennaLoss(Transmitter transmitter, double bearingDegrees) {
        Double azimuth = transmitter.azimuthDegrees();
        Double beamwidth = transmitter.beamwidthDegrees();
        if (azimuth == null || beamwidth == null || beamwidth == 0 || beamwidth >= 360) {
            return 0;
        }
        double difference = Math.abs(bearingDegrees - azimuth) % 360;
        double off = Math.min(difference, 360 - difference) / beamwidth;
        return Math.min(12 * off * off, FRONT_TO_BACK_DB);
    }

    /** Over the slant distance between two antennas, one of them {@code rise} metres above the other. */
    double freeSpaceLoss(double meters, double rise) {
        return freeSpaceAtOneKm + 10 * Math.log10((meters * meters + rise * rise) / 1e6);
    }

    /** The median of ITU-R P.2108 §3.2. The Recommendation stops at 250 m; its formula is followed on down to 0 dB. */
    double clutterLoss(double meters) {
        double shortPath = 32.98 + 23.9 * Math.log10(Math.min(meters / 1000, 2)) + 3 * Math.log10(gigahertz);
        return Math.max(0, -5 * Math.log10(longPathClutter + Math.pow(10, -0.2 * shortPath)));
    }

    /**
     * Free space and diffraction together, from a transmitter to each point of a profile.
     *
     * @param meters each point's distance, rising from 0
     * @param ground each point's height above the sea
     * @param enough a point's loss is exact only up to this: a greater one may be given as any figure above it
     */
    double[] pathLosses(double heightMeters, double[] meters, double[] ground, double[] enough) {
        double receiver = settings.receiverHeightMeters();
        DeltaBullington path = startOf(ground);
        double[] losses = new double[meters.length];
        for (int i = 1; i < meters.length; i++) {
            path.extendTo(meters[i] / 1000, ground[i]);
            losses[i] = freeSpaceLoss(meters[i], ground[0] + heightMeters - ground[i] - receiver);
            if (losses[i] <= enough[i]) {
                losses[i] += path.lossDb(heightMeters, receiver, enough[i] - losses[i]);
            }
        }
        return losses;
    }

    /** The same to the profile's last point alone. */
    double pathLoss(double heightMeters, double[] meters, double[] ground) {
        double receiver = settings.receiverHeightMeters();
        DeltaBullington path = startOf(ground);
        int last = meters.length - 1;
        for (int i = 1; i <= last; i++) {
            path.extendTo(meters[i] / 1000, ground[i]);
        }
        return freeSpaceLoss(meters[last], ground[0] + heightMeters - ground[last] - receiver)
                + path.lossDb(heightMeters, receiver);
    }

    private DeltaBullington startOf(double[] ground) {
        return new DeltaBullington(gigahertz, DeltaBullington.EARTH_RADIUS_KM, true, ground[0], ground.length);
    }
}
