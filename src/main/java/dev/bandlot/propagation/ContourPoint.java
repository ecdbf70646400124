package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What rivals send to one point of a winner's service contour, on the one of its channels where they send most. Levels are
 * in dBm per 10 MHz, to a hundredth.
 *
 * @param transmitter the index among the site's of the one whose contour it is
 * @param bearingDegrees from that transmitter
 * @param levelDbm the sum of all rivals on the channel; null if none is near
 * @param strongest up to three of those rivals, the strongest first
 */
public record ContourPoint(
        String site,
        int transmitter,
        double bearingDegrees,
        Position.Geographic position,
        int channel,
        @Nullable Double levelDbm,
        List<Interferer> strongest) {

    /** A rival site, with the sum of its transmitters' signals. */
    public record Interferer(String site, double levelDbm) {}

    public boolean exceeds(double thresholdDbm) {
        return levelDbm != null && levelDbm > thresholdDbm;
    }
}
