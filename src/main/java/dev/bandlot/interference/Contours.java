package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The contour model: sites conflict when an interference contour of either touches, overlaps or holds a service contour of
 * the other. Sites are ordered by their longest radius, from the largest down. Contours can have any shape, so no constant
 * bounds ρ (the inductive independence number).
 *
 * <p>A transmitter whose contours are not yet worked out meets nothing. An auction has none such, but a market may.
 *
 * @param interferenceFactor scales every interference contour, as for the little that leaks into an adjacent channel; 1 if
 *     absent
 */
public record Contours(@Nullable Double interferenceFactor) implements PairwiseModel {

    /** The contour model with every contour as it is given. */
    public Contours() {
        this(null);
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("interferenceFactor", interferenceFactor, 0, 5);
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        ModelChecks.require(site.transmitters(), "transmitters", site, this, problems);
    }

    @Override
    public boolean takesPositions() {
        return false;
    }

    @Override
    public boolean takesTransmitters() {
        return true;
    }

    @Override
    public double reachFactor(int channel) {
        return factor();
    }

    @Override
    public double[] sizes(Layout layout) {
        return layout.numbers(site -> Objects.requireNonNull(site.transmitters()).stream()
                .mapToDouble(transmitter -> Math.max(
                        transmitter.longestServiceMeters(), factor() * transmitter.longestInterferenceMeters()))
                .max()
                .orElse(0));
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        new ContourConflicts(layout, factor()).forEach(pairs);
    }

    double factor() {
        return interferenceFactor == null ? 1 : interferenceFactor;
    }
}
