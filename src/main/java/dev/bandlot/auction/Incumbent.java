package dev.bandlot.auction;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A site that already holds channels and must not be harmed.
 *
 * @param powersDbm under power control, one for each channel: the power at which it must still be heard
 * @param peakPowersDbm where it may also send more strongly, as under a second lease: what others must be able to bear
 */
public record Incumbent(
        String site,
        List<Integer> channels,
        @Nullable List<Double> powersDbm,
        @Nullable List<Double> peakPowersDbm) {

    /** One that keeps to one power on each channel, if it has any. */
    public Incumbent(String site, List<Integer> channels, @Nullable List<Double> powersDbm) {
        this(site, channels, powersDbm, null);
    }

    /** Under power control, the most that it sends on the channel at this position of its list. */
    public double peakPowerDbm(int position) {
        return Objects.requireNonNull(peakPowersDbm != null ? peakPowersDbm : powersDbm)
                .get(position);
    }
}
