package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Transmitters conflict when their disks touch or overlap. By decreasing radius, ρ is at most 5.
 *
 * @param rangeFactor scales every range, for channels that carry less far or further; 1 if absent
 */
public record Disk(@Nullable Double rangeFactor) implements PairwiseModel {

    public Disk() {
        this(null);
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("rangeFactor", rangeFactor, 0, 1000);
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        Checks.requireTransmitter(site, this, problems);
    }

    @Override
    public double[] sizes(Layout layout) {
        return layout.numbers(Site::rangeMeters);
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        double factor = rangeFactor == null ? 1 : rangeFactor;
        double[] radii =
                Arrays.stream(sizes(layout)).map(range -> range * factor).toArray();
        Place[] centres = layout.places(Site::position);
        NearbyPairs.forEach(
                List.<Place[]>of(centres),
                site -> 2 * radii[site],
                (first, second) -> centres[first].beyond(centres[second], radii[first] + radii[second]) <= 0,
                pairs);
    }
}
