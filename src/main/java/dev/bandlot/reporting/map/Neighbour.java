package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Geometry;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A site that conflicts with another.
 *
 * @param held the channels that it has a lease on
 */
record Neighbour(String site, UUID brokerId, @Nullable Double distanceMeters, List<Integer> held) {

    static Neighbour of(Site site, String neighbour, Scene scene) {
        Position here = Geometries.anchorOf(site);
        Position there = Geometries.anchorOf(scene.require(neighbour));
        Incumbent lease = scene.leaseOf(neighbour);
        return new Neighbour(
                neighbour,
                scene.brokerOf(neighbour),
                here == null || there == null ? null : Geometry.distance(here, there),
                lease == null ? List.of() : lease.channels());
    }
}
