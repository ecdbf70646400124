package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The disk model: sites conflict when their disks or widened areas touch or overlap. Sites are ordered by decreasing
 * size, which among disks alone makes ρ (the inductive independence number) at most 5.
 *
 * @param rangeFactor scales every range, for channels that carry less far or further, and leaves an area's own shape as
 *     it is; 1 if absent
 */
public record Disk(@Nullable Double rangeFactor) implements PairwiseModel {

    /** The disk model with unscaled ranges. */
    public Disk() {
        this(null);
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("rangeFactor", rangeFactor, 0, 1000);
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        ModelChecks.requireTransmitter(site, this, problems);
    }

    @Override
    public boolean takesAreas() {
        return true;
    }

    @Override
    public double reachFactor(int channel) {
        return factor();
    }

    @Override
    public double[] sizes(Layout layout) {
        return layout.hasAreas()
                ? layout.numbers(site -> AreaConflicts.size(site, factor()))
                : layout.numbers(Site::rangeMeters);
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        int[] disks = IntStream.range(0, layout.size())
                .filter(site -> layout.site(site).area() == null)
                .toArray();
        double[] radii = new double[disks.length];
        CartesianPoint[] centres = new CartesianPoint[disks.length];
        for (int i = 0; i < disks.length; i++) {
            Site site = layout.site(disks[i]);
            radii[i] = Objects.requireNonNull(site.rangeMeters()) * factor();
            centres[i] = CartesianPoint.of(Objects.requireNonNull(site.position()));
        }
        NearbyPairs.forEach(
                List.<CartesianPoint[]>of(centres),
                disk -> 2 * radii[disk],
                (first, second) -> centres[first].beyond(centres[second], radii[first] + radii[second]) <= 0,
                (first, second) -> pairs.accept(disks[first], disks[second]));
        if (layout.hasAreas()) {
            AreaConflicts.forEachConflict(layout, factor(), pairs);
        }
    }

    private double factor() {
        return rangeFactor == null ? 1 : rangeFactor;
    }
}
