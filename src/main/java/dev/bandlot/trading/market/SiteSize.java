package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.GroundArea;
import dev.bandlot.interference.SiteReserves;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How much of the spectrum a site takes up, wherever it stands. A reserve is worked out from some of this, and the rest
 * decided whom the site kept from winning.
 *
 * @param reachMeters its longest range, link or contour
 * @param powerDbm its own, or its strongest transmitter's
 */
public record SiteSize(
        int transmitters,
        double squareKm,
        double reachMeters,
        @Nullable Double powerDbm,
        @Nullable String lot) {

    /** A mast that is only moved gets other contours on other terrain. */
    private static final double LEEWAY = 1.1;

    public static SiteSize of(Site site) {
        List<Transmitter> transmitters = Antennas.transmittersOf(site);
        return new SiteSize(
                SiteReserves.transmittersOf(site),
                GroundArea.squareKm(site),
                transmitters.stream()
                        .mapToDouble(Transmitter::longestMeters)
                        .reduce(LimitCheck.rangeOf(site), Math::max),
                Stream.concat(
                                Stream.ofNullable(site.powerDbm()),
                                transmitters.stream().flatMap(each -> Stream.ofNullable(each.eirpDbm())))
                        .max(Double::compare)
                        .orElse(null),
                site.lot());
    }

    public SiteSize withPowerDbm(double other) {
        return new SiteSize(transmitters, squareKm, reachMeters, other, lot);
    }

    /** Each way in which it is more than the other, as in "more transmitters". */
    public List<String> growthOver(SiteSize earlier) {
        List<String> ways = new ArrayList<>();
        if (transmitters > earlier.transmitters) {
            ways.add("more transmitters");
        }
        if (squareKm > LEEWAY * earlier.squareKm) {
            ways.add("more ground");
        }
        if (reachMeters > LEEWAY * earlier.reachMeters) {
            ways.add("a longer reach");
        }
        // A site that names no power has no limit of its own.
        if (earlier.powerDbm != null && (powerDbm == null || powerDbm > earlier.powerDbm)) {
            ways.add("a higher power");
        }
        if (!Objects.equals(lot, earlier.lot)) {
            ways.add("another lot");
        }
        return ways;
    }
}
