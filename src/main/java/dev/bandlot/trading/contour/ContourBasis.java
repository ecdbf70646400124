package dev.bandlot.trading.contour;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.propagation.GridExtent;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.verification.Hashes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that a transmitter's contours depend on, beside the transmitter.
 *
 * @param terrain the oldest upload first
 */
public record ContourBasis(Propagation propagation, List<TerrainGrid> terrain) {

    public String hash() {
        return Hashes.of(this);
    }

    ContourBasis withTerrain(List<TerrainGrid> grids) {
        return new ContourBasis(propagation, List.copyOf(grids));
    }

    /** Tests whether a site's contours may differ between this basis and another. Keep it for many sites. */
    Predicate<Site> differenceFrom(ContourBasis other) {
        if (!propagation.equals(other.propagation)) {
            return site -> true;
        }
        // A grid that was removed and uploaded again has a new place in the order, which decides overlaps.
        Set<TerrainGrid> common = new HashSet<>(terrain);
        common.retainAll(new HashSet<>(other.terrain));
        boolean sameOrder = terrain.stream()
                .filter(common::contains)
                .toList()
                .equals(other.terrain.stream().filter(common::contains).toList());
        List<GridExtent> changed = Stream.concat(terrain.stream(), other.terrain.stream())
                .filter(grid -> !sameOrder || !common.contains(grid))
                .map(TerrainGrid::extent)
                .toList();
        return site -> Antennas.transmittersOf(site).stream()
                .anyMatch(transmitter -> transmitter.position() instanceof Position.Geographic place
                        && changed.stream().anyMatch(extent -> extent.isWithin(propagation.maxRangeMeters(), place)));
    }
}
