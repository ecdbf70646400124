package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Transmitter;

/**
 * The settings from which contours are worked out. Levels are in dBm per 10 MHz.
 *
 * @param serviceDbm the weakest signal that counts as service
 * @param interferenceDbm the weakest signal that counts as harm to another's service
 * @param receiverHeightMeters above the ground
 * @param indoorLossDb taken from the power of an indoor transmitter
 * @param maxRangeMeters no contour reaches farther
 * @param builtUp where a receiver suffers clutter loss
 */
public record Propagation(
        double frequencyMHz,
        double serviceDbm,
        double interferenceDbm,
        double receiverHeightMeters,
        double indoorLossDb,
        double maxRangeMeters,
        BuiltUp builtUp) {

    /** The defaults. The two levels are those of CBRS, with 6 dB taken off its -80 because interferers add up. */
    public static Propagation at(double frequencyMHz) {
        return new Propagation(frequencyMHz, -96, -86, 1.5, 15, 40_000, BuiltUp.NOWHERE);
    }

    public Propagation withBuiltUp(BuiltUp where) {
        return new Propagation(
                frequencyMHz, serviceDbm, interferenceDbm, receiverHeightMeters, indoorLossDb, maxRangeMeters, where);
    }

    public Propagation withMaxRangeMeters(double meters) {
        return new Propagation(
                frequencyMHz, serviceDbm, interferenceDbm, receiverHeightMeters, indoorLossDb, meters, builtUp);
    }

    /** Reports settings that are out of range. The frequencies are those for which ITU-R P.452 holds. */
    public void check(Problems problems) {
        problems.requireBetween("frequencyMHz", frequencyMHz, 100, 50_000);
        problems.requireBetween("serviceDbm", serviceDbm, -200, 0);
        problems.requireBetween("interferenceDbm", interferenceDbm, -200, 0);
        problems.requireBetween("receiverHeightMeters", receiverHeightMeters, LinkBudget.LOWEST_ANTENNA_METERS, 1000);
        problems.requireBetween("indoorLossDb", indoorLossDb, 0, 100);
        problems.requireBetween("maxRangeMeters", maxRangeMeters, 100, 200_000);
        builtUp.check(problems.at("builtUp"));
    }

    /** Reports what keeps this transmitter's contours from being worked out. */
    public static void checkTransmitter(Transmitter transmitter, Problems problems) {
        if (transmitter.position() instanceof Position.Geographic place) {
            problems.at("position").requireBetween("lat", place.lat(), -90, 90);
            problems.at("position").requireBetween("lon", place.lon(), -180, 180);
        } else {
            problems.add("position", "must have lat and lon, since contours are worked out on the earth");
        }
        if (transmitter.heightMeters() == null) {
            problems.add("heightMeters", "is required to work out the contours");
        }
        if (transmitter.eirpDbm() == null) {
            problems.add("eirpDbm", "is required to work out the contours");
        }
        problems.requireBetween("heightMeters", transmitter.heightMeters(), 0, 3000);
        problems.requireBetween("eirpDbm", transmitter.eirpDbm(), -150, 100);
        problems.requireBetween("azimuthDegrees", transmitter.azimuthDegrees(), 0, 360);
        problems.requireBetween("beamwidthDegrees", transmitter.beamwidthDegrees(), 0, 360);
    }
}
