package dev.bandlot.trading.market;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.Propagation;
import java.util.List;
import java.util.Objects;

/** A site's transmitters without their contours: all that a broker decides in a market with {@code propagation}. */
public final class Antennas {

    private Antennas() {}

    public static List<Transmitter> of(Site site) {
        return transmittersOf(site).stream().map(Antennas::of).toList();
    }

    public static Transmitter of(Transmitter transmitter) {
        return transmitter.withContours(null, null);
    }

    public static List<Transmitter> transmittersOf(Site site) {
        return Objects.requireNonNullElse(site.transmitters(), List.of());
    }

    public static Site withoutContours(Site site) {
        return site.transmitters() == null ? site : site.withTransmitters(of(site));
    }

    /** Reports what keeps the contours from being worked out. */
    public static void check(Site site, Problems problems) {
        List<Transmitter> transmitters = transmittersOf(site);
        for (int i = 0; i < transmitters.size(); i++) {
            Propagation.checkTransmitter(
                    transmitters.get(i), problems.at("transmitters").at(i));
        }
    }

    static boolean lackContours(Site site) {
        return !transmittersOf(site).stream().allMatch(Transmitter::hasContours);
    }

    /** A number for the square degree of the first transmitter, or 0. Sites in this order share their terrain. */
    static int squareOf(Site site) {
        List<Transmitter> transmitters = transmittersOf(site);
        return !transmitters.isEmpty() && transmitters.get(0).position() instanceof Position.Geographic place
                ? 361 * ((int) (place.lat() + 90)) + (int) (place.lon() + 180)
                : 0;
    }
}
