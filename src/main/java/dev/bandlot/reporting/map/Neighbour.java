package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Reach;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A site that conflicts with another.
 *
 * @param distanceMeters between their positions, their senders, or the nearest points of their areas
 * @param held the channels that it has a lease on
 */
record Neighbour(String site, UUID brokerId, @Nullable Double distanceMeters, List<Integer> held) {

    /** Makes the site's neighbours from their ids, and lays its own shape out only once. */
    static Function<String, Neighbour> of(Site site, MarketGeometry scene) {
        Reach shape = Reach.of(site, 0);
        return id -> {
            Incumbent lease = scene.leaseOf(id);
            return new Neighbour(
                    id,
                    scene.brokerOf(id),
                    distance(site, shape, scene.require(id)),
                    lease == null ? List.of() : lease.channels());
        };
    }

    private static @Nullable Double distance(Site site, Reach shape, Site other) {
        if (site.area() != null || other.area() != null) {
            return shape.metersTo(Reach.of(other, 0));
        }
        Position here = Geometries.pointOf(site);
        Position there = Geometries.pointOf(other);
        return here == null || there == null ? null : Geometry.distance(here, there);
    }
}
